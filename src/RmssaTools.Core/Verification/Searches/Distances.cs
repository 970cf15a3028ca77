namespace RmssaTools.Verification;

/// <summary>The least sum from each node to one destination, for any table of values by link.</summary>
internal sealed class Distances(LinkGraph graph, int destination)
{
    private readonly Dictionary<long[], long[]> known = [];

    public int Destination => destination;

    public long[] Lengths => By(graph.Length);

    /// <summary>A link of <see cref="CheapestPaths.Infinite"/> value is left out, and a node that has no way gets that sum.</summary>
    public long[] By(long[] values)
    {
        if (known.TryGetValue(values, out long[]? sums))
        {
            return sums;
        }

        known[values] = sums = new long[graph.NodeCount];
        Array.Fill(sums, CheapestPaths.Infinite);
        sums[destination] = 0;
        var queue = new PriorityQueue<int, PathCost>();
        queue.Enqueue(destination, default);
        while (queue.TryDequeue(out int node, out PathCost sum))
        {
            foreach (int link in sum.Price == sums[node] ? graph.Entering(node) : [])
            {
                if (values[link] != CheapestPaths.Infinite && sum.Price + values[link] < sums[graph.From[link]])
                {
                    sums[graph.From[link]] = sum.Price + values[link];
                    queue.Enqueue(graph.From[link], new(sum.Price + values[link], 0));
                }
            }
        }

        return sums;
    }
}
