using System.Numerics;
using RmssaTools.Solver.Plant;

namespace RmssaTools.Solver.Search;

/// <summary>Finds the cheapest channel of a segment, or the cheapest path and channel through a corridor, with a vector of channels at each node.</summary>
internal sealed class ChannelSearch(Graph graph, ChannelGrid grid, SplitMix64 random)
{
    private readonly int stride = grid.Stride;
    private readonly ushort[] reached = new ushort[graph.NodeCount * grid.Stride];
    private readonly ushort[] sums = new ushort[grid.Stride];

    // Read from an offset, it bars all channels from some number on.
    private readonly ushort[] opening = [.. new ushort[grid.Stride], .. Enumerable.Repeat(ChannelGrid.Barred, grid.Stride)];

    private long vectors;

    /// <summary>The work done since the last call.</summary>
    public long TakeSteps()
    {
        (long steps, vectors) = (vectors, 0);
        return steps;
    }

    /// <summary>Among the first <paramref name="channels"/>, of which there must be one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (int Cost, int Channel) Cheapest(int[] footprint, int channels)
    {
        Span<Vector<ushort>> total = Open(sums, channels);
        foreach (int link in footprint)
        {
            ReadOnlySpan<Vector<ushort>> costs = Row(grid.Costs, link, total.Length);
            for (int part = 0; part < total.Length; part++)
            {
                total[part] = Vector.AddSaturate(total[part], costs[part]);
            }
        }

        vectors += (long)footprint.Length * (total.Length + 2);
        return Least(total);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (int Cost, int Channel) Cheapest(Corridor corridor, bool bidirectional, int channels)
    {
        int parts = Open(reached, channels).Length;
        foreach (Corridor.Step step in corridor.Steps)
        {
            Span<Vector<ushort>> from = Row(reached, step.From, parts), to = Row(reached, step.To, parts), costs = CostsOf(step.Link, bidirectional, parts);
            if (step.IsFirst)
            {
                for (int part = 0; part < to.Length; part++)
                {
                    to[part] = Vector.AddSaturate(from[part], costs[part]);
                }
            }
            else
            {
                for (int part = 0; part < to.Length; part++)
                {
                    to[part] = Vector.Min(to[part], Vector.AddSaturate(from[part], costs[part]));
                }
            }
        }

        vectors += (long)corridor.Steps.Length * (parts + 4);
        return Least(Row(reached, corridor.Destination, parts));
    }

    /// <summary>The path that the latest search of the corridor found in a channel, at the end of the buffer. It must be cheaper than a barred one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Span<int> Path(Corridor corridor, bool bidirectional, int channel, int[] buffer)
    {
        (int node, int first) = (corridor.Destination, buffer.Length);
        while (node != 0)
        {
            for (int at = corridor.Steps.Length - 1; at >= 0 && node != 0; at--)
            {
                Corridor.Step step = corridor.Steps[at];
                if (step.To == node
                    && reached[(step.From * stride) + channel] + CostOf(step.Link, bidirectional, channel) <= reached[(node * stride) + channel])
                {
                    (buffer[--first], node) = (step.Link, step.From);
                }
            }
        }

        return buffer.AsSpan(first);
    }

    private int CostOf(int link, bool bidirectional, int channel) =>
        grid.Costs[(graph.Counted(link) * stride) + channel]
            + (graph.AlsoCounted(link, bidirectional) is int other and >= 0 ? grid.Costs[(other * stride) + channel] : 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<Vector<ushort>> CostsOf(int link, bool bidirectional, int parts)
    {
        Span<Vector<ushort>> own = Row(grid.Costs, graph.Counted(link), parts);
        if (graph.AlsoCounted(link, bidirectional) is not (int other and >= 0))
        {
            return own;
        }

        Span<Vector<ushort>> both = Row(sums, 0, parts), back = Row(grid.Costs, other, parts);
        for (int part = 0; part < both.Length; part++)
        {
            both[part] = Vector.AddSaturate(own[part], back[part]);
        }

        return both;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<Vector<ushort>> Row(ushort[] table, int row, int parts) =>
        MemoryMarshal.CreateSpan(ref Unsafe.As<ushort, Vector<ushort>>(ref table[row * stride]), parts);

    private Span<Vector<ushort>> Open(ushort[] table, int channels)
    {
        int parts = (channels + Vector<ushort>.Count - 1) / Vector<ushort>.Count;
        opening.AsSpan(stride - channels, parts * Vector<ushort>.Count).CopyTo(table);
        return Row(table, 0, parts);
    }

    /// <summary>Ties go to the first after a random channel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Cost, int Channel) Least(Span<Vector<ushort>> costs)
    {
        Vector<ushort> lows = costs[0];
        foreach (Vector<ushort> part in costs)
        {
            lows = Vector.Min(lows, part);
        }

        ushort least = ushort.MaxValue;
        foreach (ushort low in MemoryMarshal.Cast<Vector<ushort>, ushort>(new Span<Vector<ushort>>(ref lows)))
        {
            least = Math.Min(least, low);
        }

        ReadOnlySpan<ushort> all = MemoryMarshal.Cast<Vector<ushort>, ushort>(costs);
        int from = random.Below(all.Length);
        vectors += 10 + costs.Length;
        return (least, all[from..].IndexOf(least) is int later and >= 0 ? from + later : all.IndexOf(least));
    }
}
