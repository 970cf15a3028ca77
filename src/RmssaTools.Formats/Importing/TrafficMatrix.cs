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
        var reader = new TableReader(table with { Columns = names, Rows = [.. table.Rows.Skip(top + 1)] }, ErrorIds.InvalidRequest);
        var source = new Column(reader, Field.Source, side);
        (string Node, Column Rate)[] columns = [.. Enumerable.Range(0, names.Length)
            .Where(at => at != side && (IsNode(network, names[at]) || reader.Rows.Any(row => NumberText.Parse(CellText.Of(row[at])).Value is not null)))
            .Select(at => (Node(network, names[at], table, header), new Column(reader, Field.Gbps with { Name = $"Gbps to '{names[at]}'" }, at)))];
        RequireDistinct(columns.Select(column => (column.Node, header)), reader);
        RequireDistinct(reader.Rows.Select(row => (Node(network, source.RequiredText(row), table, row), row)), reader);

        // The corner may state a unit, as "Tbps" or "Traffic (Mb/s)" does.
        var demands = new DemandList(file) { UnitGbps = Field.Gbps.Match(names[side])?.Factor ?? 1 };
        foreach (TableRow row in reader.Rows)
        {
            foreach ((string destination, Column rate) in columns.Where(column => column.Rate.Has(row) && column.Rate.Text(row) is not ("-" or "\u2013")))
            {
                // A cell that states its own unit is already in Gb/s.
                double value = rate.Number(row) / (NumberText.Parse(rate.Text(row)).Unit.Length > 0 ? demands.UnitGbps.Value : 1);
                if (value != 0)
                {
                    demands.Add("", source.Text(row), destination, value, $"{table.Origin(row)}, column '{destination}'");
                }
            }
        }

        return demands;
    }

    private static string Name(object? cell) => FormulaGuard.Remove(CellText.Of(cell).Trim());

    private static bool IsNode(Network network, object? cell) => NodeSpellings.Find(network.Names, Name(cell)) is not null;

    private static string Node(Network network, string typed, Table table, TableRow row) =>
        NodeSpellings.Find(network.Names, typed) ?? throw network.Names.Unknown(typed, $"{table.Origin(row)}:");

    private static void RequireDistinct(IEnumerable<(string Node, TableRow Row)> labels, TableReader reader)
    {
        HashSet<string> seen = [];
        if (labels.FirstOrDefault(label => !seen.Add(label.Node)) is (string node, TableRow row))
        {
            throw reader.Error(row, $"the matrix names '{node}' twice.");
        }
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
            (TableRow header, TableRow below) = (table.Rows[top], table.Rows[top + 1]);
            int first = Array.FindIndex(below.Cells, cell => !CellText.IsBlank(cell));
            int last = Array.FindLastIndex(below.Cells, cell => !CellText.IsBlank(cell));
            int side = first >= 0 && IsNode(network, header[first]) && IsNode(network, below[last]) ? last : first;
            object?[] names = [.. header.Cells.Where((name, at) => at != side && !CellText.IsBlank(name))];
            bool corner = side >= 0 && header[side] is object label && !IsNode(network, label) && NumberText.Parse(Name(label)).Value is null;
            if (corner && 2 * names.Count(name => IsNode(network, name)) > names.Length)
            {
                return (top, side);
            }
        }

        return null;
    }
}
