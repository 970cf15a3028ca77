using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Options;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Problem;

namespace RmssaTools.Solver.Search;

/// <summary>A route and group for a segment. The toll is what its option wastes of scarce slots, and the choice names that option.</summary>
internal readonly record struct Spot(Route Route, int Group, int Width, float Toll, int Choice);

/// <summary>The balancer's state: where each segment is, and which lanes that overloads.</summary>
/// <param name="instance">Gives the lanes.</param>
/// <param name="ceiling">The most slots that a lane may need.</param>
/// <param name="spots">By segment. A segment loads no lane until it is laid.</param>
internal sealed class LaneAssignment(Instance instance, int ceiling, Spot[] spots)
{
    private readonly Buckets segmentsOn = new(instance.LaneCount);
    private readonly long[] movedAt = new long[spots.Length];

    public LaneLoads Loads { get; } = new(instance, ceiling);

    public IndexSet Overloaded { get; } = new(instance.LaneCount);

    public long Step { get; set; } = 2;

    public Spot this[int segment] => spots[segment];

    public ReadOnlySpan<int> SegmentsOn(int lane) => segmentsOn[lane];

    /// <summary>A segment rests for one step. The weights do the rest of the work against cycles.</summary>
    public bool IsTabu(int segment) => movedAt[segment] + 1 >= Step;

    public void Lay(int segment, Spot spot)
    {
        Loads.Add(spots[segment] = spot, 1);
        foreach (int link in spot.Route.Footprint)
        {
            int lane = (link * instance.Groups) + spot.Group;
            segmentsOn.Add(lane, segment);
            Overloaded.Set(lane, Loads.Excess(lane) > 0);
        }
    }

    public void Move(int segment, Spot to)
    {
        Spot from = spots[segment];
        Loads.Add(from, -1);
        foreach (int link in from.Route.Footprint)
        {
            int lane = (link * instance.Groups) + from.Group;
            segmentsOn.Remove(lane, segment);
            Overloaded.Set(lane, Loads.Excess(lane) > 0);
        }

        Lay(segment, to);
        movedAt[segment] = Step;
    }
}
