namespace RmssaTools.Solver;

/// <summary>Finds where a leg ejects the least weight from a packing, counting a dearer route as weight too.</summary>
/// <param name="instance">Gives the legs.</param>
/// <param name="packing">Changed by <see cref="Apply"/>.</param>
/// <param name="random">Breaks ties.</param>
internal sealed class Reinsertion(Instance instance, Packing packing, SplitMix64 random)
{
    // With more groups than this, a search tries a random few; the next ejection tries others.
    private const int MostGroups = 6;

    // It tries the cheapest few routes and a few others.
    private const int LeadingRoutes = 3;
    private const int DrawnRoutes = 3;

    /// <param name="leg">Not placed.</param>
    /// <param name="options">Cheapest first.</param>
    /// <param name="onlyGroup">Keeps the leg in one group.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Move Cheapest(int leg, RouteOption[] options, int? onlyGroup = null)
    {
        (Demand demand, _, int sibling, _) = instance.Legs[leg];
        Route? other = sibling < 0 ? null : packing.RouteOf(sibling);
        var best = new Move(null, 0, Packing.Immovable, false);
        var routes = new Sample(options.Length, LeadingRoutes, DrawnRoutes, random);
        for (int pick = 0; pick < routes.Count; pick++)
        {
            (Route route, uint detour) = options[routes[pick]];
            int width = demand.WidthOn(route);
            bool displaces = other is not null && !instance.Graph.AreDisjoint(route, other, demand.Protection);
            long extra = detour + (displaces ? packing.Weight(sibling) : 0);
            var groups = new Sample(onlyGroup is null ? instance.Groups : 1, 0, MostGroups, random);
            for (int turn = 0, first = random.Below(groups.Count); turn < groups.Count && extra < best.Cost && width <= packing.Ceiling; turn++)
            {
                int group = onlyGroup ?? groups[(first + turn) % groups.Count];
                long cost = extra + packing.LeastCost(route.Footprint, group, width);
                best = cost < best.Cost ? new(route, group, cost, displaces) : best;
            }
        }

        return best;
    }

    /// <summary>Returns whether the leg was placed.</summary>
    public bool Apply(int leg, Move move, List<int> ejected)
    {
        if (move.Route is null)
        {
            return false;
        }

        if (move.DisplacesSibling)
        {
            packing.Remove(instance.Legs[leg].Sibling, ejected);
        }

        return packing.Insert(leg, move.Route, move.Group, instance.WidthOf(leg, move.Route), random, ejected);
    }

    /// <summary>Without a route, no move is possible.</summary>
    internal readonly record struct Move(Route? Route, int Group, long Cost, bool DisplacesSibling);
}
