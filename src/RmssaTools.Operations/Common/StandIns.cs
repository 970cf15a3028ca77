namespace RmssaTools.Operations;

/// <summary>
/// Shows the solver the rivals that stay, since existing spectrum belongs to no diversity group. Each gets a stand-in: a request in a mode of
/// its own, fixed to a strip of slots that is added below the band and is free only on the rival's links. Its rate outweighs all others'.
/// </summary>
/// <param name="unaware">A plan for the same requests that was made without the rivals.</param>
/// <param name="rivals">None has the id of one of those requests.</param>
internal sealed class StandIns(Plan unaware, Rival[] rivals)
{
    private readonly Network network = unaware.TrafficSet.Network;

    private int Strip => 1 + (int)Math.Ceiling(2 * (decimal)network.GuardGHz / (decimal)network.SlotGHz);

    private int Shift => Strip * rivals.Length;

    private double Gbps => Math.Min(Limits.Gbps, 2 * unaware.TrafficSet.TotalGbps);

    /// <summary>A plan of the requests themselves. Prices on the wider band prove nothing on the real one, so its bounds are the solver's word.</summary>
    public Plan Solve(SolveOptions options, CancellationToken cancellation)
    {
        SolveOptions fenced = options with { Existing = [.. options.Existing.Select(Shifted), .. rivals.SelectMany(Fence)] };
        Plan wide = RmssaSolver.Solve(Traffic(), fenced, cancellation);
        HashSet<string> standIns = [.. rivals.Select(rival => rival.Request.Id)];
        bool found = wide.MaxSlotIndex is not null && !wide.Blocked.Any(row => standIns.Contains(row.RequestId));
        IEnumerable<Lightpath> lightpaths = wide.Lightpaths.Where(row => found && !standIns.Contains(row.RequestId))
            .Select(row => row.At(network, row.Links, row.Group, row.FirstSlot - Shift, row.LastSlot - Shift));

        // The rule that keeps a request from the stand-ins' mode is none of its own.
        var reasons = unaware.Blocked.ToDictionary(row => row.RequestId);
        IEnumerable<BlockedRequest> blocked = wide.Blocked.Where(row => !standIns.Contains(row.RequestId)).Select(row =>
            row.Reason == BlockingReason.RuleNotMet ? reasons.GetValueOrDefault(row.RequestId, new(row.RequestId, BlockingReason.Undecided)) : row);
        var plan = new Plan(unaware.TrafficSet, lightpaths, blocked, options.Existing, wide.Stages, new(ProofKind.Solver, []))
        {
            Algorithm = wide.Algorithm,
            Status = wide.Status == PlanStatus.Infeasible ? wide.Status : PlanStatus.Unknown,
            LowerBound = Math.Max(-1, wide.LowerBound - Shift),
            CostBound = wide.CostBound,
            Objective = wide.Objective,
            RegenerateAt = wide.RegenerateAt,
        };
        double missing = (double)((decimal)wide.CarriedGbpsBound - (decimal)wide.CarriedGbps);
        plan = plan with { CarriedGbpsBound = Math.Min(unaware.CarriedGbpsBound, found ? plan.CarriedGbps + missing : double.MaxValue) };
        return found ? Claims.Settled(plan) : plan;
    }

    private TrafficSet Traffic()
    {
        var mode = new Modulation($"{Guid.NewGuid()}", Limits.Gbps, Limits.LengthKm) { CarrierGHz = network.SlotGHz, Cost = 0 };
        NetworkOptions options = NetworkCopy.OptionsOf(network) with
        {
            Slots = network.Slots + Shift,
            Modulations = [.. network.Modulations, mode],
            Signal = network.Signal is SignalModel signal ? signal with { Modes = new([.. signal.Modes, signal.Modes[0]]) } : null,
        };
        LinkRow[] links = [.. network.Links.Select(link => NetworkCopy.RowOf(link with { Slots = link.Slots + Shift }))];
        string[] realModes = [.. network.Modulations.Select(real => real.Name)];
        IEnumerable<Request> requests = unaware.TrafficSet.Requests.Select(request =>
            request with { FirstSlot = request.FirstSlot + Shift, Modulations = request.Modulations.Count > 0 ? request.Modulations : realModes });
        return new(unaware.Name, new(network.Name, links, options, network.Nodes), [.. rivals.Select(StandIn), .. requests]);

        Request StandIn(Rival rival, int index) => new(rival.Request.Id, rival.Request.Source, rival.Request.Destination, Gbps)
        {
            Route = network.NodesAlong(rival.Links),
            FirstSlot = index * Strip,
            Modulations = [mode.Name],
            DiversityGroup = rival.Request.DiversityGroup,
            Diversity = rival.Request.Diversity,
        };
    }

    private OccupiedSpectrum Shifted(OccupiedSpectrum range) => new(range.Links, range.Group, range.FirstSlot + Shift, range.LastSlot + Shift);

    /// <summary>Closes a rival's strip everywhere but in group 0 of its links.</summary>
    private IEnumerable<OccupiedSpectrum> Fence(Rival rival, int index)
    {
        int[] elsewhere = [.. Enumerable.Range(0, network.Links.Count).Except(rival.Links)];
        (int first, int last) = (index * Strip, ((index + 1) * Strip) - 1);
        return Enumerable.Range(1, network.Groups - 1).Select(group => new OccupiedSpectrum(rival.Links, group, first, last))
            .Concat(elsewhere.Length > 0 ? [new(elsewhere, null, first, last)] : []);
    }
}
