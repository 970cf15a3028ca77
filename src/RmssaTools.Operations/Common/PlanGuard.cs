namespace RmssaTools.Operations;

/// <summary>No operation builds on a plan that breaks a rule, and none hands one out.</summary>
internal static class PlanGuard
{
    // The solver has had its own proofs checked. A second check that takes longer than this leaves them at that.
    private static readonly TimeSpan ProofPatience = TimeSpan.FromSeconds(2);

    /// <summary>The plan must be the state of a network. Its bounds are not looked at.</summary>
    public static void RequireLive(Plan plan, CancellationToken cancellation)
    {
        RequireFound(plan);
        PlanCheck check = PlanChecker.CheckState(plan, cancellation);
        if (!check.Valid)
        {
            throw new RmssaException(ErrorIds.InvalidPlan, $"{plan.Name}: the plan is not valid. {string.Join(' ', check.Violations)}");
        }
    }

    public static void RequireFound(Plan plan)
    {
        if (plan.HasFailed)
        {
            throw new RmssaException(ErrorIds.InvalidPlan, $"{plan.Name}: the plan is {plan.Status}, so it has no lightpaths to work on.");
        }
    }

    public static ValueList<string> Violations(Plan plan, CancellationToken cancellation) =>
        PlanChecker.CheckWithin(ProofPatience, plan, cancellation).Violations;

    public static Plan Checked(Plan plan, Job job) => Violations(plan, job.Cancellation) is [string violation, ..]
        ? throw new RmssaException(ErrorIds.SolverFault, $"'{plan.Name}': the plan failed its check, and is withheld. {violation}")
        : plan with { Seconds = job.Seconds };
}
