using RmssaTools.Verification;

namespace RmssaTools;

/// <summary>Tests a plan and its proof against the rules. It shares no code with the solver, so that one mistake cannot be in both.</summary>
public static class PlanChecker
{
    public static PlanCheck Check(Plan plan) => Check(plan, CancellationToken.None);

    /// <summary>Proofs that take longer than <paramref name="patience"/> are left unverified.</summary>
    internal static PlanCheck CheckWithin(TimeSpan patience, Plan plan, CancellationToken cancellation)
    {
        using var hurry = new CancellationTokenSource(patience);
        return Check(plan, cancellation, hurry.Token);
    }

    /// <param name="plan">Makes the claims.</param>
    /// <param name="cancellation">Ends the check with an exception.</param>
    /// <param name="hurry">Cuts short only the searches for proofs, reasons and fewest regenerators, which leaves the plan unverified.</param>
    internal static PlanCheck Check(Plan plan, CancellationToken cancellation, CancellationToken hurry = default)
    {
        ArgumentNullException.ThrowIfNull(plan);
        using var searches = CancellationTokenSource.CreateLinkedTokenSource(cancellation, hurry);
        var audit = new Audit(plan.TrafficSet, plan.Existing, plan.RegenerateAt, plan.Objective, searches.Token);
        Placement placement = Placement.Check(audit, plan.Lightpaths, cancellation);
        Dictionary<int, BlockingReason> blocked = BlockedRules.Listed(audit, plan.Blocked, placement);
        if (!plan.HasFailed)
        {
            placement.RequireAllBut(blocked.Keys);
        }

        KeptBounds.RequirePlaced(plan, audit, placement);
        ClaimRules.Check(plan, placement.MaxSlotIndex, audit.Violations);
        bool verified;
        try
        {
            var routability = new Routability(audit, audit.Reaches);
            Dictionary<int, Routing> routings = blocked.Count == 0 ? [] : BlockedRules.CheckReasons(audit, routability, blocked, placement);
            verified = RegeneratorRules.Check(audit, routability, placement, plan.Kept);
            verified &= plan.Kept.Count == 0
                ? CheckBounds(plan, audit, routability, [.. blocked.Keys], [.. routings.Values])
                : audit.Violations.Count == 0 && KeptBounds.Check(plan, audit);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            verified = false;
        }

        return new(plan.Name, verified, audit.Violations.Sentences());
    }

    /// <summary>Checks that each request is either placed within the rules, or blocked. Bounds, reasons and the status are not looked at.</summary>
    internal static PlanCheck CheckState(Plan plan, CancellationToken cancellation)
    {
        var audit = new Audit(plan.TrafficSet, plan.Existing, plan.RegenerateAt, plan.Objective, cancellation);
        Placement placement = Placement.Check(audit, plan.Lightpaths, cancellation);
        placement.RequireAllBut(BlockedRules.Listed(audit, plan.Blocked, placement).Keys);
        return new(plan.Name, false, audit.Violations.Sentences());
    }

    /// <summary>
    /// Checks lightpaths that were made elsewhere; every value in them is a claim. With <paramref name="allowBlocking"/>, a request
    /// may have no lightpath at all. The bound is verified only if both <paramref name="proof"/> and <paramref name="lowerBound"/> are given.
    /// Such rows claim no objective, so <paramref name="objective"/> only says which plans the bound is on.
    /// </summary>
    internal static PlanCheck Check(
        TrafficSet trafficSet,
        IReadOnlyList<Lightpath> lightpaths,
        IReadOnlyList<OccupiedSpectrum> existing,
        bool allowBlocking,
        Proof? proof = null,
        int? lowerBound = null,
        IReadOnlyList<string>? regenerateAt = null,
        PlanObjective objective = PlanObjective.Spectrum,
        CancellationToken cancellation = default)
    {
        var audit = new Audit(trafficSet, existing, RegeneratorSites.Of(trafficSet.Network, regenerateAt ?? []), objective, cancellation);
        Placement placement = Placement.Check(audit, lightpaths, cancellation);
        HashSet<int> leftOut = allowBlocking ? [.. placement.Unplaced] : [];
        placement.RequireAllBut(leftOut);
        bool verified = false;
        if (lowerBound is int bound)
        {
            var routability = new Routability(audit, audit.Reaches);
            ClaimRules.CheckBound(bound, placement.MaxSlotIndex, audit.Violations);
            verified = RegeneratorRules.Check(audit, routability, placement, []);
            verified &= proof is not null && new ProofRules(audit, routability).CheckSlots(proof, bound, Cargo.AllBut(audit.Requests, leftOut), []);
        }

        return new(trafficSet.Name, verified, audit.Violations.Sentences());
    }

    private static bool CheckBounds(Plan plan, Audit audit, Routability routability, int[] blocked, Routing[] unroutable)
    {
        var proofs = new ProofRules(audit, routability);
        Cargo cargo = plan.HasFailed ? Cargo.All : Cargo.AllBut(audit.Requests, blocked);
        bool verified = proofs.CheckSlots(plan.Proof, plan.LowerBound, cargo, plan.HasFailed ? unroutable : []);
        verified &= proofs.CheckCarried(plan.Proof.Carried, plan.CarriedGbpsBound, plan.TrafficSet.TotalGbps);
        verified &= plan.CostBound is not double cost || proofs.CheckCost(plan.Proof.Cost, cost, cargo);
        return verified;
    }
}
