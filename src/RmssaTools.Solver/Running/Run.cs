using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Problem;

namespace RmssaTools.Solver.Running;

/// <summary>How a stage ended, with the bounds on its own model as slot counts, one more than the indices that users see.</summary>
internal readonly record struct StageResult(StageOutcome Outcome, int? LowerSlots = null, int? Slots = null)
{
    public static StageResult Skipped => new(StageOutcome.Skipped);

    public static StageResult Of(Board board, bool timedOut)
    {
        bool partial = board.IsBlocking && board.Best is not null;
        StageOutcome outcome = !board.IsClosed ? (timedOut ? StageOutcome.TimedOut : StageOutcome.Open)
            : board.HasComplete || partial ? StageOutcome.Solved
            : StageOutcome.Infeasible;
        int lower = partial ? (int)board.Bound[new(Measure.Slots, Partial: true)].Value : board.Bound.Slots;
        int? slots = board.HasComplete || partial ? board.Best!.Slots : null;

        // A relaxation shares the whole problem's bound, which can lie above its own optimum.
        return new(outcome, board.Model != Model.Rmssa && slots < lower ? slots : lower, slots);
    }
}

/// <summary>One solve of one instance: its best plan, its bound, its clock and the record of its stages.</summary>
internal sealed class Run
{
    private readonly Action<SolveProgress>? progress;
    private string current = "";

    // Replaced and never changed, since a checkpoint reads it from another thread.
    private Stage[] stages = [];

    public Run(Instance instance, SolveOptions options, Deadline deadline, Action<SolveProgress>? progress = null, Board? parent = null)
    {
        (Options, Deadline, this.progress) = (options, deadline, progress);
        Board = new(instance, Model.Rmssa, new(() => Report()), _ => Report()) { Parent = parent };
        if (instance.RequestCount == 0)
        {
            Board.Offer(Solution.WithSpectrum(instance, []));
        }
    }

    public Instance Instance => Board.Instance;

    public SolveOptions Options { get; }

    public int Threads => Options.Threads ?? Math.Min(Environment.ProcessorCount, SolveOptions.MostThreads);

    public Deadline Deadline { get; }

    /// <summary>When the solve began. The first stage's time includes finding the routes.</summary>
    public long Started { get; init; } = Stopwatch.GetTimestamp();

    /// <summary>Of the whole problem. Its bound must hold over all paths that the instance allows.</summary>
    public Board Board { get; }

    /// <summary>The same requests with fewer options, if the plan must keep to those.</summary>
    public Instance? Candidates { get; set; }

    public IReadOnlyList<Stage> Stages => stages;

    /// <summary>Runs a stage on a share of the time left, or records it as skipped if the problem is closed or it is not needed.</summary>
    public StageResult Stage(string name, double share, Func<Deadline, StageResult> solve, bool needed = true)
    {
        Deadline.Token.ThrowIfCancellationRequested();
        long start = stages.Length == 0 ? Started : Stopwatch.GetTimestamp();
        StageResult result = StageResult.Skipped;
        if (needed && !Board.IsClosed)
        {
            Announce(name);
            result = OrTimedOut(solve, Deadline.Share(share));
        }

        Record(name, result, Stopwatch.GetElapsedTime(start).TotalSeconds);
        return result;
    }

    /// <summary>Names the work in progress.</summary>
    public void Announce(string name)
    {
        current = name;
        Report();
    }

    public void Record(string name, StageResult result, double seconds)
    {
        stages = [.. stages, new(name, result.Outcome, result.LowerSlots - 1, result.Slots - 1, seconds)];
        current = name;
        Report(stages[^1]);
    }

    private StageResult OrTimedOut(Func<Deadline, StageResult> solve, Deadline deadline)
    {
        try
        {
            return solve(deadline);
        }
        catch (OperationCanceledException) when (!Deadline.Token.IsCancellationRequested)
        {
            return new(StageOutcome.TimedOut);
        }
    }

    private void Report(Stage? finished = null)
    {
        if (progress is not null)
        {
            StageResult state = StageResult.Of(Board, timedOut: false);
            progress(new(current, (state.LowerSlots ?? 0) - 1, state.Slots - 1, finished));
        }
    }
}
