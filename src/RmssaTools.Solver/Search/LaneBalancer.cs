namespace RmssaTools.Solver;

/// <summary>
/// Chooses each leg's route and group so that no lane holds more than a ceiling: a local search that unloads
/// one overloaded lane at a time, and raises the weight of a lane that it cannot unload.
/// </summary>
internal sealed class LaneBalancer
{
    // A wasted slot of the dearest link counts as this many slots of overload, since it must cause one somewhere.
    private const double TollFactor = 2;

    // The weights are halved this often, so that they describe the present.
    private const int StepsBetweenRelaxing = 600;

    // The legs are laid widest and dearest first, shuffled by up to this part of their size.
    private const double OrderNoise = 0.3;

    private readonly int groups;
    private readonly SplitMix64 random;
    private readonly LaneAssignment assignment;
    private readonly LaneMoves moves;

    /// <param name="instance">Gives the legs.</param>
    /// <param name="options">By leg, cheapest first.</param>
    /// <param name="start">The ceiling, a route for each leg and perhaps a group.</param>
    /// <param name="costs">Keep the legs from drifting to routes that waste scarce slots.</param>
    /// <param name="random">Breaks ties.</param>
    public LaneBalancer(Instance instance, Route[][] options, Suggestion start, RouteCosts costs, SplitMix64 random)
    {
        (groups, this.random) = (instance.Groups, random);
        Spot[] spots = [.. start.Routes.Select((route, leg) => SpotOf(leg, route))];
        assignment = new(instance, start.Slots, spots);
        moves = new(assignment, [.. options.Select((routes, leg) => Array.ConvertAll(routes, route => SpotOf(leg, route)))], groups, random);
        int[] order = [.. Enumerable.Range(0, spots.Length)];
        Array.Sort(Array.ConvertAll(spots, spot => -(spot.Toll + spot.Width) * (1 + (OrderNoise * random.Fraction()))), order);
        Array.ForEach(order, leg => assignment.Lay(leg, spots[leg] with { Group = start.Groups?[leg] ?? RoomiestGroup(leg) }));

        Spot SpotOf(int leg, Route route) => new(route, 0, instance.WidthOf(leg, route), (float)(TollFactor * costs.Of(instance.Legs[leg].Demand, route)));
    }

    public Placement[] Routing => assignment.Routing;

    /// <summary>Returns whether no lane is overloaded.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Run(Effort effort)
    {
        while (assignment.Overloaded.Count > 0 && effort.Remains)
        {
            int lane = assignment.Overloaded.Pick(random);
            effort.Spend(200 + moves.Search(lane));
            if (moves.Change >= 0)
            {
                assignment.Loads.Stress(lane);
            }

            foreach ((int leg, Spot to) in moves.Change <= 0 ? moves.Best : [])
            {
                assignment.Move(leg, to);
            }

            if (++assignment.Step % StepsBetweenRelaxing == 0)
            {
                assignment.Loads.Relax();
            }
        }

        return assignment.Overloaded.Count == 0;
    }

    private int RoomiestGroup(int leg)
    {
        (int best, long least) = (0, long.MaxValue);
        for (int turn = 0, first = random.Below(groups); turn < groups; turn++)
        {
            Spot spot = assignment[leg] with { Group = (first + turn) % groups };
            long cost = assignment.Loads.Cost(spot, out _);
            (best, least) = cost < least ? (spot.Group, cost) : (best, least);
        }

        return best;
    }
}
