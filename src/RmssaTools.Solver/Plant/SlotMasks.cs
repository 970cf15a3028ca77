using System.Numerics;

namespace RmssaTools.Solver.Plant;

/// <summary>One bit for each slot of each lane, set where the slot is taken.</summary>
internal sealed class SlotMasks
{
    private const int Bits = 64;

    private readonly int groups;
    private readonly int words;
    private readonly ulong[] masks;

    public SlotMasks(Graph graph, ExistingSpectrum existing, int slots)
    {
        (groups, words) = (existing.Groups, (slots + Bits - 1) / Bits);

        // The padding lets the last lane be read a whole vector at a time.
        masks = new ulong[(graph.LinkCount * groups * words) + Vector<ulong>.Count];
        for (int lane = 0; existing.Any && lane < graph.LinkCount * groups; lane++)
        {
            foreach ((int start, int end) in existing.Blocks(lane))
            {
                Flip(lane, start, end);
            }
        }
    }

    public int Groups => groups;

    /// <summary>Takes a block that is free, or frees one that is taken.</summary>
    public void Flip(Segment segment, int group, int start)
    {
        foreach (int link in segment.Footprint)
        {
            Flip((link * groups) + group, start, start + segment.Width);
        }
    }

    /// <summary>The length of a set of starts: for each group, a bit for each slot below the ceiling.</summary>
    private int StartWords(int ceiling) => groups * ((ceiling + Bits - 1) / Bits);

    /// <summary>The starts at which a format is free on all the links, and ends by the ceiling.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ulong[] FreeStarts(ReadOnlySpan<int> links, Format format, int ceiling)
    {
        var all = new ulong[StartWords(ceiling)];
        for (int group = 0, length = all.Length / groups; group < groups && format.LeastEnd <= ceiling; group++)
        {
            Span<ulong> free = all.AsSpan(group * length, length);
            free.Fill(ulong.MaxValue);
            free[^1] >>= -ceiling;
            foreach (int link in links)
            {
                for (int word = 0, first = ((link * groups) + group) * words; word < length; word++)
                {
                    free[word] &= ~masks[first + word];
                }
            }

            KeepRuns(free, format.Width);
            if (format.FixedStart is int start)
            {
                ulong bit = free[start / Bits] & (1UL << start);
                free.Clear();
                free[start / Bits] = bit;
            }
        }

        return all;
    }

    /// <summary>Whether each segment finds a free block in some group.</summary>
    public bool HaveRoom(ReadOnlySpan<Segment> segments, int ceiling)
    {
        int group = 0;
        for (int part = 0; part < segments.Length && group < groups;)
        {
            (part, group) = FirstFree(segments[part], group, 0, ceiling) < 0 ? (part, group + 1) : (part + 1, 0);
        }

        return group < groups;
    }

    /// <summary>The lowest start of a run that is free on the whole route and ends by the ceiling, or -1. It looks from about the floor upwards.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int FirstFree(Segment segment, int group, int floor, int ceiling)
    {
        (Route route, int width, int start) = (segment.Route, segment.Width, floor / Bits * Bits);
        if (segment.Format.FixedStart is int only)
        {
            (start, floor, ceiling) = (only, only, Math.Min(ceiling, only + width));
        }

        for (int word = floor / Bits; start + width <= ceiling; word += Vector<ulong>.Count)
        {
            Vector<ulong> taken = Vector<ulong>.Zero;
            foreach (int link in route.Footprint)
            {
                taken |= new Vector<ulong>(masks, (((link * groups) + group) * words) + word);
            }

            for (int part = 0; part < Vector<ulong>.Count; part++)
            {
                int offset = (word + part) * Bits;
                for (ulong bits = taken[part]; bits != 0 && offset + BitOperations.TrailingZeroCount(bits) < start + width;)
                {
                    // Adding the lowest set bit carries through its block, and lands on the first free slot after it.
                    ulong carried = bits + (bits & (0 - bits));
                    start = Math.Max(start, offset + BitOperations.TrailingZeroCount(carried));
                    bits &= carried;
                }

                if (start + width <= offset + Bits || start + width > ceiling)
                {
                    return start + width <= ceiling ? start : -1;
                }
            }
        }

        return -1;
    }

    /// <summary>Keeps the bits at which a run of this length starts, doubling the length checked in each pass.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void KeepRuns(Span<ulong> free, int width)
    {
        for (int done = 1, shift; done < width; done += shift)
        {
            shift = Math.Min(Math.Min(done, width - done), Bits - 1);
            for (int word = 0; word < free.Length; word++)
            {
                free[word] &= (free[word] >> shift) | (word + 1 < free.Length ? free[word + 1] << (Bits - shift) : 0);
            }
        }
    }

    private void Flip(int lane, int start, int end)
    {
        while (start < end)
        {
            int count = Math.Min(end - start, Bits - (start % Bits));
            masks[(lane * words) + (start / Bits)] ^= ulong.MaxValue >> (Bits - count) << start;
            start += count;
        }
    }
}
