using Job = RmssaTools.Operations.Job;

namespace RmssaTools.Cmdlets;

/// <summary>A cmdlet that searches within a time limit.</summary>
public abstract class SearchCmdlet : RmssaCmdlet
{
    private static readonly SolveOptions Defaults = new();

    private protected SearchCmdlet()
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

    /// <summary>Answers a question about a live network, with a progress bar.</summary>
    /// <param name="activity">Heads the progress bar, such as "Updating Q1".</param>
    /// <param name="options">For the job.</param>
    /// <param name="work">Runs on another thread.</param>
    private protected T Run<T>(string activity, SolveOptions options, Func<Job, T> work)
    {
        var bar = new ProgressBar(this, ProgressId.Operation);
        string status = "starting";
        Job? job = null;
        try
        {
            return RunSolver(activity, cancellation => work(job = new(options, cancellation) { Report = Report, Warn = Warn }), Draw);
        }
        finally
        {
            bar.Close();
        }

        void Report(string news)
        {
            Volatile.Write(ref status, news);
            Detail($"{activity}: {news}");
        }

        void Draw() => bar.Show(activity, Volatile.Read(ref status), (job?.Seconds ?? 0) / TimeLimitSeconds);
    }
}
