namespace RmssaTools.Solver;

/// <summary>Turns a finished run into the plan that users see.</summary>
internal static class PlanBuilder
{
    public static Plan Build(Run run)
    {
        // A worker that was left behind may still write to the board. A partial bound holds for later plans, so it is read first.
        (Instance instance, Bound bound) = (run.Instance, run.Board.Bound);
        int partialSlots = bound.PartialSlots;
        Solution? best = run.Board.Best;
        (int lower, Prices? prices) = bound.Proven;
        bool unroutable = !instance.IsRoutable;
        Solution? shown = best is not null && (instance.AllowBlocking || (best.IsComplete && !unroutable)) ? best : null;
        if (instance.AllowBlocking && shown?.IsComplete != true)
        {
            // The bound for all requests says nothing about plans that leave some out.
            (lower, prices) = (partialSlots, null);
        }

        if (lower > shown?.Slots || bound.Kbps < best?.Kbps)
        {
            throw new RmssaException(
                ErrorIds.SolverFault,
                Invariant($"'{instance.Traffic.Name}': the bounds ({lower} slots, {bound.Kbps} kb/s) contradict a plan ({best!.Slots}, {best.Kbps})."));
        }

        List<BlockedRequest> blocked = Blocked(instance, shown);
        Proof proof = prices is null && lower > 0 ? new(ProofKind.Solver, []) : new(ProofKind.Prices, prices?.ToRows(lower - 1) ?? []);
        var plan = new Plan(instance.Traffic, shown is null ? [] : Lightpaths(instance, shown), blocked, run.Options.Existing, run.Stages, proof)
        {
            Status = shown is null ? (!instance.AllowBlocking && (unroutable || lower > instance.Slots) ? PlanStatus.Infeasible : PlanStatus.Unknown)
                : blocked.Count > 0 ? PlanStatus.Partial
                : shown.Slots == lower ? PlanStatus.Optimal
                : PlanStatus.Feasible,
            MaxSlotIndex = shown?.Slots - 1,
            LowerBound = lower - 1,
        };
        return plan with { CarriedGbpsBound = bound.Kbps == shown?.Kbps ? plan.CarriedGbps : Math.Min(bound.Kbps / 1e6, instance.Traffic.TotalGbps) };
    }

    /// <summary>For a solve whose time ended before its requests were even routed.</summary>
    public static Plan OutOfTime(TrafficSet traffic, SolveOptions options, Stage stage) =>
        new(traffic, [], [], options.Existing, [stage], new(ProofKind.Prices, []))
        {
            Status = PlanStatus.Unknown,
            LowerBound = -1,
            CarriedGbpsBound = traffic.TotalGbps,
        };

    private static List<BlockedRequest> Blocked(Instance instance, Solution? shown)
    {
        var lacksSpectrum = new bool[instance.Traffic.Requests.Count];
        for (int leg = 0; leg < shown?.Legs.Length; leg++)
        {
            lacksSpectrum[instance.Legs[leg].Request] = shown.Legs[leg].Route is null;
        }

        var blocked = new List<BlockedRequest>();
        for (int index = 0; index < lacksSpectrum.Length; index++)
        {
            Request request = instance.Traffic.Requests[index];
            if ((lacksSpectrum[index] ? BlockingReason.NoSpectrum : instance.Catalog.PairOf(index).Obstacle(request.Protection)) is BlockingReason reason)
            {
                blocked.Add(new(request.Id, reason));
            }
        }

        return blocked;
    }

    private static List<Lightpath> Lightpaths(Instance instance, Solution solution)
    {
        var lightpaths = new List<Lightpath>(solution.Legs.Length);
        foreach (int leg in instance.WorkingLegs())
        {
            (Placement placement, int sibling) = (solution.Legs[leg], instance.Legs[leg].Sibling);
            if (placement.Route is null)
            {
                continue;
            }

            Request request = instance.Traffic.Requests[instance.Legs[leg].Request];
            bool swap = sibling >= 0 && solution.Legs[sibling].Route!.Length < placement.Route.Length;
            Add(request, swap ? solution.Legs[sibling] : placement, LightpathRole.Working);
            if (sibling >= 0)
            {
                Add(request, swap ? placement : solution.Legs[sibling], LightpathRole.Backup);
            }
        }

        return lightpaths;

        void Add(Request request, Placement placement, LightpathRole role)
        {
            int[] links = placement.Route!.Links;
            lightpaths.Add(Describe(instance, request, placement, links, role, LightpathDirection.Forward));
            if (request.Bidirectional)
            {
                int[] back = placement.Route.Footprint[links.Length..];
                Array.Reverse(back);
                lightpaths.Add(Describe(instance, request, placement, back, role, LightpathDirection.Reverse));
            }
        }
    }

    private static Lightpath Describe(Instance instance, Request request, Placement placement, int[] links, LightpathRole role, LightpathDirection direction)
    {
        Network network = instance.Traffic.Network;
        Transmission.Format format = instance.Transmission.FormatsByLevel(request.Gbps)[placement.Route!.Level];
        var nodes = new string[links.Length + 1];
        nodes[0] = network.Links[links[0]].Source;
        long length = 0;
        for (int hop = 0; hop < links.Length; hop++)
        {
            nodes[hop + 1] = network.Links[links[hop]].Target;
            length += instance.Graph.Length[links[hop]];
        }

        return new(network, placement.Group, placement.Start, placement.Start + format.Width - 1)
        {
            RequestId = request.Id,
            Source = nodes[0],
            Destination = nodes[^1],
            Gbps = request.Gbps,
            Role = role,
            Direction = direction,
            Path = new(nodes),
            Links = new(links),
            LengthKm = length / 1e6,
            Modulation = format.Modulation.Name,
            Carriers = format.Carriers,
        };
    }
}
