namespace RmssaTools.Formats.Reports;

/// <summary>What other cmdlets found out about a plan, for its page.</summary>
internal sealed record Findings(IReadOnlyList<FailureImpact> Failures, IReadOnlyList<PlanChange> Changes)
{
    public static Findings None { get; } = new([], []);

    /// <summary>An updated plan keeps its name, so only the lightpaths tell whether a row is about this plan or an earlier state.</summary>
    public void RequireAbout(Plan plan)
    {
        ILookup<int, string> workingOver = plan.Lightpaths
            .Where(lightpath => lightpath.Role == LightpathRole.Working)
            .SelectMany(lightpath => lightpath.Links, (lightpath, link) => (Link: link, lightpath.RequestId))
            .ToLookup(hop => hop.Link, hop => hop.RequestId);
        HashSet<string> backedUp = [.. plan.Lightpaths.Where(lightpath => lightpath.Role == LightpathRole.Backup).Select(lightpath => lightpath.RequestId)];
        if (Failures.FirstOrDefault(failure => !Fits(failure)) is FailureImpact foreign)
        {
            throw Foreign($"The failure '{foreign.Failure}' was studied on another plan than '{plan.Name}'. Run Get-RmssaFailureImpact on this one.");
        }

        ILookup<string, Lightpath> lightpaths = plan.Lightpaths.ToLookup(lightpath => lightpath.RequestId);
        if (Changes.FirstOrDefault(change => !change.LightpathsAfter.ToHashSet().SetEquals(lightpaths[change.RequestId])) is PlanChange stale)
        {
            throw Foreign($"The change of request '{stale.RequestId}' does not lead to plan '{plan.Name}'. Report on the later plan of the comparison.");
        }

        bool Fits(FailureImpact failure)
        {
            HashSet<string> hit = [.. failure.LostRequests, .. failure.ProtectedRequests, .. failure.RestoredRequests];
            IEnumerable<int> named = failure.Links.Concat(failure.Restoration.SelectMany(lightpath => lightpath.Links));
            return failure.Name == plan.Name
                && named.All(link => link < plan.TrafficSet.Network.Links.Count)
                && backedUp.IsSupersetOf(failure.ProtectedRequests)
                && hit.SetEquals(failure.Links.SelectMany(link => workingOver[link]));
        }
    }

    private static RmssaException Foreign(string message) => new(ErrorIds.InvalidOption, message);
}
