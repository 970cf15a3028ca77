namespace RmssaTools.Verification;

/// <summary>A plan that keeps requests in place has bounds on the others, which go around those. Its figures add what the kept ones hold.</summary>
internal static class KeptBounds
{
    public static void RequirePlaced(Plan plan, Audit audit, Placement placement)
    {
        foreach (string id in plan.Kept.Where(id => audit.IndexOf(id) is var request && (request < 0 || !placement.IsPlaced(request))))
        {
            audit.Violations.Add($"Kept names '{id}', but the plan has no lightpath of such a request.");
        }
    }

    /// <summary>Whether all bounds are verified. The lightpaths must have passed their rules.</summary>
    public static bool Check(Plan plan, Audit whole)
    {
        KeptPart kept = KeptPart.Of(plan);
        TrafficSet others = kept.Others();
        var audit = new Audit(others, [.. plan.Existing, .. kept.Spectrum], plan.RegenerateAt, plan.Objective, whole.Effort.Cancellation);
        var proofs = new ProofRules(audit, new(audit, audit.Reaches));
        Cargo cargo = Cargo.AllBut(audit.Requests, [.. plan.Blocked.Select(row => audit.IndexOf(row.RequestId))]);
        double gbps = (double)((decimal)Math.Min(plan.CarriedGbpsBound, plan.TrafficSet.TotalGbps) - kept.Gbps);

        bool verified = plan.LowerBound <= kept.MaxSlotIndex || proofs.CheckSlots(plan.Proof, plan.LowerBound, cargo, []);
        verified &= plan.CarriedGbpsBound >= plan.TrafficSet.TotalGbps || proofs.CheckCarried(plan.Proof.Carried, gbps, others.TotalGbps);
        verified &= plan.CostBound is not double cost || proofs.CheckCost(plan.Proof.Cost, (double)((decimal)Math.Max(cost, 0) - kept.Cost), cargo);
        foreach (string violation in audit.Violations.Sentences())
        {
            whole.Violations.Add($"With the kept requests in place: {violation}");
        }

        return verified;
    }
}
