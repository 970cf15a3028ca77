namespace RmssaTools.Verification;

/// <summary>The working routes of a diversity group are pairwise disjoint.</summary>
internal sealed class DiversityRules(Audit audit)
{
    private readonly Dictionary<string, List<(Request Request, int[] Links)>> groups = [];

    /// <summary>Reports the first route of its group that this one is not disjoint from.</summary>
    public void Add(Request request, string group, int[] links)
    {
        groups.TryAdd(group, []);
        foreach ((Request other, int[] route) in groups[group])
        {
            if (audit.Hazards.Shared(route, links, Hazards.KindOf(request.Diversity)) is [int hazard, ..])
            {
                string clash = audit.Hazards.Wording(hazard, links);
                audit.Violations.Add($"Requests '{other.Id}' and '{request.Id}' are in DiversityGroup '{group}', but both working routes {clash}.");
                return;
            }
        }

        groups[group].Add((request, links));
    }

    public IEnumerable<int[]> RoutesOf(string group) => groups.GetValueOrDefault(group, []).Select(member => member.Links);
}
