namespace RmssaTools.Formats.Tables;

/// <summary>A cell that lists sites or links, such as "Ash;Birch", "Ash > Birch" or "Ash-Birch".</summary>
/// <param name="Names">As the network spells them; those that it does not know, as typed.</param>
/// <param name="Unknown">The first name that the network does not know.</param>
internal sealed record NameList(IReadOnlyList<string> Names, string? Unknown)
{
    // Those that contain another come before it.
    private static readonly string[] Separators =
        [";", "<->", "<>", "-->", "->", "=>", "\u2194", "\u2192", ">", "|", ",", "\n", "/", "--", "\u2013", "\u2014", " - ", "-", " to ", " "];

    public static NameList Sites(Column column, TableRow row, Network network) => Read(column, row, name => NodeSpellings.Find(network.Names, name));

    /// <summary>Splits at the first separator that leaves only known names, or else at the one that leaves most.</summary>
    /// <param name="column">Holds text or a real list.</param>
    /// <param name="row">Has a value in the column.</param>
    /// <param name="find">The proper spelling of a name, or null if there is no such name.</param>
    public static NameList Read(Column column, TableRow row, Func<string, string?> find)
    {
        if (column.Items(row) is string[] items)
        {
            return Of(items, find);
        }

        string text = column.Text(row);
        NameList best = Of([text], find);
        int mostKnown = 0;
        foreach (string separator in Separators.Where(separator => text.Contains(separator, StringComparison.Ordinal)))
        {
            if (best.Unknown is null)
            {
                break;
            }

            NameList trial = Of(Split(text, separator, find), find);
            int known = trial.Names.Count(name => find(name) is not null);
            if (known > mostKnown || separator == ";" || (trial.Unknown is null && known > 0))
            {
                (best, mostKnown) = (trial, known);
            }
        }

        return best;
    }

    /// <summary>Whether names that are joined by semicolons come apart again as they were.</summary>
    public static bool FitsCell(IReadOnlyList<string> names, Func<string, string?> find) =>
        names.Count == 0 || (string.Join(';', names).Trim() is var text && (find(text) is string only ? [only] : Split(text, ";", find)).SequenceEqual(names));

    private static NameList Of(IReadOnlyList<string> typed, Func<string, string?> find) =>
        new([.. typed.Select(name => find(name) ?? name)], typed.FirstOrDefault(name => find(name) is null));

    /// <summary>A name may itself hold the separator, so the longest run of pieces that is a name is taken.</summary>
    private static List<string> Split(string text, string separator, Func<string, string?> find)
    {
        const int MostPiecesInName = 6;
        string[] pieces = text.Split(separator);
        List<string> names = [];
        for (int start = 0, count; start < pieces.Length; start += count)
        {
            count = Math.Min(MostPiecesInName, pieces.Length - start);
            while (count > 1 && find(string.Join(separator, pieces, start, count)) is null)
            {
                count--;
            }

            string name = string.Join(separator, pieces, start, count);
            names.Add(find(name) ?? name.Trim());
        }

        names.RemoveAll(name => name.Length == 0);
        return names;
    }
}
