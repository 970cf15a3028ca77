using RmssaTools.Formats.Files;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Importing;

/// <summary>A square of lengths, with the nodes' names along the top and down the side, or bare and perhaps below the numbers of nodes and links.</summary>
internal sealed class DistanceMatrix
{
    private readonly Table table;
    private readonly string[] nodes;
    private readonly MatrixLabels? labels;

    /// <param name="table">A row for each node.</param>
    /// <param name="labels">Null if the file names no nodes.</param>
    private DistanceMatrix(Table table, MatrixLabels? labels)
    {
        nodes = labels?.Nodes ?? [.. Enumerable.Range(0, table.Rows.Count).Select(node => Invariant($"{node}"))];
        (this.table, this.labels) = (table, labels);
    }

    private double[] Counts { get; init; } = [];

    /// <summary>Null if the rows are not such a matrix.</summary>
    public static DistanceMatrix? Find(Table table) =>
        table.Rows.Count > Limits.Nodes + TableReader.HeaderSearchRows ? null
        : MatrixLabels.Find(table) is MatrixLabels labels ? new(table with { Rows = labels.Rows }, labels)
        : Bare(table);

    public static double? Number(object? cell) => cell as double? ?? NumberText.Parse(CellText.Of(cell)).Value;

    public static bool IsNoLink(object? cell) =>
        cell is "0" || CellText.IsBlank(cell) || Number(cell) is 0 or -1 || CellText.Key(CellText.Of(cell)) is "" or "x" or "inf" or "infinity" or "nan"
        || cell is "n/a" or "N/A" or "NA";

    public NetworkDraft Read(InputFile file)
    {
        List<(int From, int To, double Km)> cells = Cells();
        var lengths = cells.ToDictionary(cell => (cell.From, cell.To), cell => cell.Km);
        bool adjacency = cells.TrueForAll(cell => cell.Km == 1);
        bool triangle = cells.TrueForAll(cell => cell.From < cell.To) || cells.TrueForAll(cell => cell.From > cell.To);

        // The two directions of a pair are neighbours, as those of a link table are.
        List<LinkRow> links = [.. cells.Where(cell => cell.From < cell.To || !lengths.ContainsKey((cell.To, cell.From)))
            .SelectMany(cell => new[] { (cell.From, cell.To), (From: cell.To, To: cell.From) }.Where(lengths.ContainsKey))
            .Select(hop => new LinkRow(nodes[hop.From], nodes[hop.To], adjacency ? NetworkDraft.NoLength : lengths[hop], table.Origin(table.Rows[hop.From])))];
        int directed = triangle ? 2 * links.Count : links.Count;
        if (labels is null)
        {
            table.Warn(Invariant($"{table.Label}: the numbers are read as a matrix of lengths, whose nodes are named 0 to {nodes.Length - 1}."));
        }

        if (Counts is [_, double stated] && stated != directed && 2 * stated != directed)
        {
            table.Warn(Invariant($"{table.Label}: the count at the top ({stated}) differs from the {directed} directed links of the matrix."));
        }

        if (nodes.Length > 3 && directed == nodes.Length * (nodes.Length - 1))
        {
            table.Warn($"{table.Label}: the matrix joins every node to every other. Leave a cell empty or 0 where there is no fibre.");
        }

        return new(file, [.. nodes.Select(node => new DraftNode(node, table.Label))], links) { Directed = !triangle };
    }

    private static DistanceMatrix? Bare(Table table)
    {
        TableRow[] rows = [.. table.Rows.Where(row => !CellText.Of(row[0]).StartsWith('#'))];
        int lead = rows.Length == 0 ? 0 : rows.Take(2).TakeWhile(row => row.Cells.Length < Math.Min(3, rows[^1].Cells.Length)).Count();
        double?[] counts = [.. rows.Take(lead).SelectMany(row => row.Cells).Select(Number)];
        rows = rows[lead..];
        bool square = rows.Length > 1 && !counts.Contains(null) && (counts is [] || counts[0] == rows.Length) && rows.Index().All(row =>
            row.Item.Cells.Length >= rows.Length && row.Item.Cells.Skip(rows.Length).All(CellText.IsBlank) && IsNoLink(row.Item[row.Index])
            && row.Item.Cells.All(cell => IsNoLink(cell) || Number(cell) is not null));

        // Two or three lines of "node node km" are a square too, but neither a triangle nor nearly symmetric.
        return square && (rows.Length > 3 || Opposites(AreAlike) || Opposites((_, below) => IsNoLink(below)) || Opposites((above, _) => IsNoLink(above)))
            ? new(table with { Rows = rows }, null) { Counts = [.. counts.OfType<double>()] }
            : null;

        bool Opposites(Func<object?, object?, bool> hold) =>
            rows.Index().All(row => Enumerable.Range(0, row.Index).All(at => hold(rows[at][row.Index], row.Item[at])));

        static bool AreAlike(object? above, object? below) => IsNoLink(above) ? IsNoLink(below) : Number(below) / Number(above) is > 0.9 and < 1.1;
    }

    private List<(int From, int To, double Km)> Cells()
    {
        string[] unnamed = [.. Enumerable.Repeat("", table.Rows.Max(row => row.Cells.Length))];
        var reader = new TableReader(table with { Columns = unnamed, Verbatim = true }, ErrorIds.InvalidLink);
        double unit = labels?.UnitKm ?? 1;
        int[] places = labels?.Columns(table) ?? [.. Enumerable.Range(0, nodes.Length)];
        Column[] columns = [.. nodes.Zip(places, (node, at) => new Column(reader, Field.LengthKm with { Name = $"LengthKm to '{node}'" }, at))];
        List<(int From, int To, double Km)> cells = [];
        RowFaults.ForEach(table.Rows.Index(), row =>
        {
            foreach (int to in Enumerable.Range(0, nodes.Length).Where(to => !IsNoLink(row.Item[places[to]])))
            {
                Limits.Require(cells.Count + 1, Limits.Links, "directed links");
                Column length = columns[to];
                cells.Add((row.Index, to, Units.Scale(length.Number(row.Item), NumberText.Parse(length.Text(row.Item)).Unit.Length > 0 ? 1 : unit)));
            }
        });
        return cells;
    }
}
