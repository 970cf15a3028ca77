using RmssaTools.Solver.Plant;

namespace RmssaTools.Solver.Routing;

/// <summary>Suurballe's method: the two disjoint paths of least total cost, whatever their length.</summary>
internal sealed class DisjointFlow(Graph graph)
{
    private const long Unreached = long.MaxValue;
    private const long FinestTies = 1 << 24;

    private readonly double totalLength = graph.Length.Sum(length => (double)length) + 1;
    private readonly long[] costs = new long[graph.LinkCount];

    // Node v is entered at vertex 2v and left from 2v + 1. An arc is a link, or -1 between those two vertices.
    private readonly long[] distance = new long[2 * graph.NodeCount];
    private readonly long[] potential = new long[2 * graph.NodeCount];
    private readonly (int From, int Link)[] arrival = new (int, int)[2 * graph.NodeCount];
    private readonly int[] throughNode = new int[graph.NodeCount];
    private readonly bool[] used = new bool[graph.LinkCount];
    private readonly PriorityQueue<int, long> queue = new();

    /// <summary>The total cost, or null if no two paths are disjoint. Ties go to the shorter pair, and risk groups are not looked at.</summary>
    public long? Run(NodePair pair, Protection protection, long[] fares)
    {
        // All links' lengths together then weigh less than one unit of the fares.
        long scale = (long)Math.Clamp(Gauge.Far / (fares.Sum(fare => (double)Math.Max(0, fare)) + 1), 1, FinestTies);
        for (int link = 0; link < costs.Length; link++)
        {
            costs[link] = fares[link] == Gauge.Closed ? Gauge.Closed : (fares[link] * scale) + (long)((scale - 1) * (graph.Length[link] / totalLength));
        }

        Array.Clear(potential);
        Array.Clear(throughNode);
        Array.Clear(used);
        int nodeCapacity = protection == Protection.Node ? 1 : 2;
        if (!Augment(pair, nodeCapacity) || !Augment(pair, nodeCapacity))
        {
            return null;
        }

        long total = 0;
        for (int link = 0; link < used.Length; link++)
        {
            if (used[link] && graph.Reverse[link] >= 0 && used[graph.Reverse[link]])
            {
                // Two free links can tie; the paths then trade tails and leave this fibre pair out.
                used[link] = used[graph.Reverse[link]] = false;
            }

            total += used[link] ? fares[link] : 0;
        }

        return total;
    }

    /// <summary>After a successful run, each of two calls gives one of the paths.</summary>
    public int[] TakePath(NodePair pair)
    {
        var links = new List<int>();
        for (int node = pair.Source; node != pair.Destination;)
        {
            int link = Array.Find(graph.Outgoing[node], link => used[link]);
            used[link] = false;
            links.Add(link);
            node = graph.Target[link];
            int cycle = links.FindIndex(earlier => graph.Source[earlier] == node);
            if (cycle >= 0)
            {
                links.RemoveRange(cycle, links.Count - cycle);
            }
        }

        return [.. links];
    }

    private bool Augment(NodePair pair, int nodeCapacity)
    {
        (int start, int end) = ((2 * pair.Source) + 1, 2 * pair.Destination);
        Array.Fill(distance, Unreached);
        queue.Clear();
        queue.Enqueue(start, distance[start] = 0);
        while (queue.TryDequeue(out int vertex, out long reached) && vertex != end)
        {
            if (reached == distance[vertex])
            {
                Expand(vertex, nodeCapacity);
            }
        }

        if (distance[end] == Unreached)
        {
            return false;
        }

        for (int vertex = 0; vertex < potential.Length; vertex++)
        {
            potential[vertex] += Math.Min(distance[vertex], distance[end]);
        }

        for (int vertex = end; vertex != start; vertex = arrival[vertex].From)
        {
            if (arrival[vertex].Link >= 0)
            {
                used[arrival[vertex].Link] ^= true;
            }
            else
            {
                throughNode[vertex / 2] += vertex % 2 == 1 ? 1 : -1;
            }
        }

        return true;
    }

    private void Expand(int vertex, int nodeCapacity)
    {
        int node = vertex / 2;
        bool leaving = vertex % 2 == 1;
        if (leaving ? throughNode[node] > 0 : throughNode[node] < nodeCapacity)
        {
            Relax(vertex, vertex ^ 1, -1, 0);
        }

        foreach (int link in leaving ? graph.Outgoing[node] : graph.Incoming[node])
        {
            if (leaving && !used[link] && costs[link] != Gauge.Closed)
            {
                Relax(vertex, 2 * graph.Target[link], link, costs[link]);
            }
            else if (!leaving && used[link])
            {
                Relax(vertex, (2 * graph.Source[link]) + 1, link, -costs[link]);
            }
        }
    }

    private void Relax(int from, int to, int link, long cost)
    {
        long reached = distance[from] + cost + potential[from] - potential[to];
        if (reached < distance[to])
        {
            (distance[to], arrival[to]) = (reached, (from, link));
            queue.Enqueue(to, reached);
        }
    }
}
