using RmssaTools.Formats.Files;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Importing;

/// <summary>Sources down the side, destinations along the top, and Gb/s in the cells.</summary>
internal static class TrafficMatrix
{
    public static bool Fits(Table table, Network network) => IsBare(table, network) || FindHeader(table, network) is not null;

    public static DemandList Read(InputFile file, Table table, Network network)
    {
        if (IsBare(table, network))
        {
            table.Warn($"{table.Label}: the matrix names no nodes, so they are taken in the network's order: {CellText.List(network.Nodes)}.");
            IEnumerable<TableRow> rows = table.Rows.Zip(network.Nodes, (row, node) => row with { Cells = [node, .. row.Cells] });
            table = table with { Rows = [new(table.Rows[0].Number, ["", .. network.Nodes]), .. rows] };
        }

        (int top, int side) = FindHeader(table, network) ?? (0, 0);
        TableRow header = table.Rows[top];
        string[] names = [.. header.Cells.Select(Name)];
        table = table with { Columns = names, Rows = [.. table.Rows.Skip(top + 1)], Title = [.. table.Rows.Take(top)], Nodes = network.Names };
        table = IsUnits(table.Rows[0], network) ? table with { Rows = [.. table.Rows.Skip(1)], UnitRow = table.Rows[0] } : table;
        var reader = new TableReader(table with { Rows = Sources(table, side, network) }, ErrorIds.InvalidRequest);
        Column source = reader[Field.Source, side];
        var faults = new RowFaults();
        HashSet<string> sources = [];
        HashSet<string> destinations = [];

        // The corner may state a unit, as "Tbps" or "Traffic (Mb/s)" does.
        double unit = Field.Gbps.Match(names[side])?.Factor ?? Units.Rate.Mentioned(names[side]) ?? table.RateInTitle() ?? 1;
        (string Node, Column Rate)[] columns = [.. faults.Sound(
            Destinations(reader, side, network),
            at => (Node(names[at], header, destinations), reader[Field.Gbps with { Name = $"Gbps to '{names[at]}'" }, at].In(UnitOf(at))))];
        var demands = new DemandList(file) { UnitGbps = 1, Converted = unit != 1 };
        foreach ((TableRow row, string from) in faults.Sound(reader.Rows, row => (row, Node(source.RequiredText(row), row, sources))))
        {
            faults.Try(columns.Where(column => HasDemand(column.Rate, row, column.Node == from)), column =>
            {
                RateCell cell = RateCell.Read(column.Rate, row);
                if (cell.Gbps != 0)
                {
                    demands.Add(from, column.Node, cell, $"{table.Origin(row)}, column '{column.Node}'");
                }
            });
        }

        faults.ThrowIfAny();
        reader.ReportUnread();
        return demands;

        double UnitOf(int at) => Units.Rate.Stated(CellText.Of(table.UnitRow?[at])) ?? unit;

        string Node(string typed, TableRow row, HashSet<string> seen) =>
            NodeSpellings.Find(network.Names, typed) is not string node ? throw network.Names.Unknown(typed, $"{table.Origin(row)}:")
            : seen.Add(node) ? node
            : throw reader.Error(row, $"the matrix names '{node}' twice.");
    }

    private static string Name(object? cell) => FormulaGuard.Remove(CellText.Of(cell).Trim());

    private static bool IsNode(Network network, object? cell) => NodeSpellings.Find(network.Names, Name(cell)) is not null;

    private static bool IsTotal(Network network, object? label) => DataRows.IsTotal(label) && !IsNode(network, label);

    private static bool IsUnits(TableRow row, Network network) => row.Cells.Select(CellText.Of)
        .All(text => (CellText.Key(text) is "" or "unit" or "units" || Units.Rate.Stated(text) is not null) && !IsNode(network, text));

    // People cross out the diagonal in many ways.
    private static bool HasDemand(Column rate, TableRow row, bool diagonal) =>
        rate.Has(row) && (rate.TextCell(row) is not string text || (diagonal ? RateCell.IsRate(text) : !CellText.IsDash(rate.Text(row))));

    /// <summary>The rows without totals, and without notes that stand alone.</summary>
    private static List<TableRow> Sources(Table table, int side, Network network)
    {
        List<TableRow> rows = [.. table.Rows.Where(row => !IsTotal(network, row[side]))];
        List<TableRow> notes = rows.FindAll(IsNote);
        DataRows.ReportSkipped(table, notes, "it is taken for a heading or a note");
        rows.RemoveAll(IsNote);
        if (rows is [_, _, .., var last] && CellText.IsBlank(last[side])
            && Enumerable.Range(0, last.Cells.Length).All(at => DataRows.AddUp(rows.SkipLast(1).Select(row => row[at]), last[at])))
        {
            rows.RemoveAt(rows.Count - 1);
        }

        return rows;

        bool IsNote(TableRow row) => row.Cells.Where(cell => !CellText.IsBlank(cell)).Take(2).ToArray() is [string only]
            && !only.StartsWith('#') && !IsNode(network, only) && !RateCell.IsRate(only);
    }

    /// <summary>The columns that name a node or hold rates, without totals and notes.</summary>
    private static List<int> Destinations(TableReader reader, int side, Network network)
    {
        IReadOnlyList<string> names = reader.Table.Columns;
        List<int> places = [.. Enumerable.Range(0, names.Count).Where(at =>
            at != side && (IsNode(network, names[at]) || (!UnreadColumns.IsNote(names[at]) && reader.Rows.Any(row => RateCell.IsRate(row[at])))))];
        int[] nodes = [.. places.Where(at => IsNode(network, names[at]))];
        foreach (int at in places.Except(nodes).ToList())
        {
            if (DataRows.IsTotal(names[at]) || (names[at].Length == 0 && reader.Rows.All(row => DataRows.AddUp(nodes.Select(node => row[node]), row[at]))))
            {
                places.Remove(at);
                _ = reader[Field.Gbps, at];
            }
        }

        return places;
    }

    /// <summary>As many rows and columns of numbers as there are nodes, with zeros on the diagonal.</summary>
    private static bool IsBare(Table table, Network network) =>
        table.Rows.Count == network.Nodes.Count && table.Rows.Index().All(row =>
            row.Item.Cells.Count(cell => !CellText.IsBlank(cell)) == network.Nodes.Count && NumberText.Parse(CellText.Of(row.Item[row.Index])).Value == 0);

    /// <summary>The header is the first row that mostly names nodes, beside a corner that does not. The sources are in the first or last column.</summary>
    private static (int Row, int LabelColumn)? FindHeader(Table table, Network network)
    {
        for (int top = 0; top < Math.Min(table.Rows.Count - 1, TableReader.HeaderSearchRows); top++)
        {
            TableRow header = table.Rows[top];
            TableRow below = table.Rows[top + (top + 2 < table.Rows.Count && IsUnits(table.Rows[top + 1], network) ? 2 : 1)];
            int first = Array.FindIndex(below.Cells, cell => !CellText.IsBlank(cell));
            int last = Array.FindLastIndex(below.Cells, cell => !CellText.IsBlank(cell));
            int side = first >= 0 && (IsNode(network, header[first]) || IsTotal(network, header[first])) && IsNode(network, below[last]) ? last : first;
            object?[] names = [.. header.Cells.Where((name, at) => at != side && !CellText.IsBlank(name) && !IsTotal(network, name))];
            bool corner = side >= 0 && header[side] is object label && !IsNode(network, label) && NumberText.Parse(Name(label)).Value is null;
            if (corner && 2 * names.Count(name => IsNode(network, name)) > names.Length)
            {
                return (top, side);
            }
        }

        return null;
    }
}
