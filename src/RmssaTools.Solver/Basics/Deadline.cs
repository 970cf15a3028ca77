namespace RmssaTools.Solver.Basics;

/// <summary>When work must stop: at a time, or when it is cancelled.</summary>
internal sealed class Deadline
{
    // Keeps timestamps and native time limits in range when the limit is infinite.
    private const double LongestSeconds = 1e8;

    private readonly long end;

    private Deadline(long end, CancellationToken token) => (this.end, Token) = (end, token);

    public CancellationToken Token { get; }

    public bool Passed => Token.IsCancellationRequested || Stopwatch.GetTimestamp() >= end;

    public double SecondsLeft => Math.Max(0, (double)(end - Stopwatch.GetTimestamp()) / Stopwatch.Frequency);

    public static Deadline In(double seconds, CancellationToken token = default) =>
        new(Stopwatch.GetTimestamp() + (long)(Math.Min(seconds, LongestSeconds) * Stopwatch.Frequency), token);

    /// <summary>After a fraction of the time that is left.</summary>
    public Deadline Share(double fraction) => In(SecondsLeft * fraction, Token);

    public Deadline Later(double seconds) => new(end + (long)(seconds * Stopwatch.Frequency), Token);

    public Deadline With(CancellationToken token) => new(end, token);

    /// <summary>For work that has nothing to show until it ends. Whoever set the deadline catches this.</summary>
    public void ThrowIfPassed()
    {
        if (Passed)
        {
            throw new OperationCanceledException();
        }
    }
}
