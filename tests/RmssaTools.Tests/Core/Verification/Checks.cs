using RmssaTools.Verification;

namespace RmssaTools.Tests.Core;

internal static class Checks
{
    public static Audit AuditOf(TinyInstance instance) => new(instance.TrafficSet, instance.Existing, instance.RegenerateAt, instance.Objective, default);

    public static PlanCheck Accepts(Plan plan)
    {
        PlanCheck check = PlanChecker.Check(plan);
        Assert.True(check.Valid, $"{check.Name}: {check.Violations}");
        return check;
    }

    public static PlanCheck Accepts(PlanDraft draft) => Accepts(draft.Build());

    public static PlanCheck Rejects(Plan plan, string violation)
    {
        PlanCheck check = PlanChecker.Check(plan);
        Assert.False(check.Valid);
        Assert.True(check.Violations.Any(sentence => sentence.Contains(violation, StringComparison.Ordinal)), check.Violations.ToString());
        return check;
    }

    public static PlanCheck Rejects(PlanDraft draft, string violation) => Rejects(draft.Build(), violation);
}
