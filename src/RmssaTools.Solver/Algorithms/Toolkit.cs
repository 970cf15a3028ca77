using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Bounds;
using RmssaTools.Solver.Models;
using RmssaTools.Solver.Options;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Running;
using RmssaTools.Solver.Search;

namespace RmssaTools.Solver.Algorithms;

/// <summary>The tuned parts for one run. What the LPs have learnt lasts from stage to stage; the searches are made for each board.</summary>
internal sealed class Toolkit : IDisposable
{
    // The first plan tries this many of each request's leanest legs.
    private const int FirstLegs = 3;

    // Where cost is the objective, a typical leg's outweighs the slots of any route.
    private const double SlotsPerTypicalCost = 1e6;

    // A limit too short for even a first plan is overrun by this much, and not answered with nothing.
    public const double GraceSeconds = 0.6;

    private readonly Run run;
    private readonly Guide guide = new();
    private readonly SplitMix64 seeds;
    private readonly ColumnGeneration generation;
    private readonly FlowPrices flowPrices;
    private readonly LinkPrices linkPrices;
    private readonly BandPrices carryPrices;
    private readonly BandPrices fitPrices;
    private readonly BandPrices costPrices;
    private readonly List<Tactic> lpUsers;

    public Toolkit(Run run)
    {
        (this.run, seeds) = (run, new(run.Options.Seed));
        generation = new(run.Instance, run.Board.Bound, Measure.Slots);
        flowPrices = new(run.Board, guide);
        linkPrices = new(run.Board, guide, generation);
        (carryPrices, costPrices) = (new(run.Board, guide, Measure.Blocked), new(run.Board, guide, Measure.Cost));
        fitPrices = new(run.Board, guide, Measure.Blocked, after: carryPrices);
        lpUsers = [linkPrices, carryPrices, fitPrices, costPrices];
    }

    private Effort Unhurried => new(long.MaxValue, run.Deadline.Later(GraceSeconds));

    /// <summary>A plan by first fit and a bound from the nodes, in time that grows with the requests.</summary>
    public void Start()
    {
        (Instance instance, Effort effort) = (run.Instance, Unhurried);
        var area = new OptionCosts(Array.ConvertAll(instance.Graph.Length, _ => 1.0)) { PerCost = SlotsPerTypicalCost / instance.TypicalCost };
        Option[][] leanest = Shortlist.Cheapest(instance, Array.ConvertAll(instance.Demands, demand => demand.Menu.Legs), area, FirstLegs, effort.Deadline);
        run.Board.Offer(FirstFit.Plan(
            instance, request => instance.RivalsOf(request).Length > 0 ? [instance.StartOf(request)] : leanest[instance.DemandOf[request].Index], effort));
        BoundByNodes();
    }

    /// <summary>The bound from the nodes and then from link prices, as a stage of its own.</summary>
    public StageResult BoundByPrices(Deadline deadline)
    {
        BoundByNodes();
        bool timedOut = new Portfolio(run.Board, PriceBounds()).Run(1, deadline);
        return StageResult.Of(run.Board, timedOut) with { Outcome = timedOut ? StageOutcome.TimedOut : StageOutcome.Solved };
    }

    /// <summary>The quick bounds, which leave the plan as it is.</summary>
    public Tactic[] PriceBounds() => [new LoadSpreader(run.Board, guide, makesPlan: false), costPrices, flowPrices, linkPrices, carryPrices];

    /// <summary>Every bound that makes no plan.</summary>
    public Tactic[] AllBounds() => [.. PriceBounds(), .. Patterns(run.Board), new EarliestFit(run.Board), new IntegerRouting(run.Board, guide, Random())];

    /// <summary>The node-type model alone, between the price bound and a first plan.</summary>
    public Tactic[] NodeType() =>
        [new LoadSpreader(run.Board, guide, makesPlan: true), flowPrices, linkPrices, carryPrices, new ExactSearch(run.Board, guide, Random(), asFlows: true)];

    /// <summary>Everything that can tighten a board, with a search of each kind for each thread.</summary>
    public IEnumerable<Tactic> For(Board board)
    {
        Tactic[] exact = [new ExactSearch(board, guide, Random())];
        IEnumerable<Tactic> descents = board.Model.Spectrum ? OnEachThread(() => new Descent(board, guide, Random())) : [];
        if (board.FixedRouting is not null)
        {
            return [.. descents, .. exact];
        }

        Tactic[] wholeOnly = board.Model == Model.Rmssa ? WholeOnly(board) : [];
        var common = new ChannelCommons();
        IEnumerable<Tactic> negotiations = board.Model.Spectrum && Negotiation.Suits(board.Instance)
            ? OnEachThread(() => new Negotiation(board, guide, common, Random()))
            : [];
        Tactic[] blocking = board.IsBlocking ? [carryPrices, fitPrices, .. OnEachThread(() => new Annealing(board, guide, Random()))] : [];
        return
        [
            new LoadSpreader(board, guide, makesPlan: true), costPrices, flowPrices, linkPrices, .. Patterns(board),
            .. OnEachThread(() => new Balancing(board, guide, Random())),
            .. negotiations, .. descents, .. blocking, new IntegerRouting(board, guide, Random()), .. wholeOnly, .. exact,
        ];
    }

    /// <summary>An LP that a stray worker still holds is left to its finalizer.</summary>
    public void Dispose()
    {
        if (!lpUsers.Exists(tactic => tactic.IsBusy))
        {
            generation.Dispose();
            carryPrices.Dispose();
            fitPrices.Dispose();
            costPrices.Dispose();
        }
    }

    /// <summary>These assume spectrum in one group, so their bounds do not hold for the relaxations.</summary>
    private Tactic[] WholeOnly(Board board)
    {
        Tactic[] always = [new EarliestFit(board), new SlotPrices(board, guide), new LaneModel(board, guide, Random())];
        return ClauseLearning.Suits(board.Instance)
            ? [.. always, new ClauseLearning(board, Random(), run.Threads, probes: false), new ClauseLearning(board, Random(), run.Threads, probes: true)]
            : always;
    }

    private void BoundByNodes()
    {
        (Instance instance, Bound bound) = (run.Instance, run.Board.Bound);
        bound.Raise(new(Measure.Cost), instance.Demands.Sum(demand => demand.Menu.LeastCost * demand.Count), new(instance, RoutingLp.CostAlone(instance)));
        new PriceBound(instance, bound).RaiseByNodes(Unhurried);
    }

    /// <summary>It shares the LP of the link prices, so there is none while a stray worker still holds that.</summary>
    private Tactic[] Patterns(Board board)
    {
        Tactic[] patterns = lpUsers.Exists(tactic => tactic is LanePatterns { IsBusy: true }) ? [] : [new LanePatterns(board, guide, generation, linkPrices)];
        lpUsers.AddRange(patterns);
        return patterns;
    }

    /// <summary>More copies than processors would only take memory.</summary>
    private IEnumerable<Tactic> OnEachThread(Func<Tactic> make) => Enumerable.Range(0, Math.Min(run.Threads, Environment.ProcessorCount)).Select(_ => make());

    private SplitMix64 Random() => new((long)seeds.Next());
}
