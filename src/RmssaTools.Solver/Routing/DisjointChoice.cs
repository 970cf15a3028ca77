namespace RmssaTools.Solver;

/// <summary>Picks a request's cheapest routes from a list: one, or two that are disjoint.</summary>
internal static class DisjointChoice
{
    /// <summary>The cost of a route that may not be used, and of a choice that does not exist. Two of them still add up.</summary>
    public const long Impossible = long.MaxValue / 4;

    /// <summary>Ties go to the earlier route.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static long Cheapest(Graph graph, Route[] routes, ReadOnlySpan<long> costs, Protection protection, out RouteChoice choice)
    {
        choice = default;
        int least = 0;
        for (int index = 1; index < routes.Length; index++)
        {
            least = costs[index] < costs[least] ? index : least;
        }

        if (routes.Length == 0 || costs[least] >= Impossible)
        {
            return Impossible;
        }

        if (protection == Protection.None)
        {
            choice = new(routes[least]);
            return costs[least];
        }

        long best = Impossible;
        for (int turn = -1; turn < routes.Length; turn++)
        {
            // The cheapest route goes first, since its pair rules out most others unseen.
            int first = turn < 0 ? least : turn;
            if (2 * costs[first] < best && Partner(graph, routes, costs, first, protection, best - costs[first]) is int second and >= 0)
            {
                (best, choice) = (costs[first] + costs[second], new(routes[first], routes[second]));
            }
        }

        return best;
    }

    /// <summary>The cheapest route that is disjoint from the given one and costs less than a limit, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Partner(Graph graph, Route[] routes, ReadOnlySpan<long> costs, int first, Protection protection, long limit)
    {
        int partner = -1;
        for (int second = 0; second < routes.Length; second++)
        {
            if (costs[second] < limit && graph.AreDisjoint(routes[first], routes[second], protection))
            {
                (partner, limit) = (second, costs[second]);
            }
        }

        return partner;
    }
}
