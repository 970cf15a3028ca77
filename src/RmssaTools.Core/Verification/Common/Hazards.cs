using System.Runtime.InteropServices;

namespace RmssaTools.Verification;

/// <summary>What disjoint routes may not share, numbered as one list: fibre pairs, then nodes, then risk groups.</summary>
internal sealed class Hazards(Network network, LinkGraph graph)
{
    private readonly int firstGroup = graph.LinkCount + graph.NodeCount;
    private readonly List<int> scratch = [];
    private RiskGroups? groups;

    // A hazard is marked if its entry equals the stamp, so nothing is ever cleared.
    private long[] marks = [];
    private long stamp;

    private RiskGroups Groups => groups ??= new(network, graph);

    /// <summary>Diversity keeps routes apart as the protection of the same name does.</summary>
    public static Protection KindOf(Diversity? diversity) => diversity switch
    {
        Diversity.Node => Protection.Node,
        Diversity.RiskGroup => Protection.RiskGroup,
        _ => Protection.Link,
    };

    /// <summary>Of a route with these links, in its order. The list is good until the next call.</summary>
    public List<int> Of(ReadOnlySpan<int> route, Protection kind)
    {
        scratch.Clear();
        for (int hop = 0; hop < route.Length; hop++)
        {
            if (kind == Protection.Node && hop > 0)
            {
                scratch.Add(graph.LinkCount + graph.From[route[hop]]);
            }

            scratch.Add(graph.FiberPair(route[hop]));
            foreach (int group in kind == Protection.RiskGroup ? Groups.OfLink[route[hop]] : [])
            {
                scratch.Add(firstGroup + group);
            }
        }

        return scratch;
    }

    /// <summary>Each hazard that both routes have, in the order of the second.</summary>
    public List<int> Shared(ReadOnlySpan<int> one, ReadOnlySpan<int> other, Protection kind)
    {
        int count = firstGroup + (kind == Protection.RiskGroup ? Groups.Names.Count : 0);
        marks = marks.Length < count ? new long[count] : marks;
        stamp++;
        foreach (int hazard in Of(one, kind))
        {
            marks[hazard] = stamp;
        }

        List<int> shared = [];
        foreach (int hazard in Of(other, kind))
        {
            if (marks[hazard] == stamp)
            {
                marks[hazard] = 0;
                shared.Add(hazard);
            }
        }

        return shared;
    }

    /// <summary>Sets the links that would expose a route to the hazard. A route's own destination is no hazard to it.</summary>
    public void Mark(int hazard, int destination, bool[] links)
    {
        int node = hazard - graph.LinkCount;
        ReadOnlySpan<int> exposed =
            hazard >= firstGroup ? CollectionsMarshal.AsSpan(Groups.Links[hazard - firstGroup])
            : node < 0 ? [hazard, graph.Reverse[hazard] == LinkGraph.None ? hazard : graph.Reverse[hazard]]
            : node == destination ? []
            : graph.Entering(node);
        foreach (int link in exposed)
        {
            links[link] = true;
        }
    }

    /// <summary>Follows "both", such as "pass node 'B'". A fibre pair is named by the link of it that <paramref name="route"/> takes.</summary>
    public string Wording(int hazard, int[] route) =>
        hazard >= firstGroup ? $"lie in risk group '{Groups.Names[hazard - firstGroup]}'"
        : hazard >= graph.LinkCount ? $"pass node '{network.Nodes[hazard - graph.LinkCount]}'"
        : $"use the fibre pair of {SpectrumRanges.LinkName(network, route.First(link => graph.FiberPair(link) == hazard))}";

    /// <summary>A group that either link of a fibre pair names holds both.</summary>
    private sealed class RiskGroups
    {
        public RiskGroups(Network network, LinkGraph graph)
        {
            var numbers = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
            OfLink = new int[graph.LinkCount][];
            foreach (Link link in network.Links)
            {
                OfLink[link.Id] = [.. link.RiskGroups.Concat(network.Links[link.ReverseId ?? link.Id].RiskGroups).Select(Number).Distinct()];
                Array.ForEach(OfLink[link.Id], group => Links[group].Add(link.Id));
            }

            int Number(string name)
            {
                if (numbers.TryAdd(name, Names.Count))
                {
                    Names.Add(name);
                    Links.Add([]);
                }

                return numbers[name];
            }
        }

        public int[][] OfLink { get; }

        public List<string> Names { get; } = [];

        public List<List<int>> Links { get; } = [];
    }
}
