using System.Diagnostics;

namespace RmssaTools.Operations;

/// <summary>One run of an operation: its options, its clock, and where its news goes. Any thread may call it.</summary>
internal sealed class Job(SolveOptions options, CancellationToken cancellation = default)
{
    private readonly long started = Stopwatch.GetTimestamp();

    /// <summary>The time limit is for the whole operation.</summary>
    public SolveOptions Options => options;

    public Deadline Deadline { get; } = Deadline.In(options.TimeLimitSeconds, cancellation);

    public CancellationToken Cancellation => cancellation;

    public double Seconds => Stopwatch.GetElapsedTime(started).TotalSeconds;

    /// <summary>Takes a few words on where the work stands.</summary>
    public Action<string> Report { get; init; } = _ => { };

    public Action<string> Warn { get; init; } = _ => { };
}
