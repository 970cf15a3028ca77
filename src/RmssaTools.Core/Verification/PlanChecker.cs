using RmssaTools.Verification;

namespace RmssaTools;

/// <summary>Tests a plan and its proof against the rules. It shares no code with the solver, so that one mistake cannot be in both.</summary>
public static class PlanChecker
{
    public static PlanCheck Check(Plan plan) => Check(plan, CancellationToken.None);

    /// <param name="plan">Makes the claims.</param>
    /// <param name="cancellation">Ends the check with an exception.</param>
    /// <param name="hurry">Cuts short only the searches behind proofs and reasons. What they leave open is no violation, but is not verified.</param>
    internal static PlanCheck Check(Plan plan, CancellationToken cancellation, CancellationToken hurry = default)
    {
        ArgumentNullException.ThrowIfNull(plan);
        using var searches = CancellationTokenSource.CreateLinkedTokenSource(cancellation, hurry);
        var audit = new Audit(plan.TrafficSet, plan.Existing, searches.Token);
        Placement placement = Placement.Check(audit, plan.Lightpaths, cancellation);
        Dictionary<int, BlockingReason> blocked = BlockedRules.Listed(audit, plan.Blocked, placement);
        bool claimsPlan = plan.Status is not (PlanStatus.Infeasible or PlanStatus.Unknown);
        if (claimsPlan)
        {
            placement.RequireAllBut(blocked.Keys);
        }

        ClaimRules.Check(plan, placement.MaxSlotIndex, audit.Violations);
        bool verified;
        try
        {
            Dictionary<int, Routing> routings = BlockedRules.CheckReasons(audit, blocked, plan.Proof.Kind == ProofKind.Prices && plan.LowerBound > 0);
            verified = ProofRules.Check(audit, plan.Proof, plan.LowerBound, routings, claimsPlan);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            verified = false;
        }

        return new(plan.Name, verified, audit.Violations.Sentences());
    }

    /// <summary>
    /// Checks lightpaths that were made elsewhere; every value in them is a claim. With <paramref name="allowBlocking"/>, a request
    /// may have no lightpath at all. The bound is verified only if both <paramref name="proof"/> and <paramref name="lowerBound"/> are given.
    /// </summary>
    internal static PlanCheck Check(
        TrafficSet trafficSet,
        IReadOnlyList<Lightpath> lightpaths,
        IReadOnlyList<OccupiedSpectrum> existing,
        bool allowBlocking,
        Proof? proof = null,
        int? lowerBound = null,
        CancellationToken cancellation = default)
    {
        var audit = new Audit(trafficSet, existing, cancellation);
        Placement placement = Placement.Check(audit, lightpaths, cancellation);
        int[] leftOut = allowBlocking ? [.. placement.Unplaced] : [];
        placement.RequireAllBut(leftOut);
        bool verified = false;
        if (lowerBound is int bound)
        {
            ClaimRules.CheckBound(bound, placement.MaxSlotIndex, audit.Violations);
            verified = proof is not null && ProofRules.Check(audit, proof, bound, Routability.Of(audit, leftOut), claimsPlan: true);
        }

        return new(trafficSet.Name, verified, audit.Violations.Sentences());
    }
}
