using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Plant;

namespace RmssaTools.Solver.Search;

/// <summary>Finds the best of a random sample of moves that unload a lane: shifting one segment, swapping two, or swapping two for one.</summary>
internal sealed class LaneMoves(LaneAssignment assignment, Spot[][] options, int groups, SplitMix64 random)
{
    // Many quick steps over small samples beat few thorough ones.
    private const int MostSegments = 3;
    private const int MostPartners = 6;
    private const int MostGroups = 6;
    private const int MostThirdRoutes = 8;
    private const int StepsPerCost = 18;

    private readonly LaneLoads loads = assignment.Loads;
    private readonly Shift[] trial = new Shift[3];
    private readonly Shift[] best = new Shift[3];
    private int bestCount;
    private int ties;
    private float tollWeight;
    private long costsTaken;

    /// <summary>What the best move does to the weighted overload.</summary>
    public long Change { get; private set; }

    public ReadOnlySpan<Shift> Best => best.AsSpan(0, bestCount);

    /// <summary>Returns the work done.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Search(int lane)
    {
        (Change, bestCount, tollWeight, costsTaken) = (long.MaxValue, 0, loads.Weight(lane), 0);
        ReadOnlySpan<int> segments = assignment.SegmentsOn(lane);
        var sample = new Sample(segments.Length, 0, MostSegments, random);
        for (int turn = 0; turn < sample.Count; turn++)
        {
            if (!assignment.IsTabu(segments[sample[turn]]))
            {
                TryShifts(segments[sample[turn]], lane);
            }
        }

        return costsTaken * StepsPerCost;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TryShifts(int segment, int lane)
    {
        Spot from = assignment[segment];
        long lifted = -Lift(from);
        (Sample routes, Sample targets) = (Routes(segment), new(groups, 0, MostGroups, random));
        for (int pick = 0; pick < routes.Count; pick++)
        {
            Spot option = options[segment][routes[pick]];
            for (int turn = 0; turn < targets.Count; turn++)
            {
                Spot to = option with { Group = targets[turn] };
                if (to.Route != from.Route || to.Group != from.Group)
                {
                    long change = Try(0, segment, to, lifted, out int worstLane);
                    if (worstLane >= 0)
                    {
                        loads.Add(to, 1);
                        TrySwaps(change, lane, worstLane);
                        loads.Add(to, -1);
                    }
                }
            }
        }

        loads.Add(from, 1);
    }

    /// <summary>With a segment shifted, tries to bring a segment of the lane that it overloads most into the group that it left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TrySwaps(long change, int source, int target)
    {
        ReadOnlySpan<int> partners = assignment.SegmentsOn(target);
        var sample = new Sample(partners.Length, 0, MostPartners, random);
        for (int turn = 0; turn < sample.Count; turn++)
        {
            int partner = partners[sample[turn]];
            Spot from = assignment[partner];
            if (!IsFree(partner, 1) || (from.Route == trial[0].To.Route && from.Width == trial[0].To.Width))
            {
                continue;
            }

            long lifted = change - Lift(from);
            Sample routes = Routes(partner);
            for (int pick = 0; pick < routes.Count; pick++)
            {
                Spot to = options[partner][routes[pick]] with { Group = source % groups };
                if (to.Route != from.Route || to.Group != from.Group)
                {
                    long swapped = Try(1, partner, to, lifted, out _);
                    loads.Add(to, 1);
                    TryThirds(swapped, source, target);
                    TryThirds(swapped, target, source);
                    loads.Add(to, -1);
                }
            }

            loads.Add(from, 1);
        }
    }

    /// <summary>
    /// Widths differ by whole carriers, so a swap changes a load only by multiples of one. Filling a lane exactly
    /// takes a third segment, and only one that leaves neither lane overloaded, or one of them exactly full, is tried.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TryThirds(long change, int full, int roomy)
    {
        (int excess, int room) = (loads.Excess(full), -loads.Excess(roomy));
        foreach (int third in excess > 0 && room > 0 ? assignment.SegmentsOn(full) : [])
        {
            Spot from = assignment[third];
            if (!((from.Width >= excess && from.Width <= room) || from.Width == excess || from.Width == room) || !IsFree(third, 2))
            {
                continue;
            }

            long lifted = change - Lift(from);
            foreach (Spot option in options[third].AsSpan(0, lifted <= Math.Min(Change, 0) ? Math.Min(options[third].Length, MostThirdRoutes) : 0))
            {
                if (option.Route.Footprint.AsSpan().Contains(roomy / groups))
                {
                    Try(2, third, option with { Group = roomy % groups }, lifted, out _);
                }
            }

            loads.Add(from, 1);
        }
    }

    /// <summary>Ends the trial move with this shift of a lifted segment, keeps it if it is the best so far, and returns its change.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Try(int depth, int segment, Spot to, long lifted, out int worstLane)
    {
        long change = lifted + loads.Cost(to, out worstLane) + (long)(tollWeight * (to.Toll - assignment[segment].Toll));
        trial[depth] = new(segment, to);
        costsTaken++;
        if (change <= Change && random.Below(ties = change < Change ? 1 : ties + 1) == 0)
        {
            (Change, bestCount) = (change, depth + 1);
            trial.CopyTo(best, 0);
        }

        return change;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Lift(Spot spot)
    {
        loads.Add(spot, -1);
        costsTaken += 2;
        return loads.Cost(spot, out _);
    }

    /// <summary>A move shifts each segment at most once.</summary>
    private bool IsFree(int segment, int depth) => !assignment.IsTabu(segment) && segment != trial[0].Segment && segment != trial[depth - 1].Segment;

    private Sample Routes(int segment) => new(options[segment].Length, 1, 1, random);

    internal readonly record struct Shift(int Segment, Spot To);
}
