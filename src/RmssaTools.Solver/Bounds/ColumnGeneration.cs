using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Options;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Running;

namespace RmssaTools.Solver.Bounds;

/// <summary>Solves <see cref="RoutingLp"/> over all options and patterns, a round at a time, and takes a bound from each round's prices.</summary>
/// <param name="instance">Gives the demands.</param>
/// <param name="bound">Is raised if the measure is slots.</param>
/// <param name="measure">To minimise.</param>
/// <param name="taken">Leaves out the options with no free blocks beside these. Not for slots, whose bound goes beyond the trial's ceiling.</param>
internal sealed class ColumnGeneration(Instance instance, Bound bound, Measure measure, SlotMasks? taken = null) : IDisposable
{
    // With a row for each demand the LP converges in a few rounds, but beyond this size a row for each source is quicker.
    private const int MostDemandRows = 1500;

    // Wentges smoothing: pricing near the best duals so far keeps them from swinging between a few links.
    private const double Smoothing = 0.8;

    private const double Tolerance = 1e-6;

    // Few of them end with a price, and the others only slow the LP.
    private const int MostCuts = 200;

    private readonly bool bySource = instance.Demands.Length > MostDemandRows;
    private readonly Demand[][] blocks =
        instance.Demands.Length > MostDemandRows ? instance.Fans : Array.ConvertAll(instance.Demands, demand => new[] { demand });
    private readonly PriceBound priceBound = new(instance, bound);
    private readonly Pricer pricer = new(instance, taken);
    private readonly Dictionary<int, LanePatternRows.Pattern[]> patterned = [];
    private readonly List<Cut> cuts = [];
    private List<Column> kept = [];
    private List<(Column Column, double Share)> shares = [];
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

    /// <summary>Starts from options that are known to be good, and from their link costs.</summary>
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
                Option[] choices = Array.ConvertAll(blocks[block], demand => spread.Options[demand.Requests[variant]]);
                if (kept.FindIndex(first, column => column.Choices[0]!.Segments.SequenceEqual(choices[0].Segments)) < 0)
                {
                    kept.Add(new(block, choices));
                }
            }
        }

        double total = spread.Prices.Sum();
        double[] shares = Array.ConvertAll(spread.Prices, price => price / total);
        center = measure == Measure.Slots ? new Duals(shares).Sparse() : measure == Measure.Cost ? RoutingLp.CostAlone(instance) : null;
    }

    public void AddPatterns(IEnumerable<int> links)
    {
        foreach (int link in links)
        {
            patterned[link] = [];
        }

        SolvedAt = -1;
    }

    /// <summary>After a trial, adds the cuts that its solution overfills. Returns whether there were any.</summary>
    public bool AddCuts(Effort effort)
    {
        Cut[] found = cuts.Count < MostCuts ? CutFinder.Overfull(instance, Flows(), SolvedAt, effort) : [];
        cuts.AddRange(found);
        SolvedAt = found.Length > 0 ? -1 : SolvedAt;
        return found.Length > 0;
    }

    /// <summary>Works on the trial in hand, or else starts one at this ceiling. Returns whether the trial has ended.</summary>
    public bool Advance(int ceiling, Effort effort)
    {
        for (lp ??= Build(ceiling, effort); effort.Remains;)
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
        var built = new RoutingLp(instance, blocks, new(ceiling, measure, patterned, cuts), kept.FindAll(Fits));
        centerValue = double.NegativeInfinity;
        if (center is not null)
        {
            Columns(built, Evaluate(built, center, effort)).ForEach(built.Add);
        }

        return built;

        bool Fits(Column column) =>
            Array.TrueForAll(column.Choices, option => option is null || (option.FitsUnder(ceiling) && taken?.HaveRoom(option.Segments, ceiling) != false));
    }

    /// <summary>Returns whether another round is needed.</summary>
    private bool Round(RoutingLp current, Effort effort)
    {
        if (!current.Solve(effort))
        {
            // Now and then GLOP fails on the last basis, and starts afresh. If it fails on that too, the bound so far stands.
            effort.Deadline.ThrowIfPassed();
            (kept, shares) = ([.. current.Columns], []);
            if (!current.HasBasis)
            {
                return false;
            }

            Dispose();
            lp = Build(current.Ceiling, effort);
            return true;
        }

        (Duals duals, double value) = (current.ReadDuals(), current.Value);
        double[] blockDuals = current.ReadBlockDuals(duals);
        var patterns = patterned.Keys.SelectMany(link => current.Patterns[link]!.Improving(duals.Surcharges[link]!).Select(found => (link, found))).ToList();

        // Where a true quote is slow, the options already known are tried first. A row for each source needs the smoothing too much for that.
        List<Column> columns = !bySource && pricer.IsSlow ? Improving(pricer.Quote(new(instance, duals), current.Ceiling, effort, fromPools: true)) : [];
        if (columns.Count == 0)
        {
            columns = center is null || instance.IsListed ? [] : Improving(Evaluate(current, duals.Towards(center, Smoothing).Sparse(), effort));

            // Smoothed duals put a little on many links. The LP's own may prove as much, and name only the links to blame.
            columns.AddRange(Improving(Evaluate(current, duals, effort)));
        }

        // The LP's value only falls, so it stops once no further round could raise the bound. A small one with patterns or cuts goes on,
        // since the exact models then need prices that rule many routes out.
        bool settled = (bySource || patterned.Count + cuts.Count == 0) && measure == Measure.Slots
            && value <= (bound.Slots - current.Ceiling) * instance.Groups;
        if (settled || value - centerValue < Tolerance || (columns.Count == 0 && patterns.Count == 0))
        {
            Keep(current);
            return false;
        }

        columns.ForEach(current.Add);
        patterns.ForEach(pattern => current.Patterns[pattern.link]!.Add(pattern.found));
        return true;

        List<Column> Improving(Quote quote) =>
            Columns(current, quote).FindAll(column => current.CostOf(column, duals) < blockDuals[column.Block] - Tolerance);
    }

    private void Keep(RoutingLp solved)
    {
        (shares, Slack) = (solved.ReadShares(), solved.ReadSlack());
        kept = shares.ConvertAll(share => share.Column);
        foreach (int link in patterned.Keys.ToArray())
        {
            patterned[link] = [.. solved.Patterns[link]!.InUse];
        }
    }

    private Quote Evaluate(RoutingLp current, Duals duals, Effort effort)
    {
        var prices = new Prices(instance, duals);
        Quote quote = pricer.Quote(prices, current.Ceiling, effort);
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

        if (measure == Measure.Slots)
        {
            priceBound.Raise(quote, supply, effort);
        }

        return quote;
    }

    private static double Need(Quote quote, Demand demand) =>
        quote.Needs[demand.Index] < Tariff.Impossible ? quote.Needs[demand.Index] * quote.Prices.Unit : double.PositiveInfinity;

    private List<Column> Columns(RoutingLp current, Quote quote)
    {
        var columns = new List<Column>(blocks.Length);
        for (int block = 0; block < blocks.Length; block++)
        {
            columns.Add(new(block, Array.ConvertAll(blocks[block], Choice)));
        }

        return columns;

        Option? Choice(Demand demand) => Need(quote, demand) < current.Penalty(demand) ? quote.Choices[demand.Index] : null;
    }

    /// <summary>Each segment of the latest solution, with the slots that it takes in all.</summary>
    private List<(Route Route, double Slots)> Flows()
    {
        var flows = new List<(Route, double)>();
        foreach ((Column column, double share) in shares)
        {
            for (int index = 0; share > 0 && index < column.Choices.Length; index++)
            {
                foreach (Segment segment in column.Choices[index] is Option option ? option.Segments : [])
                {
                    flows.Add((segment.Route, share * segment.Width * blocks[column.Block][index].Count));
                }
            }
        }

        return flows;
    }
}
