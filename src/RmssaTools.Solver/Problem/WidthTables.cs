namespace RmssaTools.Solver;

/// <summary>A request's widths by reach level. Equal tables are one array, so that they can be compared by reference.</summary>
internal sealed class WidthTables(Transmission transmission) : IEqualityComparer<int[]>
{
    private readonly Dictionary<(double Gbps, int LowestLevel), int[]> byRate = [];
    private HashSet<int[]>? distinct;

    /// <summary>The levels below the lowest, which no path has, repeat its width.</summary>
    public int[] Of(double gbps, int lowestLevel)
    {
        if (!byRate.TryGetValue((gbps, lowestLevel), out int[]? widths))
        {
            Transmission.Format[] formats = transmission.FormatsByLevel(gbps);
            int[] made = [.. formats.Select((_, level) => formats[Math.Max(level, lowestLevel)].Width)];
            (distinct ??= new(this)).Add(made);
            distinct.TryGetValue(made, out widths);
            byRate[(gbps, lowestLevel)] = widths!;
        }

        return widths!;
    }

    public bool Equals(int[]? x, int[]? y) => x.AsSpan().SequenceEqual(y);

    public int GetHashCode(int[] widths) => widths.Aggregate(0, HashCode.Combine);
}
