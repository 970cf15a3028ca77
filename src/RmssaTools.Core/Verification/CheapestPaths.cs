namespace RmssaTools.Verification;

/// <summary>The least price from one source to every node, within each of several reaches at once.</summary>
internal sealed class CheapestPaths(LinkGraph graph, long[] reaches, CancellationToken cancellation)
{
    /// <summary>The price of a link that may not be used, and of a node that is out of reach.</summary>
    public const long Infinite = long.MaxValue;

    private readonly long longest = reaches.Max();
    private readonly long[] shortest = new long[graph.NodeCount];
    private readonly PriorityQueue<int, Label> queue = new();

    /// <summary>A table to read with <see cref="At"/>. <paramref name="table"/> is an earlier one to write over.</summary>
    public long[] From(int source, long[] prices, long[]? table = null)
    {
        table ??= new long[graph.NodeCount * reaches.Length];
        Array.Fill(table, Infinite);
        Array.Fill(shortest, Infinite);
        queue.Enqueue(source, default);

        // Labels leave the queue by rising price, so one is on the Pareto front of (price, length) only if it is its node's shortest so far.
        while (queue.TryDequeue(out int node, out Label label))
        {
            if (label.Length >= shortest[node])
            {
                continue;
            }

            cancellation.ThrowIfCancellationRequested();
            for (int reach = 0; reach < reaches.Length; reach++)
            {
                if (label.Length <= reaches[reach] && table[(node * reaches.Length) + reach] == Infinite)
                {
                    table[(node * reaches.Length) + reach] = label.Price;
                }
            }

            shortest[node] = label.Length;
            foreach (int link in graph.Leaving(node))
            {
                long length = label.Length + graph.Length[link];
                if (length <= longest && length < shortest[graph.To[link]] && prices[link] != Infinite)
                {
                    queue.Enqueue(graph.To[link], new(label.Price + prices[link], length));
                }
            }
        }

        return table;
    }

    /// <summary>The least price to a node for each reach.</summary>
    public ReadOnlySpan<long> At(long[] table, int node) => table.AsSpan(node * reaches.Length, reaches.Length);

    private readonly record struct Label(long Price, long Length) : IComparable<Label>
    {
        public int CompareTo(Label other) => Price != other.Price ? Price.CompareTo(other.Price) : Length.CompareTo(other.Length);
    }
}
