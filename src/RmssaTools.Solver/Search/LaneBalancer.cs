namespace RmssaTools.Solver;

/// <summary>
/// Chooses each leg's route and group so that no lane holds more than a ceiling: a tabu search that moves or swaps the legs
/// of an overloaded lane, and raises the weight of lanes that stay overloaded.
/// </summary>
internal sealed class LaneBalancer
{
    // On a large instance a step looks at only so many legs of a lane, and so many groups.
    private static readonly int MostLegs = (int)Knob.Get("mlegs", 3);
    private const int MostGroups = 6;
    private static readonly int LeadingRoutes = (int)Knob.Get("blead", 1);
    private static readonly int DrawnRoutes = (int)Knob.Get("bdraw", 1);

    private static readonly int Tenure = (int)Knob.Get("tenure", 1);
    private static readonly int StepsBetweenRelaxing = (int)Knob.Get("relax", 1000);
    private static readonly int MostPartners = (int)Knob.Get("mpart", 4);
    private static readonly double Toll = Knob.Get("toll", 5);
    private static readonly float TollBase = (float)Knob.Get("tollbase", 0);
    private const int StepsPerCost = 14;

    private readonly Instance instance;
    private readonly SplitMix64 random;
    private readonly Spot[][] options;
    private readonly Spot[] spots;
    private readonly long[] tabuUntil;
    private readonly LaneLoads loads;
    private readonly Buckets legsOn;
    private readonly IndexSet overloaded;
    private readonly int[] order;
    private int laid;
    private Move best;
    private float tollWeight = 1;
    private int ties;
    private long step;
    private long costsTaken;

    /// <param name="instance">Gives the legs.</param>
    /// <param name="ceiling">The most slots that a lane may need.</param>
    /// <param name="options">By leg.</param>
    /// <param name="start">A route for each leg.</param>
    /// <param name="costs">Keep the legs from drifting to routes that waste scarce slots.</param>
    /// <param name="gradually">Lays the legs one by one, hardest first, and balances after each, so that small ones never pin large ones down.</param>
    /// <param name="random">Breaks ties.</param>
    public LaneBalancer(Instance instance, int ceiling, Route[][] options, Route[] start, RouteCosts costs, bool gradually, SplitMix64 random)
    {
        (this.instance, Ceiling, this.random) = (instance, ceiling, random);
        this.options = [.. options.Select((routes, leg) => Array.ConvertAll(routes, route => SpotOf(leg, route, 0)))];
        (spots, tabuUntil) = (new Spot[start.Length], new long[start.Length]);
        (loads, legsOn, overloaded) = (new(instance, ceiling), new(instance.LaneCount), new(instance.LaneCount));
        order = [.. Enumerable.Range(0, start.Length)];
        for (int leg = 0; leg < start.Length; leg++)
        {
            spots[leg] = SpotOf(leg, start[leg], 0);
        }

        Array.Sort(Array.ConvertAll(spots, spot => -(spot.Toll + (spot.Width * Knob.Get("bulk", 1))) * (1 + (Knob.Get("onoise", 0.3) * random.Fraction()))), order);
        while (!gradually && laid < order.Length)
        {
            LayNext(reroute: false);
        }

        Spot SpotOf(int leg, Route route, int group) =>
            new(route, group, instance.WidthOf(leg, route), (float)(Toll * costs.Of(instance.Legs[leg].Demand, route)));
    }

    public int Ceiling { get; }

    private bool IsBalanced => laid == order.Length && overloaded.Count == 0;

    public Placement[] Routing => Array.ConvertAll(spots, spot => new Placement(spot.Route, spot.Group));

    /// <summary>Returns whether no lane is overloaded.</summary>
    public bool Run(Effort effort)
    {
        while (!IsBalanced && effort.Remains)
        {
            if (overloaded.Count > 0)
            {
                Step(overloaded.Pick(random));
            }
            else
            {
                LayNext(reroute: true);
            }

            effort.Spend(100 + (costsTaken * StepsPerCost));
            costsTaken = 0;
        }

        return IsBalanced;
    }

    private void LayNext(bool reroute)
    {
        int leg = order[laid++];
        Spot start = spots[leg];
        best = new(long.MaxValue, -1, default, -1, default);
        foreach (Spot option in (ReadOnlySpan<Spot>)[start, .. options[leg].AsSpan(0, reroute ? Math.Min(options[leg].Length, 4) : 0)])
        {
            for (int group = 0; group < instance.Groups && Allows(leg, option.Route); group++, costsTaken++)
            {
                long cost = loads.Cost(option.Route.Footprint, group, option.Width, out _) + TollFor(start, option);
                Consider(new(cost, leg, option with { Group = group }, -1, default));
            }
        }

        Lay(leg, best.To);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Step(int lane)
    {
        best = new(long.MaxValue, -1, default, -1, default);
        tollWeight = loads.Weight(lane) + TollBase;
        ReadOnlySpan<int> legs = legsOn[lane];
        var sample = new Sample(legs.Length, 0, MostLegs, random);
        for (int turn = 0; turn < sample.Count; turn++)
        {
            if (tabuUntil[legs[sample[turn]]] <= step)
            {
                Examine(legs[sample[turn]]);
            }
        }

        if (best.Change >= 0)
        {
            loads.Stress(lane);
        }

        if (best.Change <= 0)
        {
            Relocate(best.Leg, best.To);
            if (best.Partner >= 0)
            {
                Relocate(best.Partner, best.PartnerTo);
            }
        }

        if (++step % StepsBetweenRelaxing == 0)
        {
            loads.Relax();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Examine(int leg)
    {
        Spot from = spots[leg];
        long gain = Lift(from);
        var routes = new Sample(options[leg].Length, LeadingRoutes, DrawnRoutes, random);
        var groups = new Sample(instance.Groups, 0, MostGroups, random);
        for (int pick = 0; pick < routes.Count; pick++)
        {
            Spot option = options[leg][routes[pick]];
            Route route = option.Route;
            for (int turn = 0, turns = Allows(leg, route) ? groups.Count : 0; turn < turns; turn++)
            {
                int group = groups[turn];
                if (route == from.Route && group == from.Group)
                {
                    continue;
                }

                Spot to = option with { Group = group };
                long change = loads.Cost(route.Footprint, group, to.Width, out int worstLane) - gain + TollFor(from, to);
                Consider(new(change, leg, to, -1, default));
                costsTaken++;
                if (worstLane >= 0)
                {
                    ExamineSwaps(leg, from, to, change, worstLane);
                }
            }
        }

        loads.Add(from.Route.Footprint, from.Group, from.Width);
    }

    /// <summary>With the leg moved, tries to move each leg of the lane that it overloads most into the group that it left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ExamineSwaps(int leg, Spot from, Spot to, long change, int lane)
    {
        loads.Add(to.Route.Footprint, to.Group, to.Width);
        ReadOnlySpan<int> partners = legsOn[lane];
        var sample = new Sample(partners.Length, 0, MostPartners, random);
        for (int turn = 0; turn < sample.Count; turn++)
        {
            int partner = partners[sample[turn]];
            Spot left = spots[partner];
            if (partner == leg || partner == instance.Legs[leg].Sibling || tabuUntil[partner] > step || (left.Route == to.Route && left.Width == to.Width))
            {
                continue;
            }

            long lifted = change - Lift(left);
            costsTaken += 2;
            Sample routes = lifted <= Math.Min(best.Change, 0) ? new(options[partner].Length, LeadingRoutes, DrawnRoutes, random) : default;
            for (int pick = 0; pick < routes.Count; pick++)
            {
                Spot swapped = options[partner][routes[pick]] with { Group = from.Group };
                Route route = swapped.Route;
                if ((route != left.Route || from.Group != left.Group) && Allows(partner, route))
                {
                    Consider(new(lifted + loads.Cost(route.Footprint, from.Group, swapped.Width, out _) + TollFor(left, swapped), leg, to, partner, swapped));
                    costsTaken++;
                }
            }

            loads.Add(left.Route.Footprint, left.Group, left.Width);
        }

        loads.Add(to.Route.Footprint, to.Group, -to.Width);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Consider(in Move move)
    {
        if (move.Change <= best.Change && random.Below(ties = move.Change < best.Change ? 1 : ties + 1) == 0)
        {
            best = move;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Lift(Spot spot)
    {
        loads.Add(spot.Route.Footprint, spot.Group, -spot.Width);
        return loads.Cost(spot.Route.Footprint, spot.Group, spot.Width, out _);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Allows(int leg, Route route) =>
        instance.Legs[leg].Sibling is not (>= 0 and int sibling) || instance.Graph.AreDisjoint(route, spots[sibling].Route, instance.Legs[leg].Demand.Protection);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long TollFor(Spot from, Spot to) => (long)(tollWeight * (to.Toll - from.Toll));

    private void Relocate(int leg, Spot to)
    {
        Spot from = spots[leg];
        loads.Add(from.Route.Footprint, from.Group, -from.Width);
        foreach (int link in from.Route.Footprint)
        {
            int lane = (link * instance.Groups) + from.Group;
            legsOn.Remove(lane, leg);
            overloaded.Set(lane, loads.IsOverloaded(lane));
        }

        Lay(leg, to);
        tabuUntil[leg] = step + 2 + random.Below(Tenure);
    }

    private void Lay(int leg, Spot spot)
    {
        spots[leg] = spot;
        loads.Add(spot.Route.Footprint, spot.Group, spot.Width);
        foreach (int link in spot.Route.Footprint)
        {
            int lane = (link * instance.Groups) + spot.Group;
            legsOn.Add(lane, leg);
            overloaded.Set(lane, loads.IsOverloaded(lane));
        }
    }

    private readonly record struct Spot(Route Route, int Group, int Width, float Toll);

    private readonly record struct Move(long Change, int Leg, Spot To, int Partner, Spot PartnerTo);
}
