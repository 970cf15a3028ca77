using System.Diagnostics;

namespace RmssaTools.Verification;

/// <summary>A path's totals, ordered by price and then by length.</summary>
internal readonly record struct PathCost(long Price, long Length) : IComparable<PathCost>
{
    public int CompareTo(PathCost other) => Price != other.Price ? Price.CompareTo(other.Price) : Length.CompareTo(other.Length);
}

/// <summary>The cheapest paths from one source at one set of link prices. Ask for one source after another, as only the last one's tree is kept.</summary>
internal sealed class CheapestPaths(LinkGraph graph, long[] prices, CancellationToken cancellation)
{
    /// <summary>The price of a link that may not be used, and the price and length to a node that cannot be reached.</summary>
    public const long Infinite = long.MaxValue;

    private readonly PathCost[] tree = new PathCost[graph.NodeCount];
    private readonly long[] shortestLabel = new long[graph.NodeCount];
    private readonly PriorityQueue<int, PathCost> queue = new();
    private int root = -1;

    /// <summary>The cheapest path to each node, whatever its length. Where all prices are 0, that is the shortest path.</summary>
    public PathCost[] From(int source)
    {
        if (root == source)
        {
            return tree;
        }

        cancellation.ThrowIfCancellationRequested();
        Array.Fill(tree, new(Infinite, Infinite));
        (root, tree[source]) = (source, default);
        queue.Clear();
        queue.Enqueue(source, default);
        while (queue.TryDequeue(out int node, out PathCost cost))
        {
            foreach (int link in cost == tree[node] ? graph.Leaving(node) : [])
            {
                var further = new PathCost(cost.Price + prices[link], cost.Length + graph.Length[link]);
                if (prices[link] != Infinite && further.CompareTo(tree[graph.To[link]]) < 0)
                {
                    tree[graph.To[link]] = further;
                    queue.Enqueue(graph.To[link], further);
                }
            }
        }

        return tree;
    }

    /// <summary>The least price of a path within the reach, given the <paramref name="shortest"/> paths from the source over the same links.</summary>
    /// <remarks>
    /// An A* search back from the destination. A label is a last part of a path, queued by the least price and the least length that a
    /// whole path with that part can have. A node's labels thus come by rising price, and one is of use only if it is the shortest so far.
    /// </remarks>
    public long Within(int source, int destination, long reach, PathCost[] shortest)
    {
        if (shortest[destination].Length > reach)
        {
            return Infinite;
        }

        PathCost[] cheapest = From(source);
        if (cheapest[destination].Length <= reach)
        {
            return cheapest[destination].Price;
        }

        Array.Fill(shortestLabel, Infinite);
        queue.Clear();
        queue.Enqueue(destination, new(cheapest[destination].Price, shortest[destination].Length));
        while (queue.TryDequeue(out int node, out PathCost least))
        {
            var lastPart = new PathCost(least.Price - cheapest[node].Price, least.Length - shortest[node].Length);
            if (cheapest[node].Length + lastPart.Length <= reach)
            {
                return least.Price;
            }

            if (least.Length < shortestLabel[node])
            {
                cancellation.ThrowIfCancellationRequested();
                shortestLabel[node] = least.Length;
                Extend(node, lastPart, reach, shortest);
            }
        }

        throw new UnreachableException("The shortest path is within reach, so the search finds a path.");
    }

    private void Extend(int node, PathCost lastPart, long reach, PathCost[] shortest)
    {
        foreach (int link in graph.Entering(node))
        {
            int before = graph.From[link];
            if (prices[link] == Infinite || tree[before].Price == Infinite)
            {
                continue;
            }

            long length = shortest[before].Length + graph.Length[link] + lastPart.Length;
            if (length <= reach && length < shortestLabel[before])
            {
                queue.Enqueue(before, new(tree[before].Price + prices[link] + lastPart.Price, length));
            }
        }
    }
}
