namespace RmssaTools.Solver.Plant;

/// <summary>What can fail, numbered: fibre pairs, then nodes, then risk groups. Two routes are disjoint if they share no risk of some kinds.</summary>
internal sealed class Risks
{
    private const int MaskBits = 64;

    private readonly Graph graph;
    private readonly int[] fiberOf;
    private readonly int[][] groupsOf;
    private readonly List<int[]> linksAt = [];
    private readonly int firstNode;

    public Risks(Network network, Graph graph)
    {
        (this.graph, fiberOf, groupsOf) = (graph, new int[graph.LinkCount], new int[graph.LinkCount][]);
        for (int link = 0; link < fiberOf.Length; link++)
        {
            int reverse = graph.Reverse[link];
            (fiberOf[link], groupsOf[link]) = (reverse >= 0 && reverse < link ? fiberOf[reverse] : linksAt.Count, []);
            if (fiberOf[link] == linksAt.Count)
            {
                linksAt.Add(reverse < 0 ? [link] : [link, reverse]);
            }
        }

        firstNode = linksAt.Count;
        linksAt.AddRange(graph.Incoming);
        if (network.Links.Any(link => link.RiskGroups.Count > 0))
        {
            AddGroups(network);
        }
    }

    public int FiberOf(int link) => fiberOf[link];

    /// <summary>The links that a route to this destination must leave out to avoid the risk. Its own ends are no risk to it.</summary>
    public int[] LinksAt(int risk, int destination) => risk == firstNode + destination ? [] : linksAt[risk];

    /// <summary>The risks of one hop of a route to this destination.</summary>
    public int[] Of(int link, int destination, Protection kind) => kind switch
    {
        Protection.None => [],
        Protection.Node when graph.Target[link] != destination => [fiberOf[link], firstNode + graph.Target[link]],
        Protection.RiskGroup => [fiberOf[link], .. groupsOf[link]],
        _ => [fiberOf[link]],
    };

    public IEnumerable<int> Of(Route route, Protection kind) => route.Links.SelectMany(link => Of(link, route.Destination, kind)).Distinct();

    /// <summary>A bit for each of a route's fibre pairs, inner nodes and risk groups, modulo 64.</summary>
    public (ulong Fibers, ulong Nodes, ulong Groups) MasksOf(int[] links)
    {
        (ulong fibers, ulong nodes, ulong groups) = (0, 0, 0);
        for (int hop = 0; hop < links.Length; hop++)
        {
            fibers |= 1UL << fiberOf[links[hop]];
            nodes |= hop > 0 ? 1UL << graph.Source[links[hop]] : 0;
            foreach (int group in groupsOf[links[hop]])
            {
                groups |= 1UL << group;
            }
        }

        return (fibers, nodes, groups);
    }

    public bool AreDisjoint(Route a, Route b, Protection kind) =>
        ((a.Masks.Fibers & b.Masks.Fibers) == 0 || (firstNode > MaskBits && !Share(a.Links, b.Links, fiberOf)))
        && (kind != Protection.Node || (a.Masks.Nodes & b.Masks.Nodes) == 0
            || (graph.NodeCount > MaskBits && !Share(a.Links.AsSpan(1), b.Links.AsSpan(1), graph.Source)))
        && (kind != Protection.RiskGroup || (a.Masks.Groups & b.Masks.Groups) == 0
            || (linksAt.Count - firstNode - graph.NodeCount > MaskBits && !Of(a, kind).Intersect(Of(b, kind)).Any()));

    private static bool Share(ReadOnlySpan<int> a, ReadOnlySpan<int> b, int[] key)
    {
        foreach (int first in a)
        {
            foreach (int second in b)
            {
                if (key[first] == key[second])
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>A fibre pair lies in the groups of either of its links.</summary>
    private void AddGroups(Network network)
    {
        foreach (IGrouping<string, int> group in network.Links
            .SelectMany(link => link.RiskGroups.Select(name => (Name: name, Fiber: fiberOf[link.Id])))
            .GroupBy(member => member.Name, member => member.Fiber, StringComparer.OrdinalIgnoreCase))
        {
            int[] links = [.. group.Distinct().SelectMany(fiber => linksAt[fiber])];
            Array.ForEach(links, link => groupsOf[link] = [.. groupsOf[link], linksAt.Count]);
            linksAt.Add(links);
        }
    }
}
