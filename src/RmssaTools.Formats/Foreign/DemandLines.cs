using System.Globalization;
using RmssaTools.Formats.Files;
using RmssaTools.Formats.Importing;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Foreign;

/// <summary>Lines of "source destination demand" with no header, perhaps below a line that ends in their number, as in published RSA instances.</summary>
internal static class DemandLines
{
    /// <summary>Null if the rows are not such lines.</summary>
    public static DemandList? Read(InputFile file, Table table, Network network)
    {
        long? stated = table.Rows is [{ Cells.Length: 1 or 2 } top, ..] && top.Cells.All(cell => Whole(cell) is not null) ? Whole(top.Cells[^1]) : null;
        TableRow[] rows = [.. table.Rows.Skip(stated is null ? 0 : 1)];
        if (rows.Length == 0 || !RateCell.IsRate(rows[0][2]) || rows.Any(row => row.Cells.Length != 3))
        {
            return null;
        }

        object?[] ends = [.. rows.SelectMany(row => row.Cells[..2])];
        bool byPosition = !ends.All(end => NodeSpellings.Find(network.Names, CellText.Of(end)) is not null)
            && ends.All(end => Whole(end) < network.Nodes.Count);
        file.Warn("there is no header, so each line is read as a source, a destination and a demand."
            + (byPosition ? $" Nodes are numbered from 0, in the network's order: {CellText.List(network.Nodes)}." : ""));
        if (stated is long count && count != rows.Length)
        {
            file.Warn(Invariant($"the count at the top ({count}) differs from the {rows.Length} demands that follow."));
        }

        var reader = new TableReader(table with { Columns = [.. RequestRows.Required.Select(field => field.Name)], Rows = rows }, ErrorIds.InvalidRequest);
        Column source = reader[Field.Source];
        Column destination = reader[Field.Destination];
        Column demand = reader[Field.Gbps];
        var demands = new DemandList(file) { UnitGbps = rows.Any(row => CellText.Of(row[2]).Any(char.IsLetter)) ? 1 : null };
        RowFaults.ForEach(reader.Rows, row => demands.Add(Node(source, row), Node(destination, row), RateCell.Read(demand, row), table.Origin(row)));
        return demands;

        string Node(Column end, TableRow row) => byPosition ? network.Nodes[end.Integer(row)] : end.RequiredText(row);
    }

    private static long? Whole(object? cell) =>
        long.TryParse(CellText.Of(cell), NumberStyles.None, CultureInfo.InvariantCulture, out long whole) ? whole : null;
}
