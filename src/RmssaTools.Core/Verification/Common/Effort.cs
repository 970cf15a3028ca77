namespace RmssaTools.Verification;

/// <summary>Limits the searches of one check. It counts their steps and not the time, so that a plan gets the same verdict on every machine.</summary>
internal sealed class Effort(int requests, CancellationToken cancellation)
{
    /// <summary>The most for one question about one request: a few seconds.</summary>
    public const long MostSteps = 10_000_000;

    private const long StepsForCheck = 10 * MostSteps;
    private const long StepsForEachRequest = 10_000;

    private long leftInCheck = StepsForCheck + (requests * StepsForEachRequest);
    private long left;

    public CancellationToken Cancellation => cancellation;

    /// <summary>The last search was cut short, so finding nothing says nothing.</summary>
    public bool IsSpent => left < 0;

    public void Allow(long steps)
    {
        cancellation.ThrowIfCancellationRequested();
        left = Math.Min(steps, leftInCheck);
    }

    /// <summary>For a search that has outgrown its memory.</summary>
    public void GiveUp() => left = -1;

    /// <summary>False once the steps that were allowed are used up.</summary>
    public bool Spend(int steps)
    {
        cancellation.ThrowIfCancellationRequested();
        (left, leftInCheck) = (left - steps, leftInCheck - steps);
        return left >= 0;
    }
}
