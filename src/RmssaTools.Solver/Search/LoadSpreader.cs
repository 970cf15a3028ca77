using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Bounds;
using RmssaTools.Solver.Options;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Running;

namespace RmssaTools.Solver.Search;

/// <summary>
/// Routes the requests so that the links are evenly loaded. A link's cost grows exponentially with its load, ever more steeply,
/// and each request in turn moves to its cheapest option. The costs end close to the LP's prices, at a fraction of the work.
/// </summary>
internal sealed class LoadSpreader(Board board, Guide guide, bool makesPlan) : Tactic("Load spreading")
{
    // A link 1% emptier than the fullest costs this many percent less, in the first pass and in the last.
    private const double FirstSteepness = 4;
    private const double LastSteepness = 60;
    private const int Passes = 10;

    // An average lightpath may change a link's cost by only this part, or the costs would just echo the latest moves.
    private const double LargestChange = 0.2;

    // Where cost is the objective, that of a typical leg counts as this many hops over the fullest link.
    private const double HopsPerTypicalCost = 5;

    private readonly Instance instance = board.Instance;
    private readonly double[] loads = new double[board.Instance.Graph.LinkCount];
    private readonly double[] costs = new double[board.Instance.Graph.LinkCount];
    private readonly double[] growth = new double[board.Instance.Widths.Length];
    private readonly Option[] options = new Option[board.Instance.RequestCount];
    private long[] legCosts = [];
    private double perSlot;

    public override bool IsReady => !IsDone;

    public override bool IsDone => guide.Spread is not null;

    public override void Work(Effort effort)
    {
        for (int request = 0; request < options.Length; request++)
        {
            Shift(options[request] = instance.StartOf(request), 1);
        }

        double meanWidth = instance.Demands.Sum(demand => (double)demand.NarrowestWidth * demand.LegCount) / instance.LegCount;
        double perCost = HopsPerTypicalCost * meanWidth / instance.TypicalCost;
        Scout? scout = instance.IsListed ? null : new(instance);

        // Where flows will find the detours, a few are enough to start from.
        int passesPerScouting = FlowPrices.Suits(instance) ? 3 : 1;
        for (int pass = 0; pass < Passes; pass++)
        {
            Reprice(FirstSteepness * Math.Pow(LastSteepness / FirstSteepness, pass / (Passes - 1.0)), meanWidth);
            var scouted = new OptionCosts(new Spread(options, costs).Costs) { PerCost = instance.Objective == Measure.Cost ? perCost : 0 };
            if (pass % passesPerScouting == 0)
            {
                scout?.Explore(scouted, request => options[request], effort);
            }

            Reroute(perCost, effort);
        }

        Reprice(LastSteepness, meanWidth);
        if (makesPlan)
        {
            board.Offer(FirstFit.Plan(instance, request => [options[request]], effort));
        }

        guide.Spread = new(options, costs);
    }

    private void Reprice(double steepness, double meanWidth)
    {
        var levels = new double[loads.Length];
        instance.Level(loads, board.Bound.Slots, levels);
        double fullest = levels.Max();
        perSlot = Math.Min(steepness / fullest, LargestChange / meanWidth);
        for (int link = 0; link < loads.Length; link++)
        {
            costs[link] = Math.Exp(perSlot * (levels[link] - fullest));
        }

        for (int index = 0; index < growth.Length; index++)
        {
            growth[index] = Math.Exp(Math.Min(perSlot * instance.Widths[index], LastSteepness / 10));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Reroute(double perCost, Effort effort)
    {
        for (int request = 0; request < options.Length; request++)
        {
            effort.Deadline.ThrowIfPassed();
            Menu menu = instance.DemandOf[request].Menu;
            Leg[] pool = menu.Legs;
            legCosts = legCosts.Length < pool.Length ? new long[2 * pool.Length] : legCosts;
            Shift(options[request], -1);
            for (int index = 0; index < pool.Length; index++)
            {
                legCosts[index] = instance.HasRivals && Clashes(request, pool[index])
                    ? Tariff.Impossible
                    : OptionCosts.Whole(CostOf(pool[index]) + (perCost * pool[index].Cost));
            }

            Choice.Cheapest(menu.Terms, pool, legCosts, out Option? cheapest);
            Shift(options[request] = cheapest ?? options[request], 1);
            effort.Spend(pool.Length * 10L);
        }
    }

    private bool Clashes(int request, Leg leg) =>
        leg.Role != Role.Backup && Array.Exists(instance.RivalsOf(request), rival => instance.Clash(request, leg, rival, options[rival]));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double CostOf(Leg leg)
    {
        double cost = 0;
        foreach (Segment segment in leg.Segments)
        {
            double sum = 0;
            foreach (int link in segment.Footprint)
            {
                sum += costs[link];
            }

            cost += (Spread.HopCost * segment.Width * segment.Footprint.Length) + (sum * (growth[segment.Format.WidthIndex] - 1) / perSlot);
        }

        return cost;
    }

    private void Shift(Option option, int sign)
    {
        foreach (Segment segment in option.Segments)
        {
            double factor = sign > 0 ? growth[segment.Format.WidthIndex] : 1 / growth[segment.Format.WidthIndex];
            foreach (int link in segment.Footprint)
            {
                loads[link] += sign * segment.Width;
                costs[link] *= factor;
            }
        }
    }
}
