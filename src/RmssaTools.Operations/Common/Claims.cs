namespace RmssaTools.Operations;

/// <summary>Gives lightpaths that were put together here the figures that truly hold for them.</summary>
internal static class Claims
{
    /// <summary>A plan of these lightpaths, with those bounds of another plan for the same traffic that hold for it too.</summary>
    public static Plan Borrow(Plan bounded, IEnumerable<Lightpath> lightpaths, IEnumerable<BlockedRequest> blocked)
    {
        var plan = new Plan(bounded.TrafficSet, lightpaths, blocked, bounded.Existing, bounded.Stages, bounded.Proof);

        // A bound on slots or cost is on plans that carry as much, and that of a plan with no lightpaths is on those that carry all.
        bool holds = plan.Blocked.Count == 0 || (bounded.MaxSlotIndex is not null && plan.CarriedGbps >= bounded.CarriedGbps);
        return Settled(plan with
        {
            Proof = holds ? bounded.Proof : WithoutSlots(bounded.Proof) with { Cost = null },
            Algorithm = bounded.Algorithm,
            Seconds = bounded.Seconds,
            Objective = bounded.Objective,
            RegenerateAt = bounded.RegenerateAt,
            LowerBound = holds ? bounded.LowerBound : -1,
            CostBound = holds || bounded.CostBound is null ? bounded.CostBound : 0,
            CarriedGbpsBound = bounded.CarriedGbpsBound,
        });
    }

    /// <summary>One plan of the kept requests and of the others, whose plan went around those and around <paramref name="existing"/>.</summary>
    public static Plan Join(TrafficSet traffic, KeptPart kept, Plan others, IReadOnlyList<OccupiedSpectrum> existing)
    {
        Proof proof = others.LowerBound > kept.MaxSlotIndex ? others.Proof : WithoutSlots(others.Proof);
        ILookup<string, Lightpath> lightpaths = kept.Lightpaths.Concat(others.Lightpaths).ToLookup(lightpath => lightpath.RequestId);
        var plan = new Plan(traffic, traffic.Requests.SelectMany(request => lightpaths[request.Id]), others.Blocked, existing, others.Stages, proof);
        return Settled(plan with
        {
            Algorithm = others.Algorithm,
            Objective = others.Objective,
            RegenerateAt = others.RegenerateAt,
            Kept = new(kept.Requests.Select(request => request.Id)),
            LowerBound = Math.Max(others.LowerBound, kept.MaxSlotIndex),
            CostBound = others.CostBound is double cost ? (double)(kept.Cost + (decimal)cost) : null,
            CarriedGbpsBound = others.CarriedGbpsBound <= others.CarriedGbps ? plan.CarriedGbps : (double)(kept.Gbps + (decimal)others.CarriedGbpsBound),
        });
    }

    /// <summary>With the highest slot and the status that follow from its lightpaths and bounds.</summary>
    public static Plan Settled(Plan plan)
    {
        int highest = Lightpath.HighestSlot(plan.Lightpaths);
        bool meetsBound = plan.Objective == PlanObjective.Cost ? plan.Cost <= plan.CostBound : highest <= plan.LowerBound;
        return plan with
        {
            MaxSlotIndex = highest,
            Status = plan.Blocked.Count > 0 ? PlanStatus.Partial : meetsBound ? PlanStatus.Optimal : PlanStatus.Feasible,
        };
    }

    /// <summary>For a bound on slots that needs no proof.</summary>
    private static Proof WithoutSlots(Proof proof) => new(ProofKind.Prices, []) { Carried = proof.Carried, Cost = proof.Cost };
}
