namespace RmssaTools.Solver;

/// <summary>A network's links and reaches as dense arrays. Lengths are whole millimetres, so that no rounding decides a reach.</summary>
internal sealed class Graph
{
    private const int MaskBits = 64;

    public Graph(Network network)
    {
        NodeCount = network.Nodes.Count;
        Source = [.. network.Links.Select(link => network.Names.IndexOf(link.Source))];
        Target = [.. network.Links.Select(link => network.Names.IndexOf(link.Target))];
        Reverse = [.. network.Links.Select(link => link.ReverseId ?? -1)];
        Length = [.. network.Links.Select(link => Millimetres(link.LengthKm))];
        Reach = [.. network.Modulations.Select(modulation => Millimetres(modulation.ReachKm)).Distinct().Order()];
        (Outgoing, Incoming) = (LinksByNode(Source), LinksByNode(Target));
        Fiber = new int[LinkCount];
        for (int link = 0; link < LinkCount; link++)
        {
            int reverse = Reverse[link];
            Fiber[link] = reverse >= 0 && reverse < link ? Fiber[reverse] : FiberCount++;
            IsSymmetric &= reverse < 0 || Length[reverse] == Length[link];
        }
    }

    public int NodeCount { get; }

    public int LinkCount => Source.Length;

    public int FiberCount { get; }

    public int[] Source { get; }

    public int[] Target { get; }

    /// <summary>-1 for a one-way link.</summary>
    public int[] Reverse { get; }

    /// <summary>The same for both directions of a fibre pair.</summary>
    public int[] Fiber { get; }

    public long[] Length { get; }

    public int[][] Outgoing { get; }

    public int[][] Incoming { get; }

    /// <summary>The distinct reaches, shortest first. An index into them is a reach level.</summary>
    public long[] Reach { get; }

    public long LongestReach => Reach[^1];

    /// <summary>Whether each fibre pair is as long one way as the other.</summary>
    public bool IsSymmetric { get; } = true;

    public static long Millimetres(double km) => (long)Math.Round(km * 1e6);

    /// <summary>The lowest level that reaches this far; the number of levels if none does.</summary>
    public int LevelOf(long length)
    {
        int level = 0;
        while (level < Reach.Length && Reach[level] < length)
        {
            level++;
        }

        return level;
    }

    public bool AreDisjoint(Route a, Route b, Protection protection) =>
        ((a.FiberMask & b.FiberMask) == 0 || (FiberCount > MaskBits && !Share(a.Links, b.Links, Fiber)))
        && (protection != Protection.Node || (a.NodeMask & b.NodeMask) == 0 || (NodeCount > MaskBits && !Share(a.Links.AsSpan(1), b.Links.AsSpan(1), Source)));

    /// <summary>What a demand's two paths may not share, if one takes this link: its fibre pair, and perhaps the node that it leads to.</summary>
    public int[] Risks(int link, Demand demand) =>
        !demand.IsProtected ? []
        : demand.Protection == Protection.Node && Target[link] != demand.Pair.Destination ? [Fiber[link], FiberCount + Target[link]]
        : [Fiber[link]];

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

    private int[][] LinksByNode(int[] end)
    {
        ILookup<int, int> links = Enumerable.Range(0, LinkCount).ToLookup(link => end[link]);
        return [.. Enumerable.Range(0, NodeCount).Select(node => links[node].ToArray())];
    }
}
