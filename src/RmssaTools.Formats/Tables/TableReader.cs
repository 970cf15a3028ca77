namespace RmssaTools.Formats.Tables;

/// <summary>A table with its header found and its blank rows dropped, which hands out columns by meaning.</summary>
internal sealed class TableReader
{
    /// <summary>How far below a title or notes the header is looked for.</summary>
    public const int HeaderSearchRows = 50;

    /// <param name="table">Its header may be one of its first rows.</param>
    /// <param name="errorId">For every fault in the table.</param>
    /// <param name="required">The columns by which the header is known.</param>
    public TableReader(Table table, string errorId, params Field[] required)
    {
        ErrorId = errorId;
        IReadOnlyList<string> given = table.Columns;
        table = WithHeader(table, required) ?? (table is { Columns: [], Rows: [] } ? table : throw MissingColumn(table, required));
        Table = table.Verbatim ? table : table with { Rows = [.. table.Rows.Where(row => !row.IsBlank && !IsComment(row))] };
        RequireWidth();
        if (given.Count > 0 && !ReferenceEquals(given, table.Columns))
        {
            table.Warn($"{table.Label}: the header is below a title, so Import-Csv may have dropped columns. These are read: {CellText.List(table.Columns)}.");
        }

        Marks = new(Table);
        if (Table.IsOurs)
        {
            Column version = this[new(FormatVersion.Column)];
            foreach (TableRow row in Rows.Where(row => version.Has(row) && version.Text(row) != "1"))
            {
                FormatVersion.Require(version.Number(row), Table.Origin(row));
            }
        }
    }

    public Table Table { get; }

    public IReadOnlyList<TableRow> Rows => Table.Rows;

    public string ErrorId { get; }

    public DecimalMarks Marks { get; }

    /// <summary>The column for a field, which may be absent. A near miss is reported, since its values would be ignored.</summary>
    public Column this[Field field]
    {
        get
        {
            var column = new Column(this, field);
            string? misspelt = column.Exists || Table.Verbatim ? null : Table.Columns.FirstOrDefault(name => IsNearMiss(name, field));
            if (misspelt is not null)
            {
                Table.Warn($"{Table.Label}: the column '{misspelt}' is ignored. Did you mean '{field.Name}'?");
            }

            return column;
        }
    }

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
                return table with { Columns = names, Rows = [.. table.Rows.Skip(index + 1)] };
            }
        }

        return null;
    }

    public RmssaException Error(TableRow row, string cause) => new(ErrorId, $"{Table.Origin(row)}: {cause}");

    private static Field[] Missing(IReadOnlyList<string> names, Field[] fields) =>
        [.. fields.Where(field => names.All(name => field.Match(name) is null) || (field == Field.Source && MayBeData(names)))];

    // "A,B,km" is a header, but "A,B,100" and "A,B" are links.
    private static bool MayBeData(IReadOnlyList<string> names) =>
        names.All(name => CellText.Key(name).Length < 2 || (Field.Source.Match(name) ?? Field.LengthKm.Match(name) ?? Field.Gbps.Match(name)) is null);

    private static bool IsComment(TableRow row) => row.Cells is [string first, ..] && first.StartsWith('#') && row.Cells.Skip(1).All(CellText.IsBlank);

    // Short names are all near each other.
    private static bool IsNearMiss(string name, Field field) =>
        field.Name.Length > 4 && name.Length > 3 && Math.Abs(name.Length - field.Name.Length) < 2 && char.ToUpperInvariant(name[0]) == field.Name[0]
        && Spelling.Suggest(name, [field.Name]).Length > 0;

    // Most often an unquoted decimal comma, whose fraction would be lost.
    private void RequireWidth()
    {
        int width = Table.Columns.Count;
        if (!Table.Verbatim && Rows.FirstOrDefault(row => row.Cells.Length > width && !row.Cells.Skip(width).All(CellText.IsBlank)) is { Cells: not null } wide)
        {
            throw Error(wide, Invariant($"the row has more cells than the header's {width}. Put quotes around a name or number that holds the separator."));
        }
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
