namespace RmssaTools.Verification;

/// <summary>Keeps the first faults as sentences, and counts the rest.</summary>
internal sealed class ViolationList(int capacity = ViolationList.ReadableCount)
{
    /// <summary>Enough to see a pattern, and few enough to print.</summary>
    public const int ReadableCount = 100;

    private readonly List<string> kept = [];

    public int Count { get; private set; }

    /// <summary>Further sentences are only counted, so a costly one need not be worked out.</summary>
    public bool Full => Count >= capacity;

    public void Add(FormattableString sentence)
    {
        if (!Full)
        {
            kept.Add(Invariant(sentence));
        }

        Count++;
    }

    /// <summary>Counts a fault that came after the list was <see cref="Full"/>.</summary>
    public void AddUnworded() => Count++;

    public IEnumerable<string> Sentences() => Count > kept.Count ? kept.Append(Invariant($"And {Count - kept.Count:N0} more.")) : kept;
}
