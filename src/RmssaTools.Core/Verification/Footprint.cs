namespace RmssaTools.Verification;

/// <summary>The fibre pairs and inner nodes of one path, which its backup must avoid.</summary>
internal sealed class Footprint(LinkGraph graph)
{
    // An entry belongs to the current path if it equals the stamp, so nothing is ever cleared.
    private readonly long[] fiberPairs = new long[graph.LinkCount];
    private readonly long[] innerNodes = new long[graph.NodeCount];
    private long stamp;

    public void Set(ReadOnlySpan<int> path)
    {
        stamp++;
        for (int hop = 0; hop < path.Length; hop++)
        {
            fiberPairs[graph.FiberPair(path[hop])] = stamp;
            if (hop > 0)
            {
                innerNodes[graph.From[path[hop]]] = stamp;
            }
        }
    }

    public bool HasFiberPair(int link) => fiberPairs[graph.FiberPair(link)] == stamp;

    /// <summary>The backup's first link that is shared, or that leads to a node that may not be; else <see cref="LinkGraph.None"/>.</summary>
    public int FirstShared(ReadOnlySpan<int> backup, Protection protection)
    {
        foreach (int link in backup)
        {
            if (HasFiberPair(link) || (protection == Protection.Node && innerNodes[graph.To[link]] == stamp))
            {
                return link;
            }
        }

        return LinkGraph.None;
    }
}
