using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Plant;

namespace RmssaTools.Solver.Routing;

/// <summary>
/// Label setting from one source. Each node keeps the paths that no other beats in both price and length, cheapest first,
/// so one search answers every reach. Such paths are simple, since a cycle makes none cheaper or shorter.
/// </summary>
internal sealed class ParetoSearch(Graph graph)
{
    private readonly PriorityQueue<(int Parent, int Link), Rank> queue = new();
    private readonly Door[] doors = new Door[graph.NodeCount];

    public PathTree Tree { get; } = new(graph);

    /// <summary>Below 1, a dearer path is kept only if it is shorter by this factor: quicker, but no longer exact. At 0 only the cheapest is.</summary>
    public double Thinning { get; init; } = 1;

    /// <summary>Finds the paths no longer than <paramref name="reach"/>, or stops at the cheapest one to <paramref name="target"/>.</summary>
    public void Run(int source, long[] prices, long reach, int target = -1)
    {
        Array.Fill(doors, new(new(long.MaxValue, reach + 1)));
        Search(source, prices, target);
    }

    /// <summary>Finds the paths that at each node are both cheaper and shorter than that node's limit.</summary>
    public void Run(int source, long[] prices, Rank[] limits)
    {
        for (int node = 0; node < doors.Length; node++)
        {
            doors[node] = new(limits[node]);
        }

        Search(source, prices, -1);
    }

    /// <summary>The label of the cheapest path to a node within a reach, or <see cref="PathTree.None"/>.</summary>
    public int Cheapest(int node, long reach)
    {
        int label = Tree.FirstAt(node);
        while (label != PathTree.None && Tree[label].Length > reach)
        {
            label = Tree[label].Next;
        }

        return label;
    }

    /// <summary>Adds the pair's cheapest path for each reach to its pool.</summary>
    public void AddTo(NodePair pair)
    {
        int previous = PathTree.None;
        foreach (long reach in graph.Reach)
        {
            int label = Cheapest(pair.Destination, reach);
            if (label != previous)
            {
                pair.Add(Tree.Links(previous = label));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Search(int source, long[] prices, int target)
    {
        Tree.Clear();
        queue.Clear();
        Settle(source, -1, PathTree.None, default, prices);
        while (queue.TryDequeue(out (int Parent, int Link) step, out Rank cost))
        {
            int node = graph.Target[step.Link];
            if (cost.Length < doors[node].Length)
            {
                Settle(node, step.Link, step.Parent, cost, prices);
                if (node == target)
                {
                    return;
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Settle(int node, int via, int parent, Rank cost, long[] prices)
    {
        doors[node].Length = ToBeat(cost.Length);
        int label = Tree.Add(node, via, parent, cost.Length, cost.Price);
        foreach (int link in graph.Outgoing[node])
        {
            ref Door door = ref doors[graph.Target[link]];
            var next = new Rank(cost.Price + prices[link], cost.Length + graph.Length[link]);
            if (next.Length >= door.Length || next.Price >= door.Price || prices[link] == Gauge.Closed)
            {
                continue;
            }

            bool leads = next.CompareTo(door.Leader) < 0;
            if (leads || next.Length < ToBeat(door.Leader.Length))
            {
                queue.Enqueue((label, link), next);
                door.Leader = leads || door.Leader.Length >= door.Length ? next : door.Leader;
            }
        }
    }

    private long ToBeat(long length) => Thinning < 1 ? (long)(length * Thinning) : length;

    /// <summary>What a path to a node must stay below, and a path that was queued there. One that the leader beats need not queue.</summary>
    private struct Door(Rank limit)
    {
        public readonly long Price = limit.Price;
        public long Length = limit.Length;
        public Rank Leader = new(long.MaxValue, 0);
    }
}
