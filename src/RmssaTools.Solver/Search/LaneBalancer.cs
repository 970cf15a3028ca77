namespace RmssaTools.Solver;

/// <summary>
/// Chooses each leg's route and group so that no lane holds more than a ceiling: a local search that unloads
/// one overloaded lane at a time, and raises the weight of a lane that it cannot unload.
/// </summary>
internal sealed class LaneBalancer
{
    // A wasted slot of the dearest link counts as this many slots of overload, since it must cause one somewhere.
    private static readonly double TollFactor = Knob.Get("toll", 2);

    private static readonly int StepsBetweenRelaxing = (int)Knob.Get("relax", 600);

    // The legs are laid widest and dearest first, shuffled by up to this part of their size.
    private const double OrderNoise = 0.3;

    private readonly int groups;
    private readonly SplitMix64 random;
    private readonly LaneAssignment assignment;
    private readonly LaneMoves moves;

    /// <param name="instance">Gives the legs.</param>
    /// <param name="ceiling">The most slots that a lane may need.</param>
    /// <param name="options">By leg, cheapest first.</param>
    /// <param name="start">A route for each leg.</param>
    /// <param name="costs">Keep the legs from drifting to routes that waste scarce slots.</param>
    /// <param name="random">Breaks ties.</param>
    public LaneBalancer(Instance instance, int ceiling, Route[][] options, Route[] start, RouteCosts costs, SplitMix64 random)
    {
        (groups, Ceiling, this.random) = (instance.Groups, ceiling, random);
        Spot[] spots = [.. start.Select((route, leg) => SpotOf(leg, route))];
        assignment = new(instance, ceiling, spots);
        moves = new(assignment, [.. options.Select((routes, leg) => Array.ConvertAll(routes, route => SpotOf(leg, route)))], groups, random);
        int[] order = [.. Enumerable.Range(0, spots.Length)];
        Array.Sort(Array.ConvertAll(spots, spot => -(spot.Toll + spot.Width) * (1 + (OrderNoise * random.Fraction()))), order);
        Array.ForEach(order, LayInBestGroup);

        Spot SpotOf(int leg, Route route) => new(route, 0, instance.WidthOf(leg, route), (float)(TollFactor * costs.Of(instance.Legs[leg].Demand, route)));
    }

    public int Ceiling { get; }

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

    private void LayInBestGroup(int leg)
    {
        (Spot best, long least) = (default, long.MaxValue);
        for (int turn = 0, first = random.Below(groups); turn < groups; turn++)
        {
            Spot spot = assignment[leg] with { Group = (first + turn) % groups };
            long cost = assignment.Loads.Cost(spot, out _);
            (best, least) = cost < least ? (spot, cost) : (best, least);
        }

        assignment.Lay(leg, best);
    }
}
