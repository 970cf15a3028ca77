namespace RmssaTools.Solver;

/// <summary>After any algorithm, says more about traffic that did not all fit.</summary>
internal static class Shortfall
{
    private const string Name = "Slots needed";

    public static void Measure(Run run)
    {
        if (run.Options.AllowBlocking)
        {
            BoundPartialPlan(run);
        }
        else if (run.Board.IsInfeasible && !run.Options.AsPublished)
        {
            BoundSlotsNeeded(run);
        }
    }

    /// <summary>An algorithm stops at the first bound beyond the band. A planner also wants to know how many slots it would take.</summary>
    private static void BoundSlotsNeeded(Run run)
    {
        long start = Stopwatch.GetTimestamp();
        run.Announce(Name);
        using var toolkit = new Toolkit(run);
        new Portfolio(run.Board, toolkit.PriceBounds()) { IgnoresClosing = true }.Run(1, run.Deadline);
        run.Record(Name, StageResult.Of(run.Board, timedOut: false), Stopwatch.GetElapsedTime(start).TotalSeconds);
    }

    /// <summary>Where nearly all fits, the blocking LP prices nothing. The prices behind the bound for all requests then say more.</summary>
    private static void BoundPartialPlan(Run run)
    {
        if (run.Board.Best is not { IsComplete: false } best || run.Board.Bound.Proven.Proof is not Prices prices)
        {
            return;
        }

        try
        {
            Quote quote = new Pricer(run.Instance).Quote(prices, run.Instance.Slots, new(long.MaxValue, run.Deadline.Later(Toolkit.GraceSeconds / 2)));
            run.Board.Bound.RaisePartial(new CarryBound(run.Instance, quote).SlotsFor(best.Kbps));
        }
        catch (OperationCanceledException) when (!run.Deadline.Token.IsCancellationRequested)
        {
            // The bound so far stands.
        }
    }
}
