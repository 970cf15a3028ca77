using RmssaTools.Solver.Problem;

namespace RmssaTools.Solver.Search;

/// <summary>How far each lane is overloaded under a ceiling, and a weight that says how much that matters.</summary>
internal sealed class LaneLoads
{
    // Swaps often only trade an overload of 1 for one of 2 and back. Each size up to this one has a charge of its own,
    // which grows this fast while it lasts, until a move through another overload is cheaper.
    private const int Sizes = 16;
    private const int SizeCharge = 30;

    // Added to each overload's size, so that fewer overloaded lanes beat slightly smaller overloads.
    private const int FixedCharge = 10;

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

    /// <summary>Negative where there is room.</summary>
    public int Excess(int lane) => lanes[lane].Excess;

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

    /// <summary>What adding a segment would cost, and the lane where it would cost most.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Cost(in Spot spot, out int worstLane)
    {
        (long total, long worst, worstLane, int width) = (0, 0, -1, spot.Width);
        foreach (int link in spot.Route.Footprint)
        {
            int index = (link * groups) + spot.Group;
            Lane lane = lanes[index];
            if (lane.Excess + width > 0)
            {
                long cost = Penalty(index, lane.Weight, lane.Excess + width)
                    - (lane.Excess > 0 ? Penalty(index, lane.Weight, lane.Excess) : 0);
                total += cost;
                (worst, worstLane) = cost > worst ? (cost, index) : (worst, worstLane);
            }
        }

        return total;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(in Spot spot, int sign)
    {
        foreach (int link in spot.Route.Footprint)
        {
            lanes[(link * groups) + spot.Group].Excess += sign * spot.Width;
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
