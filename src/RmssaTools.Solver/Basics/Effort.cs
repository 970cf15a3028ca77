namespace RmssaTools.Solver.Basics;

/// <summary>
/// An allowance of work, counted in steps of very roughly a nanosecond. Searches take turns by work and not by the clock,
/// so that one thread does the same things in the same order on every run.
/// </summary>
internal sealed class Effort(long allowed, Deadline deadline)
{
    public const long Millisecond = 1_000_000;
    public const long Second = 1000 * Millisecond;

    public Deadline Deadline { get; } = deadline;

    public long Spent { get; private set; }

    public long Left => Math.Max(0, allowed - Spent);

    public bool Remains => Spent < allowed && !Deadline.Passed;

    public void Spend(long steps) => Spent += steps;

    /// <summary>Runs work on an allowance of its own, which may be more than is left here, and charges what it took.</summary>
    public T Within<T>(long steps, Func<Effort, T> work)
    {
        var part = new Effort(steps, Deadline);
        T result = work(part);
        Spend(part.Spent);
        return result;
    }
}
