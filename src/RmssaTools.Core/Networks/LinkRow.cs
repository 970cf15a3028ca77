namespace RmssaTools;

/// <summary>A link as given, before it has an id. <paramref name="Origin"/> starts each error about it, such as "Row 3".</summary>
internal readonly record struct LinkRow(string Source, string Target, double LengthKm, string Origin)
{
    public LinkPlant Plant { get; init; }

    /// <summary>Two opposite rows with an equal value here are one fibre pair. Null leaves it to <see cref="FiberPairs"/>.</summary>
    public object? Pair { get; init; }

    /// <summary>Each row as a fibre pair: row k becomes links 2k and 2k + 1.</summary>
    public static List<LinkRow> BothWays(IEnumerable<LinkRow> rows) =>
        [.. rows.Select(row => row with { Pair = new OneRow() }).SelectMany(row => new[] { row, row with { Source = row.Target, Target = row.Source } })];

    /// <summary>Each node once, in natural order.</summary>
    public static IEnumerable<string> EndsOf(IEnumerable<LinkRow> rows) =>
        NodeNames.InNaturalOrder(rows.SelectMany(row => new[] { row.Source, row.Target }).Distinct());

    /// <summary>Whether every row has its mirror image, so that the table already lists both directions.</summary>
    public static bool ListBothDirections(IReadOnlyCollection<LinkRow> rows)
    {
        var counts = rows.CountBy(row => (row.Source, row.Target)).ToDictionary();
        return rows.Count > 0 && counts.All(pair => counts.GetValueOrDefault((pair.Key.Target, pair.Key.Source)) == pair.Value);
    }

    /// <summary>Whether <see cref="BothWays"/> made this and the other of one row.</summary>
    public bool IsOneRowWith(LinkRow other) => Pair is OneRow && ReferenceEquals(Pair, other.Pair);

    /// <summary>Typed rows must have a length above zero. Files may join two nodes of one site with 0 km.</summary>
    public void Validate(bool allowZeroLength)
    {
        string? cause =
            string.IsNullOrWhiteSpace(Source) || string.IsNullOrWhiteSpace(Target) ? "a link needs both a Source and a Target"
            : Source == Target ? $"Source and Target are both '{Source}'"
            : !(LengthKm > 0 || (allowZeroLength && LengthKm == 0)) || LengthKm > Limits.LengthKm
                ? Invariant($"LengthKm of '{Source}' to '{Target}' is {LengthKm}, but must be positive and at most {Limits.LengthKm:N0}")
            : null;
        if (cause is not null)
        {
            throw new RmssaException(ErrorIds.InvalidLink, $"{Origin}: {cause}.");
        }
    }

    private sealed class OneRow;
}
