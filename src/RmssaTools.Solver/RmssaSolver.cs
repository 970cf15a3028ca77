using RmssaTools.Solver.Algorithms;
using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Options;
using RmssaTools.Solver.Published;
using RmssaTools.Solver.Running;

namespace RmssaTools;

/// <summary>Plans a traffic set. Any number of solves may run at once.</summary>
public static class RmssaSolver
{
    // After the search come the shorter routes, and then building and checking the plan. They take about this long for each request.
    private const double RefitSecondsPerRequest = 1e-4;
    private const double BuildSecondsPerRequest = 5e-6;
    private const double MostRefitShare = 0.05;

    // A check that takes this much longer than the limit leaves the bounds unverified, and the plan valid.
    private const double CheckGraceSeconds = 0.3;

    /// <summary>Returns the best plan and a true bound by the time limit. Every plan has passed <see cref="PlanChecker"/>.</summary>
    /// <exception cref="RmssaException">The options do not suit the traffic.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static Plan Solve(TrafficSet trafficSet, SolveOptions? options = null, CancellationToken cancellationToken = default) =>
        Solve(trafficSet, options ?? new(), null, cancellationToken);

    /// <summary>
    /// <paramref name="progress"/> is called from any thread. <paramref name="watch"/> is handed a function that gives the best plan so far,
    /// unchecked, on any thread.
    /// </summary>
    internal static Plan Solve(
        TrafficSet trafficSet, SolveOptions options, Action<SolveProgress>? progress, CancellationToken cancellation, Action<Func<Plan>>? watch = null)
    {
        long start = Stopwatch.GetTimestamp();
        Validate(trafficSet, options);
        Plan plan;
        try
        {
            Run run = Prepare(trafficSet, options, progress, cancellation);
            if (options.AllowBlocking || run.Instance.IsRoutable)
            {
                // With no time for finishing touches, building a plan searches nothing and leaves the run as it is.
                watch?.Invoke(() => Signed(PlanBuilder.Build(run, Deadline.In(0, CancellationToken.None))));
                Execute(run);
            }

            if (run.Board.IsInfeasible && !options.AllowBlocking && !options.AsPublished)
            {
                Shortfall.BoundSlotsNeeded(run);
            }

            plan = Finish(run);
        }
        catch (TimeoutException)
        {
            plan = PlanBuilder.OutOfTime(trafficSet, options, new("Routes", StageOutcome.TimedOut, null, null, Stopwatch.GetElapsedTime(start).TotalSeconds));
        }
        catch (Exception exception) when (NativeFailure.Explain(exception) is RmssaException explained)
        {
            throw explained;
        }

        return Signed(plan);

        Plan Signed(Plan built) => built with { Algorithm = AlgorithmNames.Of(options.Algorithm), Seconds = Stopwatch.GetElapsedTime(start).TotalSeconds };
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
            return KPath.Compare(ks, Routable, run => Finish(run));
        }
        catch (TimeoutException exception)
        {
            throw new RmssaException(ErrorIds.NoPlanInTime, $"'{trafficSet.Name}': {exception.Message}");
        }
        catch (Exception exception) when (NativeFailure.Explain(exception) is RmssaException explained)
        {
            throw explained;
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

        if (options.Objective == PlanObjective.Cost && SolveOptions.HasPublishedForm(options.Algorithm))
        {
            throw new RmssaException(
                ErrorIds.NotSupported, $"{AlgorithmNames.Of(options.Algorithm)} minimises spectrum, and not cost. Use Auto, KPath or FF-G.");
        }
    }

    private static Run Prepare(TrafficSet trafficSet, SolveOptions options, Action<SolveProgress>? progress, CancellationToken cancellation)
    {
        long start = Stopwatch.GetTimestamp();
        double reserve = Math.Min(options.TimeLimitSeconds / 2, trafficSet.Requests.Count * BuildSecondsPerRequest) + RefitSeconds(trafficSet, options);
        var deadline = Deadline.In(options.TimeLimitSeconds - reserve, cancellation);
        try
        {
            Deadline grace = deadline.Later(Toolkit.GraceSeconds);
            return new(new(MenuCatalog.OfAllPaths(trafficSet, options, grace), options), options, deadline, progress) { Started = start };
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

    private static double RefitSeconds(TrafficSet trafficSet, SolveOptions options) =>
        Math.Min(MostRefitShare * options.TimeLimitSeconds, trafficSet.Requests.Count * RefitSecondsPerRequest);

    private static Plan Finish(Run run)
    {
        Deadline limit = run.Deadline.Later(RefitSeconds(run.Instance.Traffic, run.Options));
        Plan plan = PlanBuilder.Build(run, Deadline.In(limit.SecondsLeft + (Toolkit.GraceSeconds / 3), limit.Token));
        using var hurry = new CancellationTokenSource(TimeSpan.FromSeconds(Math.Min(limit.Later(CheckGraceSeconds).SecondsLeft, int.MaxValue / 1000)));
        return PlanChecker.Check(plan, limit.Token, hurry.Token) is { Valid: false } check
            ? throw new RmssaException(ErrorIds.SolverFault, $"'{plan.Name}': the plan failed its check, and is withheld. {check.Violations[0]}")
            : plan;
    }
}
