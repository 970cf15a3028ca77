namespace RmssaTools.Solver.Plant;

/// <summary>A network's links and reaches as dense arrays. Lengths are whole millimetres, so that no rounding decides a reach.</summary>
internal sealed class Graph
{
    private readonly bool hasOneWayLinks;

    /// <param name="network">Gives the links.</param>
    /// <param name="folded">Whether both directions of every fibre pair always hold the same spectrum.</param>
    public Graph(Network network, bool folded = false)
    {
        (NodeCount, IsFolded) = (network.Nodes.Count, folded);
        Source = [.. network.Links.Select(link => network.Names.IndexOf(link.Source))];
        Target = [.. network.Links.Select(link => network.Names.IndexOf(link.Target))];
        Reverse = [.. network.Links.Select(link => link.ReverseId ?? -1)];
        Length = [.. network.Links.Select(link => Millimetres(link.LengthKm))];
        Reach = [.. network.Modulations.Select(modulation => Millimetres(modulation.ReachKm)).Distinct().Order()];
        (Outgoing, Incoming) = (LinksByNode(Source), LinksByNode(Target));
        (Km, Risks) = (new(this, Length), new(network, this));
        (KmBack, hasOneWayLinks) = (Km.Backwards(), Reverse.Contains(-1));
    }

    public int NodeCount { get; }

    public int LinkCount => Source.Length;

    public int[] Source { get; }

    public int[] Target { get; }

    /// <summary>-1 for a one-way link.</summary>
    public int[] Reverse { get; }

    public long[] Length { get; }

    public int[][] Outgoing { get; }

    public int[][] Incoming { get; }

    /// <summary>The distinct reaches, shortest first.</summary>
    public long[] Reach { get; }

    public long LongestReach => Reach[^1];

    public Gauge Km { get; }

    /// <summary>The same object as <see cref="Km"/> if each fibre pair is as long one way as the other.</summary>
    public Gauge KmBack { get; }

    public Risks Risks { get; }

    /// <summary>Whether one link of each fibre pair stands for both, which halves the work of every search and model.</summary>
    public bool IsFolded { get; }

    public static long Millimetres(double km) => (long)Math.Min(Math.Round(km * 1e6), Gauge.Far);

    /// <summary>By node: no path to there from the source is shorter. With one-way links the way back says nothing, so all are 0.</summary>
    public long[] LeastKmFrom(int source) => hasOneWayLinks ? new long[NodeCount] : KmBack.To(source);

    /// <summary>The link on which a lightpath over this one is counted.</summary>
    public int Counted(int link) => IsFolded && Reverse[link] >= 0 ? Math.Min(link, Reverse[link]) : link;

    /// <summary>The other link on which it is counted, or -1.</summary>
    public int AlsoCounted(int link, bool bidirectional) => bidirectional && !IsFolded ? Reverse[link] : -1;

    /// <summary>What each hop pays at these prices of its footprint. A path that runs both ways cannot use a one-way link.</summary>
    public Gauge Fares(Func<int, long> price, bool bidirectional)
    {
        var fares = new long[LinkCount];
        for (int link = 0; link < fares.Length; link++)
        {
            int other = AlsoCounted(link, bidirectional);
            fares[link] = bidirectional && Reverse[link] < 0 ? Gauge.Closed : price(Counted(link)) + (other < 0 ? 0 : price(other));
        }

        return new(this, fares);
    }

    private int[][] LinksByNode(int[] end)
    {
        ILookup<int, int> links = Enumerable.Range(0, LinkCount).ToLookup(link => end[link]);
        return [.. Enumerable.Range(0, NodeCount).Select(node => links[node].ToArray())];
    }
}
