namespace RmssaTools.Solver;

/// <summary>Finds each demand's cheapest routes: in the list if all are listed, else by a search that adds them to the pools. For one thread.</summary>
internal sealed class Pricer(Instance instance)
{
    private const long Impossible = DisjointChoice.Impossible;
    private const int StepsPerLabel = 120;
    private const int StepsPerRoute = 15;

    private readonly Graph graph = instance.Graph;
    private readonly ParetoSearch search = new(instance.Graph);
    private readonly DisjointFlow flow = new(instance.Graph);
    private long[] costs = [];

    // A proof measures reach forwards only, so where the two directions differ it must consider more paths than the list holds.
    private readonly bool listed = instance.Catalog.IsRestricted
        || (instance.Catalog.IsComplete && (instance.Graph.IsSymmetric || !Array.Exists(instance.Fans, fan => fan[0].Pair.Bidirectional)));

    /// <summary>The cost of each route, or <see cref="Impossible"/> for one that is wider than the ceiling.</summary>
    public static void CostsOf(Demand demand, Route[] routes, Prices prices, int ceiling, long[] costs)
    {
        for (int index = 0; index < routes.Length; index++)
        {
            Route route = routes[index];
            costs[index] = demand.WidthOn(route) <= ceiling ? prices.Of(route, demand.WidthIndices[route.Level]) : Impossible;
        }
    }

    public Quote Quote(Prices prices, int ceiling, Effort effort)
    {
        var quote = new Quote(prices, ceiling, new long[instance.Demands.Length], new RouteChoice[instance.Demands.Length]);
        var tariffs = new Tariffs(graph, prices, instance.Widths.Length);
        Array.Fill(quote.Needs, Impossible);
        foreach (Demand[] fan in instance.Fans)
        {
            effort.Deadline.ThrowIfPassed();
            if (!listed)
            {
                SearchFan(fan, quote, tariffs, effort);
            }

            foreach (Demand demand in fan)
            {
                if (listed)
                {
                    quote.Needs[demand.Index] = ChooseFromPool(demand, quote, effort);
                }
                else if (quote.Needs[demand.Index] < Impossible)
                {
                    Complete(demand, quote, tariffs, effort);
                }
            }
        }

        return quote;
    }

    private long ChooseFromPool(Demand demand, Quote quote, Effort effort)
    {
        Route[] routes = demand.Pair.Routes;
        costs = costs.Length < routes.Length ? new long[2 * routes.Length] : costs;
        CostsOf(demand, routes, quote.Prices, quote.Ceiling, costs);
        effort.Spend(routes.Length * StepsPerRoute);
        return DisjointChoice.Cheapest(graph, routes, costs, demand.Protection, out quote.Choices[demand.Index]);
    }

    /// <summary>Without surcharges every width has the same cheapest paths, and one search serves them all.</summary>
    private void SearchFan(Demand[] fan, Quote quote, Tariffs tariffs, Effort effort)
    {
        bool byWidth = quote.Prices.HasSurcharges;
        for (int widthIndex = 0; widthIndex < (byWidth ? instance.Widths.Length : 1); widthIndex++)
        {
            bool searched = false;
            foreach (Demand demand in fan)
            {
                int best = PathTree.None;
                for (int level = demand.Pair.LowestLevel; level < graph.Reach.Length && demand.Widths[level] <= quote.Ceiling; level++)
                {
                    if (byWidth && demand.WidthIndices[level] != widthIndex)
                    {
                        continue;
                    }

                    if (!searched)
                    {
                        search.Run(demand.Pair.Source, tariffs.For(widthIndex, demand.Pair.Bidirectional), graph.LongestReach);
                        effort.Spend(search.Tree.Count * StepsPerLabel);
                        searched = true;
                    }

                    int label = search.Cheapest(demand.Pair.Destination, graph.Reach[level]);
                    long cost = search.Tree[label].Price * (byWidth ? 1 : demand.Widths[level]);
                    (best, quote.Needs[demand.Index]) = cost < quote.Needs[demand.Index] ? (label, cost) : (best, quote.Needs[demand.Index]);
                }

                if (best != PathTree.None)
                {
                    quote.Choices[demand.Index] = demand.Pair.Add(search.Tree.Links(best)) is Route route ? new(route) : default;
                    effort.Spend(StepsPerLabel);
                }
            }
        }
    }

    /// <summary>Turns the cheapest single path into the demand's need and choice.</summary>
    private void Complete(Demand demand, Quote quote, Tariffs tariffs, Effort effort)
    {
        if (demand.IsProtected)
        {
            // Two relaxations: ignore that the paths are disjoint, or ignore their reach.
            effort.Deadline.ThrowIfPassed();
            int level = demand.Pair.LowestLevel;
            long disjoint = flow.Run(demand.Pair, demand.Protection, tariffs.For(demand.WidthIndices[level], demand.Pair.Bidirectional))!.Value;
            flow.AddTo(demand.Pair);
            quote.Needs[demand.Index] = Math.Max(2 * quote.Needs[demand.Index], disjoint * (quote.Prices.HasSurcharges ? 1 : demand.Widths[level]));
            effort.Spend(graph.LinkCount * StepsPerLabel);
        }

        if (demand.IsProtected || quote.Choices[demand.Index].Working is not Route route || demand.WidthOn(route) > quote.Ceiling)
        {
            ChooseFromPool(demand, quote, effort);
        }
    }

    /// <summary>The prices as the searches take them: for one slot, or with surcharges for one whole width.</summary>
    private sealed class Tariffs(Graph graph, Prices prices, int widths)
    {
        private readonly long[]?[] known = new long[]?[2 * widths];

        public long[] For(int widthIndex, bool bidirectional)
        {
            ref long[]? tariff = ref known[(prices.HasSurcharges ? 2 * widthIndex : 0) + (bidirectional ? 1 : 0)];
            return tariff ??= ParetoSearch.Tariff(graph, link => prices.HasSurcharges ? prices.Of(link, widthIndex) : prices.PerSlot[link], bidirectional);
        }
    }
}
