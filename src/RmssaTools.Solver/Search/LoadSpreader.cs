namespace RmssaTools.Solver;

/// <summary>
/// Routes the requests so that the links are evenly loaded. A link's cost grows exponentially with its load, ever more steeply,
/// and each request in turn moves to its cheapest routes. The costs end close to the LP's prices, at a fraction of the work.
/// </summary>
internal sealed class LoadSpreader(Board board, Guide guide, bool makesPlan) : Tactic("Load spreading")
{
    // A link 1% emptier than the fullest costs this many percent less, in the first pass and in the last.
    private const double FirstSteepness = 4;
    private const double LastSteepness = 60;
    private const int Passes = 10;

    // An average lightpath may change a link's cost by only this part, or the costs would just echo the latest moves.
    private const double LargestChange = 0.2;

    private const double WholeUnits = 1e6;

    // These searches need not be exact, and skipping paths that are barely shorter makes them several times quicker.
    private const double Thinning = 0.9;

    private readonly Instance instance = board.Instance;
    private readonly double[] loads = new double[board.Instance.Graph.LinkCount];
    private readonly double[] costs = new double[board.Instance.Graph.LinkCount];
    private readonly double[] growth = new double[board.Instance.Widths.Length];
    private readonly Route[] routes = new Route[board.Instance.Legs.Length];
    private long[] routeCosts = [];
    private double perSlot;

    public override bool IsReady => !IsDone;

    public override bool IsDone => guide.Spread is not null;

    public override void Work(Effort effort)
    {
        foreach (Demand demand in instance.Demands)
        {
            demand.Legs.ForEach(leg => Lay(leg, demand.Pair.Witness[(int)demand.Protection]!.Value));
        }

        for (int pass = 0; pass < Passes; pass++)
        {
            Reprice(FirstSteepness * Math.Pow(LastSteepness / FirstSteepness, pass / (Passes - 1.0)));
            if (!instance.Catalog.IsComplete)
            {
                FindRoutes(effort);
            }

            Reroute(effort);
        }

        Reprice(LastSteepness);
        var spread = new Spread(routes, Array.ConvertAll(costs, cost => cost + Spread.HopCost));
        if (makesPlan)
        {
            board.Offer(FirstFit.Plan(instance, leg => instance.Legs[leg].Sibling < 0 ? [routes[leg]] : [routes[leg], routes[leg + 1]], effort));
        }

        guide.Spread = spread;
    }

    private void Reprice(double steepness)
    {
        var levels = new double[loads.Length];
        int ceiling = Math.Max(board.Bound.Slots, (int)Math.Min(loads.Max() / instance.Groups, instance.Slots));
        for (int link = 0; link < loads.Length; link++)
        {
            levels[link] = loads[link];
            for (int group = 0; instance.Existing.Any && group < instance.Groups; group++)
            {
                levels[link] += ceiling - instance.Existing.FreeBelow((link * instance.Groups) + group, ceiling);
            }
        }

        double fullest = levels.Max();
        perSlot = Math.Min(steepness / fullest, LargestChange / instance.Legs.Average(leg => leg.Demand.Widths[0]));
        for (int link = 0; link < loads.Length; link++)
        {
            costs[link] = Math.Exp(perSlot * (levels[link] - fullest));
        }

        for (int index = 0; index < growth.Length; index++)
        {
            growth[index] = Math.Exp(Math.Min(perSlot * instance.Widths[index], LastSteepness / 10));
        }
    }

    private void FindRoutes(Effort effort)
    {
        Graph graph = instance.Graph;
        var search = new ParetoSearch(graph) { Thinning = Thinning };
        var flow = new DisjointFlow(graph);
        long[][] tariffs = [ParetoSearch.Tariff(graph, Whole, bidirectional: false), ParetoSearch.Tariff(graph, Whole, bidirectional: true)];
        foreach (NodePair[] fan in instance.Catalog.Fans)
        {
            effort.Deadline.ThrowIfPassed();
            long[] tariff = tariffs[fan[0].Bidirectional ? 1 : 0];
            search.Run(fan[0].Source, tariff, graph.LongestReach);
            foreach (NodePair pair in fan)
            {
                search.AddTo(pair);
                foreach (Protection protection in (ReadOnlySpan<Protection>)[Protection.Link, Protection.Node])
                {
                    if (pair.Witness[(int)protection] is not null && !effort.Deadline.Passed && flow.Run(pair, protection, tariff) is not null)
                    {
                        flow.AddTo(pair);
                    }
                }
            }
        }

        long Whole(int link) => (long)((costs[link] + Spread.HopCost) * WholeUnits);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Reroute(Effort effort)
    {
        for (int leg = 0; leg < routes.Length; leg += instance.Legs[leg].Sibling < 0 ? 1 : 2)
        {
            effort.Deadline.ThrowIfPassed();
            Demand demand = instance.Legs[leg].Demand;
            Route[] pool = demand.Pair.Routes;
            routeCosts = routeCosts.Length < pool.Length ? new long[2 * pool.Length] : routeCosts;
            Shift(demand, routes[leg], -1);
            Shift(demand, demand.IsProtected ? routes[leg + 1] : null, -1);
            for (int index = 0; index < pool.Length; index++)
            {
                double sum = 0;
                foreach (int link in pool[index].Footprint)
                {
                    sum += costs[link];
                }

                int level = pool[index].Level;
                double hops = Spread.HopCost * demand.Widths[level] * pool[index].Footprint.Length;
                double cost = hops + (sum * (growth[demand.WidthIndices[level]] - 1) / perSlot);
                routeCosts[index] = (long)Math.Min(cost * WholeUnits, DisjointChoice.Impossible / 4);
            }

            DisjointChoice.Cheapest(instance.Graph, pool, routeCosts, demand.Protection, out RouteChoice choice);
            Lay(leg, choice);
            effort.Spend(pool.Length * 10L);
        }
    }

    private void Lay(int leg, RouteChoice choice)
    {
        Demand demand = instance.Legs[leg].Demand;
        Shift(demand, routes[leg] = choice.Working, 1);
        if (choice.Backup is not null)
        {
            Shift(demand, routes[leg + 1] = choice.Backup, 1);
        }
    }

    private void Shift(Demand demand, Route? route, int sign)
    {
        if (route is null)
        {
            return;
        }

        double factor = sign > 0 ? growth[demand.WidthIndices[route.Level]] : 1 / growth[demand.WidthIndices[route.Level]];
        foreach (int link in route.Footprint)
        {
            loads[link] += sign * demand.WidthOn(route);
            costs[link] *= factor;
        }
    }
}
