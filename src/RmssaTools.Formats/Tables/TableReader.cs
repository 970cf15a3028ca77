namespace RmssaTools.Formats.Tables;

/// <summary>A table with its header found and only its data left, which hands out columns by meaning.</summary>
internal sealed class TableReader
{
    /// <summary>How far below a title or notes the header is looked for.</summary>
    public const int HeaderSearchRows = 50;

    private readonly List<Column> asked = [];

    /// <param name="table">Its header may be one of its first rows.</param>
    /// <param name="errorId">For every fault in the table.</param>
    /// <param name="required">The columns by which the header is known.</param>
    public TableReader(Table table, string errorId, params Field[] required)
    {
        ErrorId = errorId;
        IReadOnlyList<string> given = table.Columns;
        table = WithHeader(table, required) ?? (table is { Columns: [], Rows: [] } ? table : throw MissingColumn(table, required));
        Table = table.Verbatim ? table : DataRows.Of(table, required, fromFile: given.Count == 0);
        RequireWidth();
        if (given.Count > 0 && !ReferenceEquals(given, table.Columns))
        {
            table.Warn($"{table.Label}: the header is below a title, so Import-Csv may have dropped columns. These are read: {CellText.List(table.Columns)}.");
        }

        Marks = new(Table);
        IsOurs = Table.IsOurs;
        if (IsOurs)
        {
            Column version = this[new(FormatVersion.Column)];
            foreach (TableRow row in Rows.Where(row => version.TextCell(row) is not ("1" or "2") && version.Has(row)))
            {
                FormatVersion.Require(version.Number(row), Table.Origin(row));
            }
        }
    }

    public Table Table { get; }

    public IReadOnlyList<TableRow> Rows => Table.Rows;

    public string ErrorId { get; }

    public DecimalMarks Marks { get; }

    public bool IsOurs { get; }

    /// <summary>The column for a field, which may be absent. To ask for it is to read it, as far as <see cref="ReportUnread"/> knows.</summary>
    public Column this[Field field] => Asked(new(this, field));

    /// <summary>One cell position, whatever its name, as in a matrix.</summary>
    public Column this[Field field, int index] => Asked(new(this, field, index));

    /// <summary>The table from its header on, or null if no row near the top names all the fields.</summary>
    public static Table? WithHeader(Table table, params Field[] fields)
    {
        if (Missing(table.Columns, fields).Length == 0)
        {
            return table;
        }

        foreach ((int index, TableRow row) in table.Rows.Take(table.Verbatim ? 0 : HeaderSearchRows).Index())
        {
            string[] names = [.. row.Cells.Select(CellText.Of)];
            if (Missing(names, fields).Length == 0)
            {
                return table with { Columns = names, Rows = [.. table.Rows.Skip(index + 1)], Title = [.. table.Rows.Take(index)] };
            }
        }

        return null;
    }

    /// <summary>The same for the first sheet that has such a row.</summary>
    public static Table? FirstWithHeader(IEnumerable<Table> sheets, params Field[] fields) =>
        sheets.Select(sheet => WithHeader(sheet, fields)).FirstOrDefault(table => table is not null);

    /// <summary>The column for a field, or an absent one if its values show that it means something else. It then counts as unread.</summary>
    public Column Unless(Field field, Predicate<Column> meansOther) =>
        Asked(new Column(this, field) is var column && column.Exists && meansOther(column) ? Column.Absent(this, field) : column);

    /// <summary>Counts a column as read.</summary>
    public Column Asked(Column column)
    {
        asked.Add(column);
        return column;
    }

    /// <summary>What <paramref name="read"/> gives for each row, or one error that names all the bad rows.</summary>
    public List<T> ReadRows<T>(Func<TableRow, T> read) => RowFaults.Select(Rows, read);

    /// <summary>Warns of the columns that hold values and were never asked for. Call it once, after asking for the last.</summary>
    public void ReportUnread() => UnreadColumns.Report(this, asked);

    public RmssaException Error(TableRow row, string cause) => new(ErrorId, $"{Table.Origin(row)}: {cause}");

    private static Field[] Missing(IReadOnlyList<string> names, Field[] fields) =>
        [.. fields.Where(field => names.All(name => field.Match(name) is null) || (field == Field.Source && MayBeData(names)))];

    // "A,B,km" is a header, but "A,B,100" and "A,B" are links.
    private static bool MayBeData(IReadOnlyList<string> names) =>
        names.All(name => CellText.Key(name).Length < 2 || (Field.Source.Match(name) ?? Field.LengthKm.Match(name) ?? Field.Gbps.Match(name)) is null);

    // Most often an unquoted decimal comma, whose fraction would be lost.
    private void RequireWidth()
    {
        int width = Table.Columns.Count;
        RowFaults.ForEach(
            Rows.Where(row => !Table.Verbatim && row.Cells.Length > width && !row.Cells.Skip(width).All(CellText.IsBlank)),
            wide => throw Error(
                wide, Invariant($"the row has more cells than the header's {width}. Put quotes around a name or number that holds the separator.")));
    }

    private RmssaException MissingColumn(Table table, Field[] required)
    {
        // Splitting the cell here would be wrong: Import-Csv has already dropped whatever followed a decimal comma.
        if (table.Columns is [string only] && only.IndexOfAny([';', '\t', '|']) is int at and >= 0)
        {
            string delimiter = only[at] == '\t' ? "\"`t\"" : $"'{only[at]}'";
            return new(ErrorId, $"{table.Label}: there is only one column, {CellText.Quote(only)}. Read the file with Import-Csv -Delimiter {delimiter}.");
        }

        IReadOnlyList<string> names = table.Rows.Take(table.Verbatim ? 0 : HeaderSearchRows)
            .Select(IReadOnlyList<string> (row) => [.. row.Cells.Select(CellText.Of)])
            .Prepend(table.Columns).MinBy(candidate => (Missing(candidate, required).Length, -candidate.Count(name => name.Length > 0))) ?? [];
        Field[] missing = Missing(names, required);
        string? near = names.FirstOrDefault(name => Spelling.Suggest(name, [missing[0].Name]).Length > 0);
        string found = CellText.List(names.Where(name => name.Length > 0), 20);
        return new(
            ErrorId,
            $"{table.Label}: there is no column for {string.Join(" or ", missing.Select(field => field.Name))}. The columns are {found}."
                + (near is null ? "" : $" Did you mean '{missing[0].Name}' for '{near}'?")
                + (table is { Verbatim: false, Columns.Count: 1 or 2 } ? " If a title stands above the header, remove it before Import-Csv." : ""));
    }
}
