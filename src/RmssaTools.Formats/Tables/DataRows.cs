using System.Text.RegularExpressions;

namespace RmssaTools.Formats.Tables;

/// <summary>Tells a sheet's data from what people put around it: a row of units, totals, headings, comments and rows not yet filled in.</summary>
internal sealed partial class DataRows
{
    private static readonly Field Numbering = new("Id", "no nr num number row line item index linkid requestid demandid serviceid circuitid ref");

    private readonly Table table;

    // The required columns that hold no quantity, such as the two ends. A row that has them all is data, unless it is commented out.
    private readonly int[][] keys;
    private HashSet<string>? names;

    private DataRows(Table table, Field[] required)
    {
        this.table = table;
        keys = [.. required.Where(field => field.Units == Units.None)
            .Select(field => Enumerable.Range(0, table.Columns.Count).Where(at => field.Match(table.Columns[at]) is not null).ToArray())];
    }

    /// <summary>The table with only its data, and with the units that stood below its header.</summary>
    /// <param name="table">With its header found.</param>
    /// <param name="required">The columns that every row must fill.</param>
    /// <param name="fromFile">Whether the rows are those of a sheet, which may have headings, and not objects.</param>
    public static Table Of(Table table, Field[] required, bool fromFile)
    {
        if (new DataRows(table, required).IsAllData())
        {
            return table;
        }

        table = table with { Rows = [.. table.Rows.Where(row => !row.IsBlank && !IsRemark(row))] };
        return table.IsOurs ? table : new DataRows(table, required).Sift(fromFile);
    }

    /// <summary>Whether a label is such as "Total", "Grand total:" or the "Paris Total" of a spreadsheet's subtotals.</summary>
    public static bool IsTotal(object? label) => label is string text && Total().IsMatch(text.Trim());

    /// <summary>Whether a cell is the sum of others, but for rounding. An empty cell is 0.</summary>
    public static bool AddUp(IEnumerable<object?> parts, object? total) =>
        (CellText.IsBlank(total) ? 0 : NumberIn(total)) is double sum && Math.Abs(parts.Sum(part => NumberIn(part) ?? 0) - sum) <= 1e-3 * sum;

    /// <summary>One warning for all the rows that are skipped for one reason.</summary>
    public static void ReportSkipped(Table table, IReadOnlyList<TableRow> rows, string reason)
    {
        if (rows.Count > 0)
        {
            string others = rows.Count > 1 ? Invariant($" So are {rows.Count - 1} more: {CellText.List(rows.Skip(1).Select(Text))}.") : "";
            table.Warn($"{table.Origin(rows[0])}: {CellText.Quote(Text(rows[0]))} is skipped, since {reason}.{others}");
        }

        static string Text(TableRow row) => string.Join(", ", Filled(row).Select(CellText.Of));
    }

    private static IEnumerable<object?> Filled(TableRow row) => row.Cells.Where(cell => !CellText.IsBlank(cell));

    // A spreadsheet's error values start with # too, and must be reported.
    private static bool StartsWithHash(TableRow row) => row[0] is string first && first.StartsWith('#') && !ErrorValue().IsMatch(first);

    private static bool IsRemark(TableRow row) =>
        row[0] is string first && first is ['#', ..] or ['`', '`', '`', ..] && row.Cells.Skip(1).All(CellText.IsBlank);

    private static double? NumberIn(object? cell) => NumberText.Parse(CellText.Of(cell)).Value;

    private static bool IsVoid(object? cell) => CellText.Key(CellText.Of(cell)).Length == 0;

    [GeneratedRegex(
        @"^(?:(?:grand|sub)[ -]?)?(?:totals?|totale|totaal|sum|summe|somme|suma|gesamt(?:summe|ergebnis)?|average)(?:\z|[ :(])|\stotal:?\z|^[Σ∑]\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Total();

    [GeneratedRegex(@"^#(?:N/A|NV|[A-Z/0]+[!?]|#+)\z")]
    private static partial Regex ErrorValue();

    /// <summary>The usual case, known in one pass. A row of units can only be the first, and a total with both ends filled the last.</summary>
    private bool IsAllData() =>
        keys.Length > 0 && table.Rows is [var first, ..] && !IsUnits(first) && !table.Rows[^1].Cells.Any(IsTotal) && !KeysOf(table.Rows[^1]).All(IsVoid)
        && table.Rows.All(row => IsComplete(row) && !StartsWithHash(row) && !RepeatsHeader(row));

    private Table Sift(bool fromFile)
    {
        TableRow? units = table.Rows is [var first, ..] && IsUnits(first) ? first : null;
        List<TableRow> rows = [.. table.Rows.Skip(units is null ? 0 : 1).Where(row => !RepeatsHeader(row))];
        if (keys.Length > 0)
        {
            rows.RemoveAll(row => !IsComplete(row) && (IsLabelledTotal(row) || IsUnfilled(row) || Filled(row).All(cell => cell is "-")));
            if (rows.Count > 2 && IsSumOfOthers(rows))
            {
                rows.RemoveAt(rows.Count - 1);
            }

            Skip(rows, row => fromFile && IsHeading(row), "it is taken for a heading or a note");
        }

        // Where every row starts with #, that is how the ids are written.
        if (rows.Exists(row => !CellText.IsBlank(row[0]) && !StartsWithHash(row)))
        {
            Skip(rows, row => StartsWithHash(row) && !IsName(row[0]), "it starts with #");
        }

        return table with { Rows = rows, UnitRow = units };
    }

    private void Skip(List<TableRow> rows, Predicate<TableRow> skips, string reason)
    {
        List<TableRow> skipped = rows.FindAll(skips);
        if (skipped.Count > 0)
        {
            ReportSkipped(table, skipped, reason);
            rows.RemoveAll(skips);
        }
    }

    private bool IsComplete(TableRow row)
    {
        foreach (int[] places in keys)
        {
            object? key = null;
            foreach (int at in places)
            {
                key ??= row[at];
            }

            if (CellText.IsBlank(key) || key is "-")
            {
                return false;
            }
        }

        return true;
    }

    private IEnumerable<object?> KeysOf(TableRow row) => keys.SelectMany(places => places).Select(at => row[at]);

    /// <summary>Whether a cell names a site: one of the network, or one that a whole row uses, whatever it is called.</summary>
    private bool IsName(object? cell)
    {
        names ??= new(
            table.Rows.Where(row => IsComplete(row) && !StartsWithHash(row)).SelectMany(KeysOf).Select(CellText.Of), StringComparer.OrdinalIgnoreCase);
        return table.Nodes?.Find(CellText.Of(cell)) is not null || names.Contains(CellText.Of(cell));
    }

    // As when two exports are pasted together.
    private bool RepeatsHeader(TableRow row)
    {
        for (int at = 0; at < table.Columns.Count; at++)
        {
            if (!string.Equals(row[at] as string ?? "", table.Columns[at], StringComparison.OrdinalIgnoreCase))
            {
                return false;
            }
        }

        return keys.Length > 0;
    }

    private bool IsUnits(TableRow row) =>
        keys.Length > 0
        && Filled(row).All(cell => cell is string && NumberIn(cell) is null)
        && (Filled(row).All(IsVoid) || Filled(row).Any(cell => Units.IsUnit(CellText.Of(cell))))
        && keys.SelectMany(places => places).All(at => IsVoid(row[at]) || Equals(row[at], table.Columns[at])
            || CellText.Key(CellText.Of(row[at])) is "name" or "site" or "node" or "city" or "text" or "code" or "id" or "unit" or "units" or "thz" or "ghz");

    private bool IsLabelledTotal(TableRow row) =>
        row.Cells.Any(cell => IsTotal(cell) && !IsName(cell)) && KeysOf(row).All(cell => IsVoid(cell) || IsTotal(cell));

    /// <summary>A last row with no ends, or labelled as a total, in which a number is the sum of those above it.</summary>
    private bool IsSumOfOthers(List<TableRow> rows)
    {
        TableRow last = rows[^1];
        object? label = Filled(last).First();
        bool labelled = IsTotal(label) && table.Nodes?.Find(CellText.Of(label)) is null && !rows.SkipLast(1).SelectMany(KeysOf).Contains(label);
        return (labelled ? !KeysOf(last).Any(cell => rows.SkipLast(1).SelectMany(KeysOf).Contains(cell)) : KeysOf(last).All(IsVoid))
            && Enumerable.Range(0, last.Cells.Length).Any(at =>
                NumberIn(last[at]) > 0 && Numbering.Match(table.Columns.ElementAtOrDefault(at) ?? "") is null
                && AddUp(rows.SkipLast(1).Select(row => row[at]), last[at]));
    }

    /// <summary>A row of a form that has only its number or a note, and perhaps the zeros of its formulas.</summary>
    private bool IsUnfilled(TableRow row) => KeysOf(row).All(CellText.IsBlank) && row.Cells.Index().All(cell =>
        CellText.IsBlank(cell.Item) || (cell.Index > 0 && cell.Item is false or "0" or 0.0)
        || (table.Columns.ElementAtOrDefault(cell.Index) is string name
            && (CellText.Key(name).Length == 0 || Numbering.Match(name) is not null || UnreadColumns.IsNote(name))));

    // A line that ends in a number after another separator is a row that was not split.
    private bool IsHeading(TableRow row) =>
        !IsComplete(row) && row[0] is string text && Filled(row).Count() == 1 && text.Any(char.IsLetter) && !IsName(text)
        && !(text.AsSpan().ContainsAny(",;\t|") && NumberIn(text.Split(',', ';', '\t', '|')[^1]) is not null)
        && keys.Any(places => places is [0] && Field.Source.Match(table.Columns[0]) is not null);
}
