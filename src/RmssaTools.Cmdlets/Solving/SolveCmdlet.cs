using System.Diagnostics;
using RmssaTools.Formats.Existing;

namespace RmssaTools.Cmdlets;

/// <summary>A cmdlet that solves each traffic set in turn, with a progress bar and the stages as verbose output.</summary>
public abstract class SolveCmdlet : RmssaCmdlet
{
    // Any id but 0, which a script's own Write-Progress takes by default.
    private const int ProgressId = 9710;

    private static readonly SolveOptions Defaults = new();

    private SolveOptions options = Defaults;
    private ExistingSources? existing;
    private ProgressRecord? bar;

    private protected SolveCmdlet()
    {
    }

    private protected delegate T Solver<T>(Action<SolveProgress> report, CancellationToken cancellation);

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public TrafficSet[] TrafficSet { get; set; } = [];

    [Parameter]
    public double TimeLimitSeconds { get; set; } = Defaults.TimeLimitSeconds;

    [Parameter]
    public int? Threads { get; set; }

    [Parameter]
    public int Seed { get; set; } = Defaults.Seed;

    [Parameter]
    public PathRule PathRule { get; set; }

    [Parameter]
    public object[]? Existing { get; set; }

    [Parameter]
    [ValidateNotNull]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(NodeCompleter))]
    public string[] RegenerateAt { get; set; } = [];

    /// <summary>Adds the cmdlet's own parameters to the shared ones.</summary>
    private protected abstract SolveOptions Complete(SolveOptions shared);

    private protected abstract void Process(TrafficSet set);

    private protected sealed override void Begin()
    {
        options = Complete(new() { TimeLimitSeconds = TimeLimitSeconds, Threads = Threads, Seed = Seed, PathRule = PathRule, RegenerateAt = RegenerateAt });
        options.Validate();
        existing = this.ReadExisting(Existing, Warn);
    }

    private protected sealed override void Process() => Array.ForEach(TrafficSet, set => Attempt(() => Process(set), set));

    private protected sealed override void End()
    {
        if (bar is not null)
        {
            bar.RecordType = ProgressRecordType.Completed;
            WriteProgress(bar);
        }
    }

    private protected SolveOptions OptionsFor(TrafficSet set) => options with { Existing = existing?.On(set.Network) ?? [] };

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
        bar = new(ProgressId, $"Solving {set.Name}", status) { PercentComplete = (int)Math.Min(100, 100 * shareOfTime) };
        WriteProgress(bar);
    }
}
