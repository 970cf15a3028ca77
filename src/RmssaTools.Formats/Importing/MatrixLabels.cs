using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Importing;

/// <summary>The names around a matrix of lengths: a header that mostly names what the rows below it start or end with, in any order.</summary>
internal sealed class MatrixLabels
{
    private readonly TableRow header;
    private readonly int side;
    private readonly ILookup<string, int> columns;

    private MatrixLabels(TableRow header, TableRow[] below, int side)
    {
        (this.header, this.side) = (header, side);
        columns = Enumerable.Range(0, header.Cells.Length).Where(at => at != side).ToLookup(at => Name(header[at]), StringComparer.OrdinalIgnoreCase);
        Rows = Array.FindAll(below, row => columns.Contains(Name(row[side])) && !CellText.IsBlank(row[side]) ? !DataRows.IsTotal(row[side]) : HasLengths(row));
        Nodes = [.. Rows.Select(row => Name(row[side]))];
        IEnumerable<string> units = below.Take(1).Except(Rows).SelectMany(row => row.Cells).Prepend(header[side]).Select(CellText.Of);
        UnitKm = units.Select(text => Field.LengthKm.Match(text)?.Factor ?? Units.Length.Stated(text)).FirstOrDefault(unit => unit is not null) ?? 1;

        bool HasLengths(TableRow row) => !DataRows.IsTotal(row[side]) && row.Cells.Any(cell => DistanceMatrix.Number(cell) is not null);
    }

    /// <summary>Without units, totals and notes.</summary>
    public TableRow[] Rows { get; }

    public string[] Nodes { get; }

    /// <summary>As the corner or a row of units states it.</summary>
    public double UnitKm { get; }

    // A corner that is a number or a node starts a list of links, and one that names a rate starts a matrix of demands.
    private bool Fits =>
        DistanceMatrix.Number(header[side]) is null && Field.Gbps.Match(Name(header[side])) is null
        && Nodes.Append(Name(header[side])).Distinct(StringComparer.OrdinalIgnoreCase).Count() > Nodes.Length
        && Rows.Zip(Nodes).Count(row => columns[row.Second].Any(at => DistanceMatrix.IsNoLink(row.First[at]))) > Math.Max(1, Nodes.Length / 2);

    /// <summary>Null if the table has no such header.</summary>
    public static MatrixLabels? Find(Table table)
    {
        for (int top = 0; top < Math.Min(table.Rows.Count - 2, TableReader.HeaderSearchRows); top++)
        {
            (TableRow header, TableRow second) = (table.Rows[top], table.Rows[top + 2]);

            // Totals and notes may follow a square, but a long list is none.
            if (table.Rows.Count - top > header.Cells.Length + TableReader.HeaderSearchRows)
            {
                continue;
            }

            int first = Array.FindIndex(second.Cells, cell => !CellText.IsBlank(cell));
            int last = Array.FindLastIndex(second.Cells, cell => !CellText.IsBlank(cell));

            // Between spaces, an empty corner leaves no cell.
            header = header.Cells.Length == second.Cells.Length - 1 && !CellText.IsBlank(header[0]) && last == header.Cells.Length
                ? header with { Cells = ["", .. header.Cells] }
                : header;
            MatrixLabels? found = new[] { first, last }.Where(side => side >= 0 && header.Cells.Any(name => IsSame(name, second[side])))
                .Select(side => new MatrixLabels(header, [.. table.Rows.Skip(top + 1)], side)).FirstOrDefault(labels => labels.Fits);
            if (found is not null)
            {
                return found;
            }
        }

        return null;

        static bool IsSame(object? one, object? other) => Name(one).Equals(Name(other), StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>The position of each node's column. Any other that holds numbers is an error, since its links would be lost.</summary>
    public int[] Columns(Table table)
    {
        int[] places = [.. Rows.Zip(Nodes, (row, node) => node.Length > 0 && columns[node].ToArray() is [int only] ? only
            : throw new RmssaException(
                ErrorIds.InvalidLink, $"{table.Origin(row)}: the matrix needs one column for {CellText.Quote(node)}, as it has one row."))];
        int[] others = [.. Enumerable.Range(0, Rows.Max(row => row.Cells.Length)).Except(places)
            .Where(at => at != side && !DataRows.IsTotal(header[at]) && Rows.Any(row => !DistanceMatrix.IsNoLink(row[at])))];
        if (Array.FindAll(others, at => Rows.Any(row => DistanceMatrix.Number(row[at]) is not null)) is [int lost, ..])
        {
            throw new RmssaException(
                ErrorIds.InvalidLink, Invariant($"{table.Origin(header)}: the matrix has no row for column {lost + 1}, {CellText.Quote(Name(header[lost]))}."));
        }

        if (others.Select(at => Name(header[at])).Where(name => !UnreadColumns.IsNote(name)).ToList() is { Count: > 0 } unread)
        {
            table.Warn($"{table.Label}: the columns {CellText.List(unread)} are not read.");
        }

        return places;
    }

    private static string Name(object? cell) => CellText.WithoutZeroFraction(FormulaGuard.Remove(NodeNames.Tidy(CellText.Of(cell))));
}
