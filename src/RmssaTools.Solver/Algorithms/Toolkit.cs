namespace RmssaTools.Solver;

/// <summary>The tuned parts for one run. What the LPs have learnt lasts from stage to stage; the searches are made for each board.</summary>
internal sealed class Toolkit : IDisposable
{
    // The first plan tries this many of each request's leanest routes.
    private const int FirstRoutes = 3;

    // A limit too short for even a first plan is overrun by this much, and not answered with nothing.
    public const double GraceSeconds = 0.4;

    private readonly Run run;
    private readonly Guide guide = new();
    private readonly SplitMix64 seeds;
    private readonly ColumnGeneration generation;
    private readonly LinkPrices linkPrices;
    private readonly LanePatterns lanePatterns;
    private readonly CarryPrices carryPrices;

    public Toolkit(Run run)
    {
        (this.run, seeds) = (run, new(run.Options.Seed));
        generation = new(run.Instance, run.Board.Bound, blocking: false);
        linkPrices = new(run.Board.Bound, guide, generation);
        lanePatterns = new(run.Instance, run.Board.Bound, guide, generation, linkPrices);
        carryPrices = new(run.Board, guide);
    }

    private Effort Unhurried => new(long.MaxValue, run.Deadline.Later(GraceSeconds));

    /// <summary>A plan by first fit and a bound from the nodes, in time that grows with the requests.</summary>
    public void Start()
    {
        Instance instance = run.Instance;
        Route[][] pools = Array.ConvertAll(instance.Demands, demand => demand.Pair.Routes);
        Route[][] leanest = Shortlist.Cheapest(instance, pools, new(Array.ConvertAll(instance.Graph.Length, _ => 1.0)), FirstRoutes);
        run.Board.Offer(FirstFit.Plan(instance, leg => leanest[instance.Legs[leg].Demand.Index], Unhurried));
        BoundByNodes();
    }

    public void BoundByNodes() => new PriceBound(run.Instance, run.Board.Bound).RaiseByNodes(Unhurried);

    /// <summary>The quick bounds, which leave the plan as it is.</summary>
    public Tactic[] PriceBounds() => [new LoadSpreader(run.Board, guide, makesPlan: false), linkPrices, carryPrices];

    /// <summary>Every bound that makes no plan.</summary>
    public Tactic[] AllBounds() => [.. PriceBounds(), lanePatterns, new EarliestFit(run.Board), new IntegerRouting(run.Board, guide, Random())];

    /// <summary>The node-type model alone, above the price bound.</summary>
    public Tactic[] NodeType() => [.. PriceBounds(), new ExactSearch(run.Board, guide, Random(), asFlows: true)];

    /// <summary>Everything that can tighten a board, with a search of each kind for each thread.</summary>
    public List<Tactic> For(Board board)
    {
        bool routed = board.FixedRouting is not null;
        List<Tactic> tactics = routed ? [] : [new LoadSpreader(board, guide, makesPlan: true), linkPrices, lanePatterns];
        tactics.AddRange(board.IsBlocking ? [carryPrices] : []);
        for (int thread = 0; thread < run.Threads; thread++)
        {
            tactics.AddRange(routed ? [] : [new Balancing(board, guide, Random())]);
            tactics.AddRange(board.Model.Spectrum ? [new Descent(board, guide, Random())] : []);
            tactics.AddRange(board.IsBlocking ? [new BlockingSearch(board, guide, Random())] : []);
        }

        tactics.AddRange(routed ? [] : [new IntegerRouting(board, guide, Random())]);
        tactics.AddRange(routed || board.Model != Model.Rmssa ? [] : [new EarliestFit(board), new SlotPrices(board, guide), new LaneModel(board, guide, Random())]);
        tactics.Add(new ExactSearch(board, guide, Random()));
        return tactics;
    }

    /// <summary>An LP that a stray worker still holds is left to its finalizer.</summary>
    public void Dispose()
    {
        if (!linkPrices.IsBusy && !lanePatterns.IsBusy && !carryPrices.IsBusy)
        {
            generation.Dispose();
            carryPrices.Dispose();
        }
    }

    private SplitMix64 Random() => new((long)seeds.Next());
}
