namespace RmssaTools;

/// <summary>Gathers the faults of a table's rows into one error, so that the user can mend them all in one go. It has the first fault's id.</summary>
internal sealed class RowFaults
{
    public const int Most = 40;

    private readonly List<RmssaException> faults = [];

    /// <summary>What <paramref name="read"/> gives for each row, or the error for all the rows at which it fails.</summary>
    public static List<TResult> Select<TRow, TResult>(IEnumerable<TRow> rows, Func<TRow, TResult> read)
    {
        List<TResult> results = [];
        ForEach(rows, row => results.Add(read(row)));
        return results;
    }

    public static void ForEach<TRow>(IEnumerable<TRow> rows, Action<TRow> read)
    {
        var faults = new RowFaults();
        faults.Try(rows, read);
        faults.ThrowIfAny();
    }

    /// <summary>Reads each row, and keeps its fault for <see cref="ThrowIfAny"/>.</summary>
    public void Try<TRow>(IEnumerable<TRow> rows, Action<TRow> read)
    {
        foreach (TRow row in rows)
        {
            Try(row, read);
        }
    }

    /// <summary>What <paramref name="read"/> gives for the rows at which it does not fail. It is lazy, so a later step's faults fall into row order.</summary>
    public IEnumerable<TResult> Sound<TRow, TResult>(IEnumerable<TRow> rows, Func<TRow, TResult> read)
    {
        TResult result = default!;
        Action<TRow> keep = row => result = read(row);
        foreach (TRow row in rows)
        {
            if (Try(row, keep))
            {
                yield return result;
            }
        }
    }

    public void ThrowIfAny()
    {
        if (faults.Count > 0)
        {
            throw faults is [RmssaException only] ? only : Joined();
        }
    }

    private bool Try<TRow>(TRow row, Action<TRow> read)
    {
        try
        {
            read(row);
            return true;
        }
        catch (RmssaException fault) when (fault.ErrorId != ErrorIds.LimitExceeded)
        {
            if (faults.Count == Most)
            {
                throw Joined(Invariant($"There are more faults than these {Most}."));
            }

            faults.Add(fault);
            return false;
        }
    }

    private RmssaException Joined(params string[] ending) =>
        new(faults[0].ErrorId, string.Join(Environment.NewLine, faults.Select(fault => fault.Message).Distinct().Concat(ending)));
}
