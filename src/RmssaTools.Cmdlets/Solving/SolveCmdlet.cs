using System.Diagnostics;

namespace RmssaTools.Cmdlets;

/// <summary>A cmdlet that solves each traffic set in turn, with a progress bar and the stages as verbose output.</summary>
public abstract class SolveCmdlet : PlanningCmdlet
{
    private readonly ProgressBar bar;

    private protected SolveCmdlet() => bar = new(this, ProgressId.Solve);

    private protected delegate T Solver<T>(Action<SolveProgress> report, CancellationToken cancellation);

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public TrafficSet[] TrafficSet { get; set; } = [];

    [Parameter]
    public PathRule PathRule { get; set; }

    private protected abstract void Process(TrafficSet set);

    private protected sealed override void Process() => Array.ForEach(TrafficSet, set => Attempt(() => Process(set), set));

    private protected sealed override void End() => bar.Close();

    private protected SolveOptions OptionsFor(TrafficSet set) => OptionsOn(set.Network) with { PathRule = PathRule };

    /// <param name="set">Named in the progress bar.</param>
    /// <param name="runs">How many times the time limit may be spent.</param>
    /// <param name="solve">Runs on another thread.</param>
    private protected T Solve<T>(TrafficSet set, int runs, Solver<T> solve)
    {
        long started = Stopwatch.GetTimestamp();
        SolveProgress? latest = null;
        return RunSolver(set.Name, cancellation => solve(Report, cancellation), Tick);

        void Tick() => Draw(set, Volatile.Read(ref latest), Stopwatch.GetElapsedTime(started).TotalSeconds / (runs * TimeLimitSeconds));

        void Report(SolveProgress progress)
        {
            Volatile.Write(ref latest, progress);
            if (progress.Finished is Stage stage)
            {
                Detail(Invariant($"{set.Name}: {stage.Name}: {stage.Outcome} in {stage.Seconds:0.000} s{Standing(stage.MaxSlotIndex, stage.LowerBound)}"));
            }
        }
    }

    private static string Standing(int? plan, int? bound) =>
        (plan is null ? "" : Invariant($", plan {plan}")) + (bound is null or < 0 ? "" : Invariant($", bound {bound}"));

    private void Draw(TrafficSet set, SolveProgress? progress, double shareOfTime)
    {
        string status = progress is null ? "starting" : progress.Stage + Standing(progress.MaxSlotIndex, progress.LowerBound);
        bar.Show($"Solving {set.Name}", status, shareOfTime);
    }
}
