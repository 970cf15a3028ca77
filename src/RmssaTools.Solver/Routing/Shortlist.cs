namespace RmssaTools.Solver;

/// <summary>The routes worth trying under a ceiling, by demand.</summary>
internal static class Shortlist
{
    /// <summary>A search samples from this many of each demand's routes. The cheapest few alone can all be wide detours.</summary>
    public const int SearchRoutes = 32;

    private const long Impossible = DisjointChoice.Impossible;

    // Guide costs are about 1 a slot, and ranking needs whole numbers.
    private const double WholeUnits = 1e6;

    /// <summary>The work of making a shortlist.</summary>
    public static long Steps(Instance instance) => (100L * instance.Demands.Sum(demand => (long)demand.Pair.Routes.Length)) + (300L * instance.Legs.Length);

    /// <summary>
    /// Drops only what no solution can use: routes that are too wide, and those that cost more above the cheapest
    /// than all lanes together have to spare at these prices. That is exact if the catalog is complete.
    /// With <paramref name="inOneGroup"/>, it also drops routes on which existing spectrum leaves no group a free block.
    /// </summary>
    public static Route[][] Usable(Instance instance, Prices? duals, int ceiling, bool inOneGroup = false)
    {
        Prices prices = duals ?? new(instance, new double[instance.Graph.LinkCount]);
        Route[][] pools = Array.ConvertAll(instance.Demands, demand => demand.Pair.Routes);
        SlotMasks? existing = inOneGroup && instance.Existing.Any ? new(instance) : null;
        var costs = new long[pools.Length][];
        var cheapest = new long[pools.Length];
        Int128 spare = new Supply(instance, prices).Within(ceiling);
        foreach (Demand demand in instance.Demands)
        {
            int index = demand.Index;
            Pricer.CostsOf(demand, pools[index], prices, ceiling, costs[index] = new long[pools[index].Length]);
            for (int at = 0; existing is not null && at < pools[index].Length; at++)
            {
                Route route = pools[index][at];
                costs[index][at] = existing.EarliestEnd(route, demand.WidthOn(route), ceiling) <= ceiling ? costs[index][at] : Impossible;
            }

            costs[index] = demand.IsProtected ? WithPartners(instance.Graph, pools[index], costs[index], demand.Protection, out _) : costs[index];
            cheapest[index] = costs[index].Min();
            spare -= cheapest[index] < Impossible ? (Int128)cheapest[index] * demand.Count : 0;
        }

        long allowance = (long)Int128.Clamp(spare, 0, Impossible);
        for (int index = 0; index < pools.Length; index++)
        {
            var kept = new List<Route>(pools[index].Length);
            for (int route = 0; route < pools[index].Length; route++)
            {
                if (costs[index][route] < Impossible && costs[index][route] <= cheapest[index] + allowance)
                {
                    kept.Add(pools[index][route]);
                }
            }

            pools[index] = [.. kept];
        }

        return pools;
    }

    /// <summary>For each demand the few routes that cost least, cheapest first. A protected demand keeps a disjoint partner for each.</summary>
    public static Route[][] Cheapest(Instance instance, Route[][] routes, RouteCosts routeCosts, int most) =>
        Array.ConvertAll(instance.Demands, demand => Cheapest(instance.Graph, demand, routes[demand.Index], routeCosts, most));

    public static Route[] Cheapest(Graph graph, Demand demand, Route[] routes, RouteCosts routeCosts, int most) =>
        Cheapest(graph, demand, routes, Array.ConvertAll(routes, route => Whole(routeCosts.Of(demand, route))), most);

    public static Route[] Cheapest(Graph graph, Demand demand, Route[] routes, long[] costs, int most)
    {
        if (!demand.IsProtected)
        {
            return Array.ConvertAll(Ranking(costs)[..Math.Min(most, costs.Length - costs.Count(Impossible))], index => routes[index]);
        }

        costs = WithPartners(graph, routes, costs, demand.Protection, out int[] partners);
        return [.. Ranking(costs).Where(index => costs[index] < Impossible).Take(most)
            .SelectMany(index => new[] { routes[index], routes[partners[index]] }).Distinct()];
    }

    /// <summary>Each route's cost together with its cheapest disjoint partner.</summary>
    private static long[] WithPartners(Graph graph, Route[] routes, long[] costs, Protection protection, out int[] partners)
    {
        int[] ranking = Ranking(costs);
        var together = new long[routes.Length];
        partners = new int[routes.Length];
        for (int index = 0; index < routes.Length; index++)
        {
            int rank = 0;
            while (rank < ranking.Length && !graph.AreDisjoint(routes[index], routes[ranking[rank]], protection))
            {
                rank++;
            }

            partners[index] = rank < ranking.Length ? ranking[rank] : -1;
            together[index] = partners[index] < 0 ? Impossible : Math.Min(Impossible, costs[index] + costs[partners[index]]);
        }

        return together;
    }

    private static long Whole(double cost) => (long)Math.Min(cost * WholeUnits, Impossible / 4);

    private static int[] Ranking(long[] costs)
    {
        int[] ranking = [.. Enumerable.Range(0, costs.Length)];
        Array.Sort((long[])costs.Clone(), ranking);
        return ranking;
    }
}
