namespace RmssaTools.Formats.Tables;

/// <summary>Decides whether 1,234 or 1.234 is a fraction or a thousand, from the other numbers in the table.</summary>
internal sealed class DecimalMarks(Table table)
{
    private readonly Dictionary<int, Evidence> byColumn = [];
    private readonly bool ours = table.IsOurs;
    private readonly HashSet<char> warned = [];

    /// <summary>The value of an ambiguous number, or null if nothing settles it.</summary>
    public double? Resolve(NumberText number, string text, TableRow row, int column)
    {
        char written = text.Contains(',') ? ',' : '.';
        double fraction = (written == ',' ? number.WithComma : number.WithPoint) ?? 0;
        if (written == '.' && table.PointIsDecimal && (table.Verbatim || !Of(column).Marks.Contains(',')))
        {
            return fraction;
        }

        // Our own files have no thousands separators, also after Export-Csv has written them again in another culture.
        Evidence own = Of(column);
        if (ours && own.Marks.Count == 0)
        {
            return fraction;
        }

        HashSet<char> marks = own.Marks.Count > 0 ? own.Marks : [.. Enumerable.Range(0, table.Columns.Count).SelectMany(other => Of(other).Marks)];
        if (marks.Count > 0)
        {
            return marks.Count > 1 ? null : marks.Contains(',') ? number.WithComma : number.WithPoint;
        }

        // Whoever writes 600 for a whole number does not write 1.200 for a fraction.
        bool paddedAmongWholes = own.HasWhole && text.Last(char.IsDigit) == '0';
        bool likely = written == table.LikelyDecimalMark;
        bool thousands = !likely && (paddedAmongWholes || (written == ',' && table.CommaIsThousands));
        if (!thousands && (!likely || paddedAmongWholes))
        {
            return null;
        }

        if (warned.Add(written))
        {
            string reading = thousands ? "a thousands separator, not as a decimal mark" : "a decimal mark, not as a thousands separator";
            table.Warn($"{table.Origin(row)}: '{written}' in {CellText.Quote(text)} is read as {reading}.");
        }

        return !thousands ? fraction : written == ',' ? number.WithPoint : number.WithComma;
    }

    private Evidence Of(int column)
    {
        if (!byColumn.TryGetValue(column, out Evidence? evidence))
        {
            NumberText[] numbers = [.. table.Rows.Select(row => row[column]).OfType<string>().Select(NumberText.Parse)];
            byColumn[column] = evidence = new(
                [.. numbers.Select(number => number.Mark).OfType<char>()],
                numbers.Any(number => number.WithPoint is not null && number.WithPoint == number.WithComma));
        }

        return evidence;
    }

    private sealed record Evidence(HashSet<char> Marks, bool HasWhole);
}
