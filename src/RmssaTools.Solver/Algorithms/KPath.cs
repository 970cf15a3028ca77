namespace RmssaTools.Solver;

/// <summary>The k-path model: the same problem over K candidate paths a pair. Its own bound says nothing about other paths.</summary>
internal static class KPath
{
    private const double PricesShare = 0.2;

    // The last stage only decides whether the plan may be called optimal, so it gets little work.
    private const long BoundWork = Effort.Second;

    public static void Solve(Run run)
    {
        using var toolkit = new Toolkit(run);
        run.Stage("Link prices", PricesShare, toolkit.BoundByPrices);
        run.Stage("k-path model", 1, deadline => SolveCandidates(run, run.Options.K, deadline));
        run.Stage("Bound over all paths", 1, deadline => StageResult.Of(run.Board, new Portfolio(run.Board, toolkit.AllBounds()).Run(1, deadline, BoundWork)));
    }

    /// <summary>Offers its plans to the run, and returns the bounds of the k-path model itself.</summary>
    public static StageResult SolveCandidates(Run run, int k, Deadline deadline)
    {
        (Instance whole, RouteCatalog all) = (run.Instance, run.Instance.Catalog);
        var candidates = new CandidatePaths(whole.Graph, k, run.Options.PathRule, deadline.Later(Toolkit.GraceSeconds));
        RouteCatalog catalog = all.Restrict(whole.Traffic, pair => candidates.Of(pair, all.IsComplete));

        // The same requests are routable in both, so the legs of the two instances match.
        var restricted = new Run(new(whole.Traffic, run.Options, catalog), run.Options, deadline, parent: run.Board);
        restricted.Board.Bound.Raise(run.Board.Bound.Slots);
        Auto.Solve(restricted);
        if (all.IsComplete && catalog.RouteCount == all.RouteCount)
        {
            Bound bound = restricted.Board.Bound;
            run.Board.Bound.Raise(bound.Slots);
            run.Board.Bound.LimitKbps(bound.Kbps);
            run.Board.Bound.RaisePartial(bound.PartialSlots);
        }

        return StageResult.Of(restricted.Board, timedOut: true);
    }

    /// <summary>Each K and then the node-type model, which starts from the best of their plans. Each has the whole time limit.</summary>
    public static List<KPathComparison> Compare(IReadOnlyList<int> ks, Func<Run> start, Action<Run> check)
    {
        var rows = new List<KPathComparison>();
        var plans = new List<Solution>();
        foreach (int? k in ks.Cast<int?>().Append(null))
        {
            long began = Stopwatch.GetTimestamp();
            Run run = start();
            StageResult result = k is int paths
                ? run.Stage(Invariant($"K = {paths}"), 1, deadline => SolveCandidates(run, paths, deadline))
                : SolveAllPaths(run, plans);
            result = result.Outcome == StageOutcome.Skipped ? StageResult.Of(run.Board, timedOut: true) : result;
            check(run);
            plans.AddRange(run.Board.Best is Solution best ? [best] : []);
            rows.Add(new()
            {
                Name = run.Instance.Traffic.Name,
                Model = k is null ? RoutingModel.Node : RoutingModel.KPath,
                K = k,
                MaxSlotIndex = result.Slots - 1,
                LowerBound = (result.LowerSlots ?? 0) - 1,
                Solved = result.Outcome is StageOutcome.Solved or StageOutcome.Infeasible,
                Seconds = Stopwatch.GetElapsedTime(began).TotalSeconds,
            });
        }

        return rows.ConvertAll(row => row with { ExcessSlots = row.MaxSlotIndex - rows[^1].MaxSlotIndex });
    }

    private static StageResult SolveAllPaths(Run run, List<Solution> plans)
    {
        plans.ForEach(run.Board.Offer);
        Auto.Solve(run);
        return StageResult.Of(run.Board, timedOut: true);
    }
}
