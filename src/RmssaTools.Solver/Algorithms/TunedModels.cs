using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Published;
using RmssaTools.Solver.Running;

namespace RmssaTools.Solver.Algorithms;

/// <summary>Solves each of the paper's models with the tuned parts, and with CP-SAT for what they leave open.</summary>
internal sealed class TunedModels(Run run, Toolkit toolkit) : IPaperModels
{
    // A stage before the last ends after this much work for each second of the limit, well inside its share of the time.
    // Ending by work and not by the clock keeps a run on one thread repeatable, unless the machine is far slower than that.
    private const double RoutingWork = 0.2 * Effort.Second;
    private const double OtherWork = 0.05 * Effort.Second;

    private Board? latest;

    public bool KeepsLanes => latest is { HasComplete: true, Best.ChangesLanes: false };

    public StageResult Route(bool laneChanges, Deadline deadline) => Solve(BoardFor(new(Spectrum: false, laneChanges)), deadline, RoutingWork);

    public StageResult AssignSpectrum(Deadline deadline)
    {
        if (latest is not { HasComplete: true, Best: Solution routing })
        {
            return StageResult.Skipped;
        }

        var bound = new Bound();
        bound.Raise(Math.Max(routing.Slots, run.Board.Bound.Slots));
        var board = new Board(run.Instance, new(Spectrum: true, routing.ChangesLanes), bound) { Parent = run.Board, FixedRouting = routing };
        return Solve(board, deadline, OtherWork);
    }

    public StageResult SolveWhole(bool laneChanges, Deadline deadline)
    {
        if (laneChanges)
        {
            return Solve(BoardFor(Model.SlcRmssa), deadline, RoutingWork);
        }

        EnsureStarted();
        IEnumerable<Tactic> tactics = run.Options.Algorithm == Algorithm.NodeIlp ? toolkit.NodeType() : toolkit.For(run.Board);
        return StageResult.Of(run.Board, new Portfolio(run.Board, tactics).Run(run.Threads, deadline));
    }

    /// <summary>Only none or some matters to what follows, so this asks for a solution with none.</summary>
    public StageResult RemoveLaneChanges(Deadline deadline)
    {
        Board relaxed = latest!;
        var board = new Board(run.Instance, relaxed.Model with { LaneChanges = false }, run.Board.Bound)
        {
            Parent = run.Board,
            FixedSlots = relaxed.Best!.Slots,
        };
        return Solve(Seeded(board), deadline, OtherWork);
    }

    private Board BoardFor(Model model) => Seeded(new(run.Instance, model, run.Board.Bound) { Parent = run.Board });

    private Board Seeded(Board board)
    {
        EnsureStarted();
        board.Offer(run.Board.Best!);
        if (latest?.Best is Solution earlier)
        {
            board.Offer(earlier);
        }

        return board;
    }

    private void EnsureStarted()
    {
        if (run.Board.Best is null)
        {
            toolkit.Start();
        }
    }

    private StageResult Solve(Board board, Deadline deadline, double workPerSecond)
    {
        latest = board;
        long work = (long)Math.Min(workPerSecond * run.Options.TimeLimitSeconds * run.Threads, long.MaxValue / 2);
        return StageResult.Of(board, new Portfolio(board, toolkit.For(board)).Run(run.Threads, deadline, work));
    }
}
