namespace RmssaTools.Verification;

/// <summary>A network as arrays. Lengths are whole millimetres, so that no rounding decides whether a path is within reach.</summary>
internal sealed class LinkGraph
{
    /// <summary>In <see cref="Reverse"/>, a one-way link.</summary>
    public const int None = -1;

    /// <summary>A length beyond every path's, to which one can still be added.</summary>
    public const long NoLimit = long.MaxValue / 4;

    private const double MillimetresPerKm = 1e6;

    private readonly LinksByNode leaving;
    private readonly LinksByNode entering;

    public LinkGraph(Network network)
    {
        (NodeCount, LinkCount) = (network.Nodes.Count, network.Links.Count);
        From = new int[LinkCount];
        To = new int[LinkCount];
        Reverse = new int[LinkCount];
        Length = new long[LinkCount];
        for (int id = 0; id < LinkCount; id++)
        {
            Link link = network.Links[id];
            From[id] = network.Names.IndexOf(link.Source);
            To[id] = network.Names.IndexOf(link.Target);
            Reverse[id] = link.ReverseId ?? None;
            Length[id] = Millimetres(link.LengthKm);
        }

        leaving = new(From, NodeCount);
        entering = new(To, NodeCount);
        for (int id = 0; id < LinkCount; id++)
        {
            IsLopsided |= Reverse[id] != None && Length[Reverse[id]] != Length[id];
        }
    }

    public int NodeCount { get; }

    public int LinkCount { get; }

    public int[] From { get; }

    public int[] To { get; }

    public int[] Reverse { get; }

    public long[] Length { get; }

    /// <summary>The two directions of some fibre pair differ in length.</summary>
    public bool IsLopsided { get; }

    public static long Millimetres(double km) => Math.Min((long)Math.Round(km * MillimetresPerKm), NoLimit);

    public static double Kilometres(long millimetres) => millimetres / MillimetresPerKm;

    public ReadOnlySpan<int> Leaving(int node) => leaving.At(node);

    public ReadOnlySpan<int> Entering(int node) => entering.At(node);

    /// <summary>The same number for both directions of a fibre pair.</summary>
    public int FiberPair(int link) => Reverse[link] == None ? link : Math.Min(link, Reverse[link]);

    /// <summary>A bidirectional request can use only links that have a reverse.</summary>
    public bool Serves(int link, bool bidirectional) => !bidirectional || Reverse[link] != None;

    /// <summary>Link ids, sorted by the node at one of their ends.</summary>
    private sealed class LinksByNode
    {
        private readonly int[] first;
        private readonly int[] links;

        public LinksByNode(int[] ends, int nodes)
        {
            first = new int[nodes + 1];
            links = new int[ends.Length];
            foreach (int node in ends)
            {
                first[node]++;
            }

            for (int node = 0; node < nodes; node++)
            {
                first[node + 1] += first[node];
            }

            for (int link = ends.Length - 1; link >= 0; link--)
            {
                links[--first[ends[link]]] = link;
            }
        }

        public ReadOnlySpan<int> At(int node) => links.AsSpan(first[node], first[node + 1] - first[node]);
    }
}
