namespace RmssaTools.Verification;

/// <summary>A plan's status and figures agree with each other and with its lightpaths.</summary>
internal static class ClaimRules
{
    /// <param name="plan">Makes the claims.</param>
    /// <param name="highest">The highest slot that its lightpaths really use.</param>
    /// <param name="violations">Takes the faults.</param>
    public static void Check(Plan plan, int highest, ViolationList violations)
    {
        if (plan.HasFailed)
        {
            CheckWithoutLightpaths(plan, violations);
        }
        else
        {
            CheckWithLightpaths(plan, highest, violations);
        }

        CheckObjective(plan, violations);

        // Rates may be counted in whole steps of the resolution.
        if (!(plan.CarriedGbpsBound >= plan.CarriedGbps - (Limits.Resolution * plan.Lightpaths.Count)))
        {
            violations.Add($"CarriedGbpsBound is {plan.CarriedGbpsBound}, but the plan itself carries {plan.CarriedGbps} Gb/s.");
        }
    }

    public static void CheckBound(int lowerBound, int highest, ViolationList violations)
    {
        if (lowerBound > highest)
        {
            violations.Add($"LowerBound is {lowerBound}, above the plan's own highest slot, {highest}.");
        }
    }

    private static void CheckObjective(Plan plan, ViolationList violations)
    {
        if (!Enum.IsDefined(plan.Objective))
        {
            violations.Add($"Objective {plan.Objective} is not known.");
        }
        else if (plan.CostBound is not null && plan.Objective != PlanObjective.Cost)
        {
            violations.Add($"CostBound is {plan.CostBound}, but must be empty, as the Objective is {plan.Objective}.");
        }
        else if (plan.CostBound is double bound && (!double.IsFinite(bound) || (plan.MaxSlotIndex is not null && CostAboveBound(plan) < 0)))
        {
            violations.Add($"CostBound is {plan.CostBound}, but the plan itself costs {plan.Cost}.");
        }
    }

    /// <summary>In millionths; null if there is no bound.</summary>
    private static Int128? CostAboveBound(Plan plan) =>
        plan.CostBound is double bound && double.IsFinite(bound) ? WholeNumbers.Millionths(plan.Cost) - WholeNumbers.Millionths(bound) : null;

    private static void CheckWithLightpaths(Plan plan, int highest, ViolationList violations)
    {
        if (plan.MaxSlotIndex != highest)
        {
            violations.Add($"MaxSlotIndex is {(object?)plan.MaxSlotIndex ?? "empty"}, but the highest slot of the lightpaths is {highest}.");
        }

        CheckBound(plan.LowerBound, highest, violations);
        bool byCost = plan.Objective == PlanObjective.Cost;
        (PlanStatus status, string because) =
            plan.Blocked.Count > 0 ? (PlanStatus.Partial, "requests are blocked")
            : (byCost ? CostAboveBound(plan) <= 0 : plan.LowerBound >= highest) ? (PlanStatus.Optimal, "nothing is blocked")
            : (PlanStatus.Feasible, "nothing is blocked");
        if (plan.Status != status)
        {
            string figures = byCost
                ? Invariant($"Cost is {plan.Cost} and CostBound is {(object?)plan.CostBound ?? "empty"}")
                : Invariant($"the highest slot is {highest} and LowerBound is {plan.LowerBound}");
            violations.Add($"Status is {plan.Status}, but must be {status}: {because}, {figures}.");
        }
    }

    private static void CheckWithoutLightpaths(Plan plan, ViolationList violations)
    {
        if (plan.Lightpaths.Count > 0 || plan.MaxSlotIndex is not null)
        {
            violations.Add($"Status is {plan.Status}, but the plan has lightpaths or a MaxSlotIndex.");
        }

        int slots = plan.TrafficSet.Network.Slots;
        bool refuted = plan.LowerBound >= slots || plan.Blocked.Any(request => BlockedRules.RulesOutPlan(request.Reason));
        if (plan.Status == PlanStatus.Infeasible && !refuted)
        {
            violations.Add($"Status is Infeasible, but LowerBound {plan.LowerBound} is within the {slots} slots, and no request is listed as unroutable.");
        }

        if (plan.Status == PlanStatus.Unknown && plan.LowerBound >= slots)
        {
            violations.Add($"Status is Unknown, but must be Infeasible: LowerBound {plan.LowerBound} is beyond the {slots} slots.");
        }
    }
}
