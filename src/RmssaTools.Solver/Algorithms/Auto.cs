using RmssaTools.Solver.Bounds;
using RmssaTools.Solver.Running;

namespace RmssaTools.Solver.Algorithms;

/// <summary>Runs all tuned parts side by side on the whole problem. Each part that had a turn is recorded as a stage.</summary>
internal static class Auto
{
    public static void Solve(Run run)
    {
        using var toolkit = new Toolkit(run);
        run.Stage("First fit", 1, _ =>
        {
            toolkit.Start();
            return StageResult.Of(run.Board, timedOut: false) with { Outcome = StageOutcome.Solved };
        });

        var portfolio = new Portfolio(run.Board, toolkit.For(run.Board), run.Announce);
        bool timedOut = portfolio.Run(run.Threads, run.Deadline);
        CheckableProof.Seek(run.Board, run.Deadline);
        foreach (IGrouping<string, Account> copies in portfolio.Accounts.GroupBy(account => account.Tactic.Name))
        {
            Account latest = copies.MaxBy(account => account.Ended)!;
            StageOutcome outcome = latest.Result.Outcome != StageOutcome.Open ? latest.Result.Outcome
                : latest.Tactic.IsDone ? StageOutcome.Solved
                : timedOut ? StageOutcome.TimedOut
                : StageOutcome.Open;
            run.Record(copies.Key, latest.Result with { Outcome = outcome }, copies.Sum(account => account.Seconds));
        }
    }
}
