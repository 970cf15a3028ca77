namespace RmssaTools.Operations;

/// <summary>Finds the requests that two plans carry differently. A blocked request is one that its plan does not carry.</summary>
internal sealed class PlanComparison
{
    private readonly int?[] links;

    private PlanComparison(Plan earlier, Plan later) => links = LinkMatch.Of(earlier.TrafficSet.Network, later.TrafficSet.Network);

    /// <summary>In the earlier plan's order, and then in the later one's.</summary>
    public static List<PlanChange> Of(Plan earlier, Plan later)
    {
        var comparison = new PlanComparison(earlier, later);
        ILookup<string, Lightpath> before = ByRequest(earlier);
        ILookup<string, Lightpath> after = ByRequest(later);
        var carried = later.TrafficSet.Requests.Where(request => after.Contains(request.Id)).ToDictionary(request => request.Id);
        List<PlanChange> changes = [];
        foreach (Request request in earlier.TrafficSet.Requests.UnionBy(later.TrafficSet.Requests, request => request.Id))
        {
            if (comparison.ChangeOf([.. before[request.Id]], [.. after[request.Id]]) is ChangeKind change)
            {
                changes.Add(new(later, carried.GetValueOrDefault(request.Id, request), change, before[request.Id], after[request.Id]));
            }
        }

        return changes;
    }

    private static ILookup<string, Lightpath> ByRequest(Plan plan) => plan.Lightpaths
        .OrderBy(row => (row.Role, row.Direction, row.Direction == LightpathDirection.Forward ? row.Segment : -row.Segment))
        .ToLookup(row => row.RequestId);

    // Frequencies and cores, unlike slots and groups, mean the same on every network.
    private static object Tuning(Lightpath row) =>
        (row.Links.Count, row.Cores, row.CenterTHz, row.WidthGHz, row.Modulation.ToUpperInvariant(), row.Carriers, row.Gbps);

    private static IEnumerable<(LightpathRole, LightpathDirection, int?)> Hops(Lightpath[] rows, Func<int, int?> link) =>
        rows.SelectMany(row => row.Links.Select(id => (row.Role, row.Direction, link(id))));

    private ChangeKind? ChangeOf(Lightpath[] before, Lightpath[] after) => (before, after) switch
    {
        ([], []) => null,
        ([], _) => ChangeKind.Added,
        (_, []) => ChangeKind.Removed,
        _ when !Hops(before, id => links.ElementAtOrDefault(id)).SequenceEqual(Hops(after, id => id)) => ChangeKind.Rerouted,
        _ => before.Select(Tuning).SequenceEqual(after.Select(Tuning)) ? null : ChangeKind.Retuned,
    };
}
