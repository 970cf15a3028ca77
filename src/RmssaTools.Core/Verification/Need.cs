namespace RmssaTools.Verification;

/// <summary>The least that the requests must pay at a proof's prices, if no lightpath is wider than the slots on trial.</summary>
internal sealed class Need
{
    private const long Infinite = CheapestPaths.Infinite;

    private readonly Audit audit;
    private readonly PriceTable prices;
    private readonly int slots;

    // Modulations by falling rate, which is by rising width for every request.
    private readonly int[] narrowestFirst;

    // By shape.
    private readonly Dictionary<int, CheapestPaths> searches = [];

    public Need(Audit audit, PriceTable prices, int slots)
    {
        (this.audit, this.prices, this.slots) = (audit, prices, slots);
        narrowestFirst = [.. Enumerable.Range(0, audit.Graph.Reach.Length).OrderByDescending(index => audit.Network.Modulations[index].GbpsPerCarrier)];
    }

    /// <summary>The request, if any, that <see cref="Of"/> found to have no place at any price.</summary>
    public int? Misfit { get; private set; }

    /// <summary>
    /// The need of these requests, or as much of it as passes <paramref name="supply"/>: protected requests start from a cheap
    /// estimate, and get dearer ones only while those are needed. <see cref="Int128.MaxValue"/> if one request cannot be placed.
    /// </summary>
    public Int128 Of(int[] requests, Int128 supply)
    {
        Demand[] demands = Array.ConvertAll(requests, audit.DemandOf);
        int[] order = [.. Enumerable.Range(0, requests.Length)];
        Array.Sort(Array.ConvertAll(demands, demand => demand.SearchOrder), order);
        List<Pair> pairs = [];
        Int128 total = 0;
        foreach (int index in order)
        {
            (Demand demand, double gbps) = (demands[index], audit.Requests[requests[index]].Gbps);
            long price = CheapestPath(demand, gbps, out Tariff? narrowest);
            if (narrowest is null)
            {
                Misfit = requests[index];
                return Int128.MaxValue;
            }

            total += price;
            if (demand.Protection != Protection.None)
            {
                total += price;
                pairs.Add(new(requests[index], demand, gbps, narrowest) { Price = 2 * price });
            }
        }

        if (pairs.Count > 0 && total <= supply)
        {
            var flow = new DisjointFlow(audit.Graph);
            var exact = new DisjointPairs(audit.Graph, audit.Cancellation);
            total = Raise(total, supply, pairs, pair => pair.Narrowest.Scaled(flow.Cheapest(pair.Demand, pair.Narrowest.Shape)));
            total = Raise(total, supply, pairs, pair => exact.Cheapest(pair.Demand, path => PathPrice(pair, path)) ?? 0);
        }

        return total;
    }

    /// <summary>Lifts each pair's price to a further lower bound on it, until the total passes the supply.</summary>
    private Int128 Raise(Int128 total, Int128 supply, List<Pair> pairs, Func<Pair, long> bound)
    {
        var known = new Dictionary<(Demand, double), long>();
        for (int index = 0; index < pairs.Count && total <= supply; index++)
        {
            audit.Cancellation.ThrowIfCancellationRequested();
            Pair pair = pairs[index];
            if (!known.TryGetValue((pair.Demand, pair.Gbps), out long price))
            {
                known[(pair.Demand, pair.Gbps)] = price = Math.Max(pair.Price, bound(pair));
            }

            if (price == Infinite)
            {
                Misfit = pair.Request;
                return Int128.MaxValue;
            }

            (total, pair.Price) = (total + price - pair.Price, price);
        }

        return total;
    }

    /// <summary><paramref name="narrowest"/> is the tariff of the narrowest modulation that has a path, and null if none has.</summary>
    private long CheapestPath(Demand demand, double gbps, out Tariff? narrowest)
    {
        narrowest = null;
        long best = Infinite;

        // No row prices a width of 0, so its cheapest paths are the shortest.
        PathCost[] shortest = Search(prices.For(0, demand.Bidirectional)).From(demand.Source);
        long reached = -1;
        foreach (int modulation in narrowestFirst)
        {
            // A wider lightpath pays no less on any link, so it can only gain from a longer reach.
            long reach = audit.Graph.Reach[modulation];
            if (reach <= reached || reach < shortest[demand.Destination].Length)
            {
                continue;
            }

            long width = audit.Widths.Slots(gbps, modulation);
            if (width > slots)
            {
                break;
            }

            Tariff tariff = prices.For(width, demand.Bidirectional);
            CheapestPaths search = Search(tariff);
            long floor = tariff.Scaled(search.From(demand.Source)[demand.Destination].Price);
            best = floor < best ? Math.Min(best, tariff.Scaled(search.Within(demand.Source, demand.Destination, reach, shortest))) : best;
            (narrowest, reached) = (narrowest ?? tariff, reach);
            if (best <= floor)
            {
                break;
            }
        }

        return best;
    }

    private CheapestPaths Search(Tariff tariff) => searches.TryGetValue(tariff.ShapeId, out CheapestPaths? search)
        ? search
        : searches[tariff.ShapeId] = new(audit.Graph, tariff.Shape, audit.Cancellation);

    /// <summary>At the narrowest modulation that reaches, as no wider one is cheaper.</summary>
    private long PathPrice(Pair pair, SimplePath path)
    {
        foreach (int modulation in narrowestFirst)
        {
            if (path.Length <= audit.Graph.Reach[modulation] && audit.Widths.Slots(pair.Gbps, modulation) is long width && width <= slots)
            {
                Tariff tariff = prices.For(width, pair.Demand.Bidirectional);
                long price = 0;
                foreach (int link in path.Links)
                {
                    price += tariff.Shape[link];
                }

                return tariff.Scaled(price);
            }
        }

        return Infinite;
    }

    /// <summary>A protected request, and the best lower bound so far on what its two paths pay.</summary>
    private sealed record Pair(int Request, Demand Demand, double Gbps, Tariff Narrowest)
    {
        public long Price { get; set; }
    }
}
