using RmssaTools.Solver;

namespace RmssaTools;

/// <summary>Plans a traffic set. Any number of solves may run at once.</summary>
public static class RmssaSolver
{
    // Building and checking the plan comes after the search, and takes about this long for each request.
    private const double FinishSecondsPerRequest = 5e-6;

    /// <summary>Returns the best plan and a true bound by the time limit. Every plan has passed <see cref="PlanChecker"/>.</summary>
    /// <exception cref="RmssaException">The options do not suit the traffic.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static Plan Solve(TrafficSet trafficSet, SolveOptions? options = null, CancellationToken cancellationToken = default) =>
        Solve(trafficSet, options ?? new(), null, cancellationToken);

    /// <summary><paramref name="progress"/> is called from any thread.</summary>
    internal static Plan Solve(TrafficSet trafficSet, SolveOptions options, Action<SolveProgress>? progress, CancellationToken cancellation)
    {
        long start = Stopwatch.GetTimestamp();
        Validate(trafficSet, options);
        Plan plan;
        try
        {
            Run run = Prepare(trafficSet, options, progress, cancellation);
            if (options.AllowBlocking || run.Instance.IsRoutable)
            {
                Execute(run);
                Shortfall.Measure(run);
            }

            plan = Checked(PlanBuilder.Build(run), cancellation);
        }
        catch (TimeoutException)
        {
            plan = PlanBuilder.OutOfTime(trafficSet, options, new("Routes", StageOutcome.TimedOut, null, null, Stopwatch.GetElapsedTime(start).TotalSeconds));
        }

        string algorithm = AlgorithmNames.Of(options.Algorithm);
        return plan with { Algorithm = algorithm, Seconds = Stopwatch.GetElapsedTime(start).TotalSeconds };
    }

    internal static IReadOnlyList<KPathComparison> CompareKPaths(
        TrafficSet trafficSet, IReadOnlyList<int> ks, SolveOptions options, Action<SolveProgress>? progress, CancellationToken cancellation)
    {
        Validate(trafficSet, options);
        foreach (int k in ks)
        {
            (options with { K = k }).Validate();
        }

        try
        {
            return KPath.Compare(ks, Routable, run => Checked(PlanBuilder.Build(run), cancellation));
        }
        catch (TimeoutException exception)
        {
            throw new RmssaException(ErrorIds.NoPlanInTime, $"'{trafficSet.Name}': {exception.Message}");
        }

        Run Routable() => Prepare(trafficSet, options, progress, cancellation) is Run run && (options.AllowBlocking || run.Instance.IsRoutable)
            ? run
            : throw new RmssaException(ErrorIds.Infeasible, Solve(trafficSet, options, cancellation).Explanation);
    }

    private static void Validate(TrafficSet trafficSet, SolveOptions options)
    {
        ArgumentNullException.ThrowIfNull(trafficSet);
        options.Validate();
        ExistingRules.Check(trafficSet.Network, options.Existing);
        if (options.AsPublished)
        {
            PublishedModels.RequireSupported(trafficSet, options);
        }
    }

    private static Run Prepare(TrafficSet trafficSet, SolveOptions options, Action<SolveProgress>? progress, CancellationToken cancellation)
    {
        long start = Stopwatch.GetTimestamp();
        double reserve = Math.Min(options.TimeLimitSeconds / 2, trafficSet.Requests.Count * FinishSecondsPerRequest);
        var deadline = Deadline.In(options.TimeLimitSeconds - reserve, cancellation);
        try
        {
            Deadline grace = deadline.Later(Toolkit.GraceSeconds);
            return new(new(trafficSet, options, RouteCatalog.OfAllPaths(trafficSet, grace), grace), options, deadline, progress) { Started = start };
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            throw new TimeoutException("Time ran out before every request had a route. Raise the time limit.");
        }
    }

    private static void Execute(Run run)
    {
        switch (run.Options.Algorithm)
        {
            case Algorithm.Auto:
                Auto.Solve(run);
                break;
            case Algorithm.KPath:
                KPath.Solve(run);
                break;
            case Algorithm.FirstFitGreedy:
                FirstFitGreedy.Solve(run);
                break;
            case var _ when run.Options.AsPublished:
                new PaperAlgorithms(run, new PublishedModels(run)).Solve();
                break;
            default:
                using (var toolkit = new Toolkit(run))
                {
                    new PaperAlgorithms(run, new TunedModels(run, toolkit)).Solve();
                }

                break;
        }
    }

    private static Plan Checked(Plan plan, CancellationToken cancellation) => PlanChecker.Check(plan, cancellation) is { Valid: false } check
        ? throw new RmssaException(ErrorIds.SolverFault, $"'{plan.Name}': the plan failed its check, and is withheld. {check.Violations[0]}")
        : plan;
}
