using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Options;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Running;

namespace RmssaTools.Solver.Algorithms;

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
        Instance whole = run.Instance;
        var candidates = new CandidatePaths(whole.Graph, k, run.Options.PathRule, deadline.Later(Toolkit.GraceSeconds));

        // The same requests have options in both, so the numbers of the two instances match.
        var restricted = new Run(run.Candidates = new(whole.Catalog.Restrict(candidates.LegsOf), run.Options), run.Options, deadline, parent: run.Board);
        restricted.Board.Bound.Raise(run.Board.Bound.Slots);
        Auto.Solve(restricted);
        if (whole.IsListed && whole.Demands.Zip(run.Candidates.Demands).All(both => both.First.Menu.Legs.Length == both.Second.Menu.Legs.Length))
        {
            restricted.Board.Bound.CopyTo(run.Board.Bound, withProofs: false);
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
        plans.ForEach(plan => run.Board.Offer(plan));
        Auto.Solve(run);
        return StageResult.Of(run.Board, timedOut: true);
    }
}
