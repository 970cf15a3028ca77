using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Options;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Running;

namespace RmssaTools.Solver.Search;

/// <summary>
/// Carries as much as fits the band. A request is worth its rate less a part of what its option takes of the scarce links. A move gives any request
/// any option, at the starts where it ejects the least worth, and is accepted by the Metropolis rule. Each cooling is longer than the last.
/// </summary>
internal sealed class Annealing(Board board, Guide guide, SplitMix64 random) : Tactic("Blocking search")
{
    private const int MostLegs = 16;
    private const double MeanWorth = 1000;

    // At the start and at the end of a cooling: the temperature as a part of the mean worth, and the part of an option's price that counts.
    private const double FirstTemperature = 0.1;
    private const double LastTemperature = 0.016;
    private const double FirstThrift = 0.8;
    private const double LastThrift = 0.4;
    private const int Phases = 64;
    private const long FirstMovesPerLeg = 64;

    // Only the longest cooling counts in the end, so the earlier ones must take a small part of the time.
    private const int Lengthening = 4;

    // The LP leaves most links free. The smooth link costs tell such options apart, and on average weigh this part of the mean worth.
    private const double SmoothPart = 0.1;

    private readonly Instance instance = board.Instance;
    private readonly int[] groups = Layout.NewGroups(board.Instance);
    private Cooling? cooling;
    private long movesPerPhase = Math.Max(1, FirstMovesPerLeg * board.Instance.LegCount / Phases);
    private double movesPerSecond = double.PositiveInfinity;

    public override bool IsReady => guide.Spread is not null && board.Best is not null && board.Goal == Goal.Blocked;

    // While everything may still fit, the ejection search has the better chance.
    public override double Share => board.IsInfeasible ? 2 : 0.5;

    public override void Work(Effort effort)
    {
        long started = Stopwatch.GetTimestamp(), moves = 0;
        for (int unsaved = 0; effort.Remains && IsReady; unsaved++, moves++)
        {
            Cooling current = cooling ??= Start(effort);
            if (current.Moves++ % current.MovesPerPhase == 0)
            {
                Cool(current);
            }

            Move(current);
            effort.Spend(100 + current.Layout.Packing.TakeSteps());

            // Copying a plan costs as much as a move for every few legs.
            bool ends = current.Moves == Phases * current.MovesPerPhase;
            if (current.Worth > board.MostWorth && (unsaved * 50 >= instance.LegCount || ends || !effort.Remains || current.Worth == instance.TotalWorth))
            {
                board.Offer(current.Layout.ToSolution());
                unsaved = 0;
            }

            cooling = ends ? null : current;
        }

        movesPerSecond = moves / Stopwatch.GetElapsedTime(started).TotalSeconds;
    }

    private Cooling Start(Effort effort)
    {
        Leg[][] usable = Shortlist.Usable(instance, null, instance.Slots, inOneGroup: true);
        var smooth = new OptionCosts(guide.Spread!.Costs);
        double typical = guide.Spread.Options.Average(smooth.Of), perWorth = MeanWorth * instance.RequestCount / instance.TotalWorth;
        Prices? duals = guide[Measure.Blocked];
        double dualScale = (duals?.Unit ?? 0) * MeanWorth * instance.RequestCount / instance.LegCount;
        var costs = new OptionCosts(smooth.PerSlot, SmoothPart * MeanWorth / typical, duals, dualScale)
        {
            PerCost = SmoothPart * MeanWorth / instance.TypicalCost,
        };
        Option[][] options = Shortlist.Cheapest(instance, usable, costs, MostLegs, effort.Deadline);
        effort.Spend(Shortlist.Steps(instance));

        // A cooling that the time limit would cut short is of no use, so the last one takes what time there is.
        double affordable = 0.9 * effort.Deadline.SecondsLeft * movesPerSecond / Phases;
        long length = (long)Math.Max(1, affordable < 2.0 * Lengthening * movesPerPhase ? affordable : movesPerPhase);
        movesPerPhase *= Lengthening;
        Solution best = board.Best!;
        return new(new(instance, best.Placements, instance.Slots, slides: false, random), options, costs, perWorth, length) { Worth = best.Worth };
    }

    private void Cool(Cooling current)
    {
        double progress = (double)(current.Moves / current.MovesPerPhase) / (Phases - 1);
        current.Temperature = MeanWorth * FirstTemperature * Math.Pow(LastTemperature / FirstTemperature, progress);
        current.Thrift = double.Lerp(FirstThrift, LastThrift, progress);
        for (int request = 0; request < instance.RequestCount; request++)
        {
            current.Layout.Packing.Weights[request] = current.Layout.OptionOf(request) is Option option ? WeightOf(current, request, option) : 0;
        }
    }

    private uint WeightOf(Cooling current, int request, Option option) =>
        Packing.Weigh(Math.Max(1, (current.PerWorth * instance.DemandOf[request].Worth) - (current.Thrift * current.Costs.Of(option))));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Move(Cooling current)
    {
        (Layout layout, int request) = (current.Layout, random.Below(instance.RequestCount));
        Option[] options = current.Options[instance.DemandOf[request].Index];
        if (options.Length == 0)
        {
            return;
        }

        // Cheap options come first, and are picked more often.
        Option option = options[(int)(options.Length * random.Fraction() * random.Fraction())];
        (uint weight, bool carried) = (WeightOf(current, request, option), layout.IsWhole(request));
        long allowance = weight - (carried ? layout.Packing.Weights[request] : 0L) - (long)(current.Temperature * Math.Log(1 - random.Fraction()));
        if (allowance < 0 || layout.Weigh(request, option, keeps: option != layout.OptionOf(request), allowance + 1, groups) > allowance)
        {
            return;
        }

        layout.Packing.Weights[request] = weight;
        current.Worth += carried ? 0 : instance.DemandOf[request].Worth;
        layout.Disturbed.AddRange(layout.Take(request, option, groups) ? [] : [request]);
        foreach (int ejected in layout.Disturbed)
        {
            layout.Release(ejected);
            current.Worth -= instance.DemandOf[ejected].Worth;
        }

        layout.Disturbed.Clear();
    }

    private sealed record Cooling(Layout Layout, Option[][] Options, OptionCosts Costs, double PerWorth, long MovesPerPhase)
    {
        public long Moves { get; set; }

        public long Worth { get; set; }

        public double Temperature { get; set; }

        public double Thrift { get; set; }
    }
}
