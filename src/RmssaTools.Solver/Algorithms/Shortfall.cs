namespace RmssaTools.Solver;

/// <summary>An algorithm stops at the first bound beyond the band. A planner also wants to know how many slots it would take.</summary>
internal static class Shortfall
{
    private const string Name = "Slots needed";

    public static void Measure(Run run)
    {
        if (!run.Board.IsInfeasible || run.Options.AllowBlocking || run.Options.AsPublished)
        {
            return;
        }

        long start = Stopwatch.GetTimestamp();
        run.Announce(Name);
        using var toolkit = new Toolkit(run);
        new Portfolio(run.Board, toolkit.PriceBounds()) { IgnoresClosing = true }.Run(1, run.Deadline);
        run.Record(Name, StageResult.Of(run.Board, timedOut: false), Stopwatch.GetElapsedTime(start).TotalSeconds);
    }
}
