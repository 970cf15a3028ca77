namespace RmssaTools.Solver;

/// <summary>How far each lane is overloaded under a ceiling, and a weight that says how much that matters.</summary>
internal sealed class LaneLoads
{
    // An overload costs this much on top of its size, so that fewer overloaded lanes beat slightly smaller overloads.
    private static readonly int FixedCharge = (int)Knob.Get("charge", 2);

    private readonly int groups;
    private readonly Lane[] lanes;

    public LaneLoads(Instance instance, int ceiling)
    {
        (groups, lanes) = (instance.Groups, new Lane[instance.LaneCount]);
        for (int lane = 0; lane < lanes.Length; lane++)
        {
            lanes[lane] = new() { Excess = -instance.Existing.FreeBelow(lane, ceiling), Weight = 1 };
        }
    }

    public bool IsOverloaded(int lane) => lanes[lane].Excess > 0;

    public void Stress(int lane) => lanes[lane].Weight++;

    public void Relax()
    {
        foreach (ref Lane lane in lanes.AsSpan())
        {
            lane.Weight = 1 + (lane.Weight / 2);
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
                long cost = (long)lane.Weight * (lane.Excess > 0 ? width : lane.Excess + width + FixedCharge);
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

    private struct Lane
    {
        public int Excess;
        public int Weight;
    }
}
