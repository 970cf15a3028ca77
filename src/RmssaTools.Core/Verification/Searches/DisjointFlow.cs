namespace RmssaTools.Verification;

/// <summary>The cheapest two disjoint paths when reach and risk groups are ignored: a minimum-cost flow of two units.</summary>
/// <remarks>
/// Node v is split into an entry 2v and an exit 2v + 1, so that it can have a capacity. Arc a ^ 1 undoes arc a. The two units may
/// cross a fibre pair in opposite directions, but cancelling those never costs more, so the least cost is that of disjoint fibre pairs.
/// </remarks>
internal sealed class DisjointFlow
{
    private const int Units = 2;

    private readonly LinkGraph graph;
    private readonly List<int>[] leaving;
    private readonly int[] head;
    private readonly int[] capacity;
    private readonly long[] cost;
    private readonly long[] distance;
    private readonly int[] arrivedBy;
    private readonly bool[] queued;
    private readonly Queue<int> queue = new();

    public DisjointFlow(LinkGraph graph)
    {
        (int vertices, int arcs) = (2 * graph.NodeCount, 2 * (graph.LinkCount + graph.NodeCount));
        this.graph = graph;
        leaving = [.. Enumerable.Range(0, vertices).Select(_ => new List<int>())];
        head = new int[arcs];
        capacity = new int[arcs];
        cost = new long[arcs];
        distance = new long[vertices];
        arrivedBy = new int[vertices];
        queued = new bool[vertices];
        for (int pair = 0; pair < arcs / 2; pair++)
        {
            int node = pair - graph.LinkCount;
            (int from, int to) = node < 0 ? ((2 * graph.From[pair]) + 1, 2 * graph.To[pair]) : (2 * node, (2 * node) + 1);
            (head[2 * pair], head[(2 * pair) + 1]) = (to, from);
            leaving[from].Add(2 * pair);
            leaving[to].Add((2 * pair) + 1);
        }
    }

    /// <summary>The total price of both paths over the links that are not closed, or <see cref="CheapestPaths.Infinite"/> if there are no two.</summary>
    public long Cheapest(Demand demand, long[] prices, bool[] closed)
    {
        Array.Clear(capacity);
        for (int link = 0; link < graph.LinkCount; link++)
        {
            capacity[2 * link] = closed[link] ? 0 : 1;
            cost[2 * link] = prices[link];
            cost[(2 * link) + 1] = -prices[link];
        }

        for (int node = 0; node < graph.NodeCount; node++)
        {
            capacity[2 * (graph.LinkCount + node)] = demand.Protection == Protection.Node ? 1 : Units;
        }

        int start = (2 * demand.Source) + 1;
        int end = 2 * demand.Destination;
        long total = 0;
        for (int unit = 0; unit < Units; unit++)
        {
            Spread(start);
            if (distance[end] == CheapestPaths.Infinite)
            {
                return CheapestPaths.Infinite;
            }

            total += distance[end];
            for (int vertex = end; vertex != start; vertex = head[arrivedBy[vertex] ^ 1])
            {
                capacity[arrivedBy[vertex]]--;
                capacity[arrivedBy[vertex] ^ 1]++;
            }
        }

        return total;
    }

    /// <summary>Bellman and Ford's search, as undoing an arc has a negative cost.</summary>
    private void Spread(int start)
    {
        Array.Fill(distance, CheapestPaths.Infinite);
        distance[start] = 0;
        queue.Enqueue(start);
        while (queue.TryDequeue(out int vertex))
        {
            queued[vertex] = false;
            foreach (int arc in leaving[vertex])
            {
                int next = head[arc];
                if (capacity[arc] > 0 && distance[vertex] + cost[arc] < distance[next])
                {
                    distance[next] = distance[vertex] + cost[arc];
                    arrivedBy[next] = arc;
                    if (!queued[next])
                    {
                        queued[next] = true;
                        queue.Enqueue(next);
                    }
                }
            }
        }
    }
}
