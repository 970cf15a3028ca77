using System.Numerics;

namespace RmssaTools.Solver;

/// <summary>One bit for each slot of each lane, set where the slot is taken.</summary>
internal sealed class SlotMasks
{
    private const int Bits = 64;

    private readonly int groups;
    private readonly int words;
    private readonly ulong[] masks;

    public SlotMasks(Instance instance)
    {
        (groups, words) = (instance.Groups, (instance.Slots + Bits - 1) / Bits);

        // The padding lets the last lane be read a whole vector at a time.
        masks = new ulong[(instance.LaneCount * words) + Vector<ulong>.Count];
        for (int lane = 0; instance.Existing.Any && lane < instance.LaneCount; lane++)
        {
            foreach ((int start, int end) in instance.Existing.Blocks(lane))
            {
                Take(lane, start, end);
            }
        }
    }

    public void Take(Route route, int group, int start, int width)
    {
        foreach (int link in route.Footprint)
        {
            Take((link * groups) + group, start, start + width);
        }
    }

    /// <summary>For each start that ends by the ceiling, whether the run is free on the whole route.</summary>
    public bool[] FreeStarts(Route route, int group, int width, int ceiling)
    {
        var free = new bool[Math.Max(0, ceiling - width + 1)];
        ulong taken = 0;
        for (int slot = 0, run = 0; slot < ceiling; slot++)
        {
            taken = slot % Bits == 0 ? route.Footprint.Aggregate(0UL, (all, link) => all | masks[(((link * groups) + group) * words) + (slot / Bits)]) : taken;
            if ((run = ((taken >> slot) & 1) == 0 ? run + 1 : 0) >= width)
            {
                free[slot - width + 1] = true;
            }
        }

        return free;
    }

    /// <summary>The fewest slots in which some group has room on the route; more than the ceiling if none has below it.</summary>
    public int EarliestEnd(Route route, int width, int ceiling)
    {
        int end = ceiling + 1;
        for (int group = 0; group < groups; group++)
        {
            end = FirstFree(route, group, width, 0, end - 1) is int start and >= 0 ? start + width : end;
        }

        return end;
    }

    /// <summary>The lowest start of a run that is free on the whole route and ends by the ceiling, or -1. It looks from about the floor upwards.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int FirstFree(Route route, int group, int width, int floor, int ceiling)
    {
        int start = floor / Bits * Bits;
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
                    start = offset + BitOperations.TrailingZeroCount(carried);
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

    private void Take(int lane, int start, int end)
    {
        while (start < end)
        {
            int count = Math.Min(end - start, Bits - (start % Bits));
            masks[(lane * words) + (start / Bits)] |= ulong.MaxValue >> (Bits - count) << start;
            start += count;
        }
    }
}
