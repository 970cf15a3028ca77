namespace RmssaTools.Verification;

/// <summary>A path, and the length that its modulation must reach: for a bidirectional request, that of the longer direction.</summary>
internal readonly record struct SimplePath(int[] Links, long Length);

/// <summary>Lists the simple paths between two nodes that are within the longest reach.</summary>
internal sealed class SimplePaths(LinkGraph graph, CancellationToken cancellation)
{
    /// <summary>Part of the proof's definition: a solver counts on exact pairs up to this many paths, so it can only ever rise.</summary>
    public const int MostPaths = 4_000;

    /// <summary>About what one shortest-path search costs, in steps of this listing.</summary>
    private const long StepsPerLinkInSearch = 4;

    private readonly bool[] onPath = new bool[graph.NodeCount];
    private readonly List<int> links = [];
    private List<SimplePath> found = [];
    private Demand demand;
    private long stepsSinceLastPath;

    /// <summary>Null if there are more than <see cref="MostPaths"/>.</summary>
    public List<SimplePath>? Between(Demand ends)
    {
        (demand, found, stepsSinceLastPath) = (ends, [], 0);
        Extend(ends.Source, 0, 0, LengthsToGo());
        return found.Count > MostPaths ? null : found;
    }

    private void Extend(int node, long length, long lengthBack, long[] toGo)
    {
        if (node == demand.Destination)
        {
            found.Add(new([.. links], Math.Max(length, lengthBack)));
            stepsSinceLastPath = 0;
            return;
        }

        onPath[node] = true;
        bool exact = false;
        foreach (int link in graph.Leaving(node))
        {
            // A dead end can hold exponentially many paths. Once one has cost as much as a search, lengths that avoid the path so far cut it off.
            if (!exact && ++stepsSinceLastPath > graph.LinkCount * StepsPerLinkInSearch)
            {
                (toGo, exact) = (LengthsToGo(), true);
            }

            (int next, long further) = (graph.To[link], length + graph.Length[link]);
            if (found.Count <= MostPaths && !onPath[next] && graph.Serves(link, demand.Bidirectional) && toGo[next] <= graph.LongestReach - further)
            {
                links.Add(link);
                Extend(next, further, demand.Bidirectional ? lengthBack + graph.Length[graph.Reverse[link]] : 0, toGo);
                links.RemoveAt(links.Count - 1);
            }
        }

        onPath[node] = false;
    }

    /// <summary>From each node to the destination, around the path so far.</summary>
    private long[] LengthsToGo()
    {
        cancellation.ThrowIfCancellationRequested();
        long[] lengths = new long[graph.NodeCount];
        Array.Fill(lengths, CheapestPaths.Infinite);
        lengths[demand.Destination] = 0;
        var queue = new PriorityQueue<int, long>([(demand.Destination, 0)]);
        while (queue.TryDequeue(out int node, out long length))
        {
            foreach (int link in length == lengths[node] ? graph.Entering(node) : [])
            {
                (int before, long further) = (graph.From[link], length + graph.Length[link]);
                if (!onPath[before] && graph.Serves(link, demand.Bidirectional) && further < lengths[before])
                {
                    lengths[before] = further;
                    queue.Enqueue(before, further);
                }
            }
        }

        return lengths;
    }
}
