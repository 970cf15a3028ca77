namespace RmssaTools.Solver;

/// <summary>How far each lane is overloaded under a ceiling, and a weight that says how much that matters.</summary>
internal sealed class LaneLoads
{
    // Overloads up to this size each have a charge of their own.
    private const int Sizes = 16;

    private static readonly int FixedCharge = (int)Knob.Get("charge", 2);
    private static readonly int SizeCharge = (int)Knob.Get("size", 16);

    private readonly int[] charges;
    private readonly int groups;
    private readonly Lane[] lanes;

    public LaneLoads(Instance instance, int ceiling)
    {
        (groups, lanes) = (instance.Groups, new Lane[instance.LaneCount]);
        charges = new int[lanes.Length * Sizes];
        for (int lane = 0; lane < lanes.Length; lane++)
        {
            lanes[lane] = new() { Excess = -instance.Existing.FreeBelow(lane, ceiling), Weight = 1 };
        }
    }

    public bool IsOverloaded(int lane) => lanes[lane].Excess > 0;

    public int Weight(int lane) => lanes[lane].Weight;

    public void Stress(int lane)
    {
        lanes[lane].Weight++;
        charges[(lane * Sizes) + Math.Min(lanes[lane].Excess, Sizes - 1)] += SizeCharge;
    }

    public void Relax()
    {
        foreach (ref Lane lane in lanes.AsSpan())
        {
            lane.Weight = 1 + (lane.Weight / 2);
        }

        foreach (ref int charge in charges.AsSpan())
        {
            charge /= 2;
        }
    }

    /// <summary>What adding a width would cost, and the lane where it would cost most.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Cost(int[] links, int group, int width, out int worstLane)
    {
        (long total, long worst, worstLane) = (0, 0, -1);
        foreach (int link in links)
        {
            int index = (link * groups) + group;
            Lane lane = lanes[index];
            if (lane.Excess + width > 0)
            {
                long cost = Penalty(index, lane.Weight, lane.Excess + width) - (lane.Excess > 0 ? Penalty(index, lane.Weight, lane.Excess) : 0);
                total += cost;
                (worst, worstLane) = cost > worst ? (cost, index) : (worst, worstLane);
            }
        }

        return total;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int[] links, int group, int width)
    {
        foreach (int link in links)
        {
            lanes[(link * groups) + group].Excess += width;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Penalty(int lane, long weight, int excess) => (weight * (excess + FixedCharge)) + charges[(lane * Sizes) + Math.Min(excess, Sizes - 1)];

    private struct Lane
    {
        public int Excess;
        public int Weight;
    }
}
