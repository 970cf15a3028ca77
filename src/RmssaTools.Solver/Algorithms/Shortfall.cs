using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Bounds;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Running;

namespace RmssaTools.Solver.Algorithms;

/// <summary>After any algorithm, says more about traffic that did not all fit.</summary>
internal static class Shortfall
{
    private const string Name = "Slots needed";

    /// <summary>An algorithm stops at the first bound beyond the band. A planner also wants to know how many slots it would take.</summary>
    public static void BoundSlotsNeeded(Run run)
    {
        long start = Stopwatch.GetTimestamp();
        run.Announce(Name);
        using var toolkit = new Toolkit(run);
        new Portfolio(run.Board, toolkit.PriceBounds()) { IgnoresClosing = true }.Run(1, run.Deadline);
        run.Record(Name, StageResult.Of(run.Board, timedOut: false), Stopwatch.GetElapsedTime(start).TotalSeconds);
    }

    /// <summary>Where nearly all fits, the blocking LP prices nothing. The prices behind the bounds for all requests then say more.</summary>
    public static void BoundPartialPlan(Board board, Deadline deadline)
    {
        try
        {
            Prices? costAlone = board.Instance.Objective == Measure.Cost ? new(board.Instance, RoutingLp.CostAlone(board.Instance)) : null;
            Prices?[] known = [board.Bound[Goal.Slots].Proof, costAlone];
            foreach (Prices prices in known.OfType<Prices>())
            {
                new CarryBound(board.Instance, new Pricer(board.Instance).Quote(prices, board.Instance.Slots, new(long.MaxValue, deadline))).Raise(board);
            }
        }
        catch (OperationCanceledException) when (!deadline.Token.IsCancellationRequested)
        {
            // The bounds so far stand.
        }
    }
}
