namespace RmssaTools.Formats.Reports;

/// <summary>What other cmdlets found out about a plan, for its page.</summary>
internal sealed record Findings(IReadOnlyList<FailureImpact> Failures, IReadOnlyList<PlanChange> Changes)
{
    public void RequireAbout(Plan plan)
    {
        if (!AreAll(Failures.Select(failure => failure.Plan), plan))
        {
            throw Foreign($"The failures were studied on another plan than '{plan.Name}'. Run Get-RmssaFailureImpact on this one.");
        }

        if (!AreAll(Changes.Select(change => change.Plan), plan))
        {
            throw Foreign($"The changes lead to another plan than '{plan.Name}'. Report on the later plan of the comparison.");
        }
    }

    // An updated plan keeps its name, so only its content tells it from an earlier state.
    private static bool AreAll(IEnumerable<Plan> plans, Plan plan) => plans.Distinct<Plan>(ReferenceEqualityComparer.Instance)
        .All(other => other.Lightpaths.Equals(plan.Lightpaths) && other.TrafficSet.Network.Links.Equals(plan.TrafficSet.Network.Links));

    private static RmssaException Foreign(string message) => new(ErrorIds.InvalidOption, message);
}
