using System.Globalization;

namespace RmssaTools.Formats.Tables;

/// <summary>One row. A cell is text, a typed value (number, Boolean, enum), a list of those, or null where the row has no such column.</summary>
/// <param name="Number">The row or line that errors name, counted from 1.</param>
/// <param name="Cells">In the order of the columns; may be shorter.</param>
internal readonly record struct TableRow(int Number, object?[] Cells)
{
    public bool IsBlank => Array.TrueForAll(Cells, CellText.IsBlank);

    public object? this[int column] => column < Cells.Length ? Cells[column] : null;
}

/// <summary>Rows under column names, from a file or from PowerShell, so that both follow the same rules.</summary>
internal sealed record Table(IReadOnlyList<string> Columns, IReadOnlyList<TableRow> Rows, Action<string> Warn)
{
    /// <summary>Starts each message about a row, before its number: "Row", "Existing row", "links.csv, line".</summary>
    public string RowLabel { get; init; } = "Row";

    /// <summary>Starts each message about the whole table.</summary>
    public string Label { get; init; } = "The rows";

    /// <summary>The decimal mark that the table's writer probably used. Export-Csv uses the current culture's.</summary>
    public char LikelyDecimalMark { get; init; } = CultureInfo.CurrentCulture.NumberFormat.NumberDecimalSeparator == "," ? ',' : '.';

    /// <summary>Whether 1.234 is known to be a fraction, as it is between commas and in JSON.</summary>
    public bool PointIsDecimal { get; init; }

    /// <summary>Whether 1,234 is likely to be a thousand, as it is in the text cells of a workbook and in quotes between commas.</summary>
    public bool CommaIsThousands { get; init; }

    /// <summary>The rows above the header.</summary>
    public IReadOnlyList<TableRow> Title { get; init; } = [];

    /// <summary>A row below the header that gives the columns' units.</summary>
    public TableRow? UnitRow { get; init; }

    /// <summary>The nodes that the rows may name, where they are known. A node called "Total" or "#1" is then no total and no comment.</summary>
    public NodeNames? Nodes { get; init; }

    /// <summary>Whether text is to be taken as it stands, with no trimming and no formula guard, as in JSON and YAML.</summary>
    public bool Verbatim { get; init; }

    /// <summary>Whether a list of nodes comes with the links, and settles how each is spelled.</summary>
    public bool NodesAreListed { get; init; }

    /// <summary>Whether this module wrote the table, so that names need no repair.</summary>
    public bool IsOurs => Columns.Any(name => CellText.Key(name).Equals(FormatVersion.Column, StringComparison.OrdinalIgnoreCase));

    /// <summary>The Gb/s in the title's unit, if it has one. Any other than Gb/s gets a warning, since the title may mean something else.</summary>
    public double? RateInTitle()
    {
        double? factor = Units.Rate.Mentioned(string.Join(' ', Title.SelectMany(row => row.Cells).Select(CellText.Of)));
        if (factor is not (null or 1))
        {
            Warn(Invariant($"{Label}: by the unit in the title, a rate of 1 is read as {factor:0.#########} Gb/s."));
        }

        return factor;
    }

    public string Origin(TableRow row) => Invariant($"{RowLabel} {row.Number}");
}
