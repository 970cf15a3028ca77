namespace RmssaTools.Solver.Plant;

/// <summary>Something that adds up along a path: kilometres, noise, hops or a price. Any thread may use it.</summary>
internal sealed class Gauge(Graph graph, long[] byLink)
{
    /// <summary>As a link's value, keeps paths off it.</summary>
    public const long Closed = -1;

    /// <summary>More than any limit, and small enough to add up.</summary>
    public const long Far = 1L << 56;

    private long[]?[]? toGo;

    public long[] ByLink { get; } = byLink;

    public long Over(ReadOnlySpan<int> links)
    {
        long sum = 0;
        foreach (int link in links)
        {
            sum += ByLink[link];
        }

        return sum;
    }

    /// <summary>By node: the least sum of any path from there, or <see cref="Far"/>.</summary>
    public long[] To(int destination) => (toGo ??= new long[]?[graph.NodeCount])[destination] ??= Search(destination);

    /// <summary>What the opposite direction of each link adds. Where that is the same, so is the gauge.</summary>
    public Gauge Backwards()
    {
        long[] back = [.. graph.Reverse.Select((reverse, link) => ByLink[reverse < 0 ? link : reverse])];
        return back.AsSpan().SequenceEqual(ByLink) ? this : new(graph, back);
    }

    private long[] Search(int destination)
    {
        var distance = new long[graph.NodeCount];
        var queue = new PriorityQueue<int, long>();
        Array.Fill(distance, Far);
        queue.Enqueue(destination, distance[destination] = 0);
        while (queue.TryDequeue(out int node, out long reached))
        {
            foreach (int link in reached == distance[node] ? graph.Incoming[node] : [])
            {
                if (ByLink[link] != Closed && reached + ByLink[link] < distance[graph.Source[link]])
                {
                    queue.Enqueue(graph.Source[link], distance[graph.Source[link]] = reached + ByLink[link]);
                }
            }
        }

        return distance;
    }
}
