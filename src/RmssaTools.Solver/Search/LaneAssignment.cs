namespace RmssaTools.Solver;

/// <summary>A route and group for a leg. The toll is what the route wastes of scarce slots.</summary>
internal readonly record struct Spot(Route Route, int Group, int Width, float Toll);

/// <summary>The balancer's state: where each leg is, and which lanes that overloads.</summary>
/// <param name="instance">Gives the legs.</param>
/// <param name="ceiling">The most slots that a lane may need.</param>
/// <param name="spots">By leg. A leg loads no lane until it is laid, but its sibling keeps clear of it.</param>
internal sealed class LaneAssignment(Instance instance, int ceiling, Spot[] spots)
{
    private readonly Buckets legsOn = new(instance.LaneCount);
    private readonly long[] movedAt = new long[spots.Length];

    public LaneLoads Loads { get; } = new(instance, ceiling);

    public IndexSet Overloaded { get; } = new(instance.LaneCount);

    public long Step { get; set; } = 2;

    public Placement[] Routing => Array.ConvertAll(spots, spot => new Placement(spot.Route, spot.Group));

    public Spot this[int leg] => spots[leg];

    public ReadOnlySpan<int> LegsOn(int lane) => legsOn[lane];

    /// <summary>A leg rests for one step. The weights do the rest of the work against cycles.</summary>
    public bool IsTabu(int leg) => movedAt[leg] + 1 >= Step;

    public bool SameRequest(int leg, int other) => instance.Legs[leg].Request == instance.Legs[other].Request;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Allows(int leg, Route route) =>
        instance.Legs[leg].Sibling is not (>= 0 and int sibling)
        || instance.Graph.AreDisjoint(route, spots[sibling].Route, instance.Legs[leg].Demand.Protection);

    public void Lay(int leg, Spot spot)
    {
        Loads.Add(spots[leg] = spot, 1);
        foreach (int link in spot.Route.Footprint)
        {
            int lane = (link * instance.Groups) + spot.Group;
            legsOn.Add(lane, leg);
            Overloaded.Set(lane, Loads.Excess(lane) > 0);
        }
    }

    public void Move(int leg, Spot to)
    {
        Spot from = spots[leg];
        Loads.Add(from, -1);
        foreach (int link in from.Route.Footprint)
        {
            int lane = (link * instance.Groups) + from.Group;
            legsOn.Remove(lane, leg);
            Overloaded.Set(lane, Loads.Excess(lane) > 0);
        }

        Lay(leg, to);
        movedAt[leg] = Step;
    }
}
