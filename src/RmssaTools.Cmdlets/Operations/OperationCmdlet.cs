using Job = RmssaTools.Operations.Job;

namespace RmssaTools.Cmdlets;

/// <summary>A cmdlet that answers a question about a live network within a time limit, with a progress bar.</summary>
public abstract class OperationCmdlet : RmssaCmdlet
{
    // Any id but 0, which a script's own Write-Progress takes by default.
    private const int ProgressId = 9712;

    private static readonly SolveOptions Defaults = new();

    private protected OperationCmdlet()
    {
    }

    [Parameter]
    public double TimeLimitSeconds { get; set; } = Defaults.TimeLimitSeconds;

    [Parameter]
    public int? Threads { get; set; }

    [Parameter]
    public int Seed { get; set; } = Defaults.Seed;

    private protected SolveOptions Options => new() { TimeLimitSeconds = TimeLimitSeconds, Threads = Threads, Seed = Seed };

    private protected override void Begin() => Options.Validate();

    /// <param name="activity">Heads the progress bar, such as "Updating Q1".</param>
    /// <param name="options">For the job.</param>
    /// <param name="work">Runs on another thread.</param>
    private protected T Run<T>(string activity, SolveOptions options, Func<Job, T> work)
    {
        (string status, Job? job, ProgressRecord? bar) = ("starting", null, null);
        try
        {
            return RunSolver(activity, cancellation => work(job = new(options, cancellation) { Report = Report, Warn = Warn }), Draw);
        }
        finally
        {
            if (bar is not null && !Stopping)
            {
                bar.RecordType = ProgressRecordType.Completed;
                WriteProgress(bar);
            }
        }

        void Report(string news)
        {
            Volatile.Write(ref status, news);
            Detail($"{activity}: {news}");
        }

        void Draw() => WriteProgress(
            bar = new(ProgressId, activity, Volatile.Read(ref status)) { PercentComplete = (int)Math.Min(100, 100 * (job?.Seconds ?? 0) / TimeLimitSeconds) });
    }
}
