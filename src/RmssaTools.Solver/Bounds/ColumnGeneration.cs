namespace RmssaTools.Solver;

/// <summary>Solves <see cref="RoutingLp"/> over all paths and patterns, a round at a time, and takes a bound from each round's prices.</summary>
internal sealed class ColumnGeneration(Instance instance, Bound bound, bool blocking) : IDisposable
{
    // With a row for each demand the LP converges in a few rounds, but beyond this size a row for each source is quicker.
    private const int MostDemandRows = 1500;

    // Wentges smoothing: pricing near the best duals so far keeps them from swinging between a few links.
    private const double Smoothing = 0.8;

    private const double Tolerance = 1e-6;

    private readonly bool bySource = instance.Demands.Length > MostDemandRows;
    private readonly Demand[][] blocks =
        instance.Demands.Length > MostDemandRows ? instance.Fans : Array.ConvertAll(instance.Demands, demand => new[] { demand });
    private readonly PriceBound priceBound = new(instance, bound);
    private readonly Dictionary<int, LanePatternRows.Pattern[]> patterned = [];
    private List<Column> kept = [];
    private RoutingLp? lp;
    private Duals? center;
    private double centerValue;

    /// <summary>The ceiling at which the LP was last solved to the end.</summary>
    public int SolvedAt { get; private set; } = -1;

    /// <summary>At the best duals of the latest trial.</summary>
    public Quote? Best { get; private set; }

    /// <summary>By link, in the latest solution.</summary>
    public double[] Slack { get; private set; } = [];

    public bool IsPatterned(int link) => patterned.ContainsKey(link);

    /// <summary>Starts from routes that are known to be good, and from their link costs.</summary>
    public void Seed(Spread spread)
    {
        if (kept.Count > 0)
        {
            return;
        }

        int variants = bySource ? 1 : instance.Demands.Max(demand => demand.Count);
        for (int block = 0; block < blocks.Length; block++)
        {
            int first = kept.Count;
            for (int variant = 0; variant < Math.Min(variants, blocks[block][0].Count); variant++)
            {
                RouteChoice[] choices = Array.ConvertAll(blocks[block], demand =>
                    new RouteChoice(spread.Routes[demand.Legs[variant]], demand.IsProtected ? spread.Routes[demand.Legs[variant] + 1] : null));
                if (kept.FindIndex(first, column => column.Choices[0] == choices[0]) < 0)
                {
                    kept.Add(new(block, choices));
                }
            }
        }

        double total = spread.Costs.Sum(cost => cost - Spread.HopCost);
        double[] shares = Array.ConvertAll(spread.Costs, cost => (cost - Spread.HopCost) / total);
        center = blocking ? null : new Duals(shares, new double[]?[shares.Length]).Sparse();
    }

    public void AddPatterns(IEnumerable<int> links)
    {
        foreach (int link in links)
        {
            patterned[link] = [];
        }

        SolvedAt = -1;
    }

    /// <summary>Works on the trial in hand, or else starts one at this ceiling. Returns whether the trial has ended.</summary>
    public bool Advance(int ceiling, Effort effort)
    {
        lp ??= Build(ceiling, effort);
        while (effort.Remains)
        {
            if (!Round(lp, effort))
            {
                SolvedAt = lp.Ceiling;
                Dispose();
                return true;
            }
        }

        return false;
    }

    public void Dispose()
    {
        lp?.Dispose();
        lp = null;
    }

    private RoutingLp Build(int ceiling, Effort effort)
    {
        var built = new RoutingLp(instance, blocks, ceiling, blocking, patterned);
        foreach (Column column in kept)
        {
            if (blocks[column.Block].Zip(column.Choices).All(pair => Fits(pair.First, pair.Second.Working) && Fits(pair.First, pair.Second.Backup)))
            {
                built.Add(column);
            }
        }

        centerValue = double.NegativeInfinity;
        if (center is not null)
        {
            Columns(built, Evaluate(built, center, effort)).ForEach(built.Add);
        }

        return built;

        bool Fits(Demand demand, Route? route) => route is null || demand.WidthOn(route) <= ceiling;
    }

    /// <summary>Returns whether another round is needed.</summary>
    private bool Round(RoutingLp current, Effort effort)
    {
        if (!current.Solve(effort))
        {
            // GLOP gave up. The bound so far stands, and the next trial starts afresh.
            effort.Deadline.ThrowIfPassed();
            return false;
        }

        (Duals duals, double[] blockDuals, double value) = (current.ReadDuals(), current.ReadBlockDuals(), current.Value);
        var patterns = patterned.Keys.SelectMany(link => current.Patterns[link]!.Improving(duals.Surcharges[link]!).Select(found => (link, found))).ToList();
        List<Column> columns = center is null || instance.Catalog.IsComplete ? [] : Improving(duals.Towards(center, Smoothing).Sparse());

        // Smoothed duals put a little on many links. The LP's own may prove as much, and name only the links to blame.
        columns.AddRange(Improving(duals));

        // The LP's value only falls, so a large LP stops once no further round could raise the bound.
        bool settled = bySource && !blocking && value <= (bound.Slots - current.Ceiling) * instance.Groups;
        if (settled || value - centerValue < Tolerance || (columns.Count == 0 && patterns.Count == 0))
        {
            Keep(current);
            return false;
        }

        columns.ForEach(current.Add);
        patterns.ForEach(pattern => current.Patterns[pattern.link]!.Add(pattern.found));
        return true;

        List<Column> Improving(Duals at) =>
            Columns(current, Evaluate(current, at, effort)).FindAll(column => Cost(current, column, duals) < blockDuals[column.Block] - Tolerance);
    }

    private void Keep(RoutingLp solved)
    {
        (kept, Slack) = ([.. solved.InUse], solved.ReadSlack());
        foreach (int link in patterned.Keys.ToArray())
        {
            patterned[link] = [.. solved.Patterns[link]!.InUse];
        }
    }

    private Quote Evaluate(RoutingLp current, Duals duals, Effort effort)
    {
        Prices prices = duals.ToPrices(instance);
        Quote quote = priceBound.Pricer.Quote(prices, current.Ceiling, effort);
        var supply = new Supply(instance, prices);
        double value = -(double)supply.Within(current.Ceiling) * prices.Unit;
        foreach (Demand demand in instance.Demands)
        {
            value += demand.Count * Math.Min(current.Penalty(demand), Need(quote, demand));
        }

        if (value >= centerValue - Tolerance)
        {
            (center, centerValue, Best) = (duals, value, quote);
        }

        if (!blocking)
        {
            priceBound.Raise(quote, supply, effort);
        }

        return quote;
    }

    private static double Need(Quote quote, Demand demand) =>
        quote.Needs[demand.Index] < DisjointChoice.Impossible ? quote.Needs[demand.Index] * quote.Prices.Unit : double.PositiveInfinity;

    private List<Column> Columns(RoutingLp current, Quote quote)
    {
        var columns = new List<Column>(blocks.Length);
        for (int block = 0; block < blocks.Length; block++)
        {
            columns.Add(new(block, Array.ConvertAll(blocks[block], Choice)));
        }

        return columns;

        RouteChoice Choice(Demand demand) => Need(quote, demand) < current.Penalty(demand) ? quote.Choices[demand.Index] : default;
    }

    private double Cost(RoutingLp current, Column column, Duals duals)
    {
        double cost = 0;
        for (int index = 0; index < column.Choices.Length; index++)
        {
            (Demand demand, (Route? working, Route? backup)) = (blocks[column.Block][index], column.Choices[index]);
            cost += demand.Count * (working is null ? current.Penalty(demand) : duals.Of(demand, working) + (backup is null ? 0 : duals.Of(demand, backup)));
        }

        return cost;
    }
}
