using RmssaTools.Formats.Files;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Importing;

/// <summary>A square of lengths, with the nodes' names along the top and down the side, or bare and perhaps below the numbers of nodes and links.</summary>
internal sealed class DistanceMatrix
{
    private readonly Table table;
    private readonly string[] nodes;
    private readonly bool bare;
    private readonly string corner;

    /// <param name="table">A row and a column for each node, in the same order.</param>
    /// <param name="nodes">Null if the file names none.</param>
    /// <param name="corner">May state a unit.</param>
    private DistanceMatrix(Table table, string[]? nodes, string corner)
    {
        this.nodes = nodes ?? [.. Enumerable.Range(0, table.Rows.Count).Select(node => Invariant($"{node}"))];
        (this.table, bare, this.corner) = (table with { Columns = this.nodes }, nodes is null, corner);
    }

    private double[] Counts { get; init; } = [];

    /// <summary>Null if the rows are not such a matrix.</summary>
    public static DistanceMatrix? Find(Table table) => table.Rows.Count > Limits.Nodes + TableReader.HeaderSearchRows ? null : Labelled(table) ?? Bare(table);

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
        if (bare)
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

    private static string Name(object? cell) => CellText.WithoutZeroFraction(FormulaGuard.Remove(CellText.Of(cell).Trim()));

    private static double? Number(object? cell) => cell as double? ?? NumberText.Parse(CellText.Of(cell)).Value;

    private static bool IsNoLink(object? cell) =>
        cell is "0" || CellText.IsBlank(cell) || Number(cell) is 0 or -1 || CellText.Key(CellText.Of(cell)) is "" or "x" or "inf" or "infinity" or "na" or "nan";

    /// <summary>The header is the first row that names what the rows below it start with, in any order.</summary>
    private static DistanceMatrix? Labelled(Table table)
    {
        for (int top = 0; top < Math.Min(table.Rows.Count - 2, TableReader.HeaderSearchRows); top++)
        {
            (TableRow header, TableRow below) = (table.Rows[top], table.Rows[top + 1]);
            int side = Math.Max(0, Array.FindIndex(below.Cells, cell => !CellText.IsBlank(cell)));
            string[] all = [.. header.Cells.Select(Name).Skip(side).Reverse().SkipWhile(name => name.Length == 0).Reverse()];

            // Between spaces, an empty corner leaves no cell.
            foreach (int corner in Enumerable.Range(0, 2).Reverse().Where(corner => all.Length - corner > 1 && all.Length - corner < table.Rows.Count - top))
            {
                string[] names = all[corner..];
                ILookup<string, TableRow> rows =
                    table.Rows.Skip(top + 1).Take(names.Length).ToLookup(row => Name(row[side]), StringComparer.OrdinalIgnoreCase);
                if (names.Distinct(StringComparer.OrdinalIgnoreCase).Count(name => name.Length > 0 && rows.Contains(name)) == names.Length
                    && names.Index().All(name => IsNoLink(rows[name.Item].First()[side + 1 + name.Index]))
                    && table.Rows.Skip(top + 1 + names.Length).All(IsRemark) && !names.Contains("", StringComparer.Ordinal)
                    && (corner == 0 || Number(all[0]) is null) && (corner == 1 || below.Cells.Length > header.Cells.Length))
                {
                    TableRow[] square = [.. names.Select(name => rows[name].First()).Select(row => row with { Cells = row.Cells[(side + 1)..] })];
                    return new(table with { Rows = square }, names, corner == 1 ? all[0] : "");
                }
            }
        }

        return null;

        static bool IsRemark(TableRow row) => row.Cells.Any(DataRows.IsTotal) || row.Cells.All(cell => Number(cell) is null);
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

        // Two or three lines of "node node km" are a square too, but not a symmetric one.
        return square && (rows.Length > 3 || IsSymmetric()) ? new(table with { Rows = rows }, null, "") { Counts = [.. counts.OfType<double>()] } : null;

        bool IsSymmetric() => rows.Index().All(row => Enumerable.Range(0, row.Index).All(at => Number(row.Item[at]) == Number(rows[at][row.Index])));
    }

    private List<(int From, int To, double Km)> Cells()
    {
        var reader = new TableReader(table with { Verbatim = true }, ErrorIds.InvalidLink);
        double unit = Field.LengthKm.Match(corner)?.Factor ?? Units.Length.Stated(corner) ?? 1;
        Column[] columns = [.. nodes.Select((node, at) => new Column(reader, Field.LengthKm with { Name = $"LengthKm to '{node}'" }, at))];
        List<(int From, int To, double Km)> cells = [];
        RowFaults.ForEach(table.Rows.Index(), row =>
        {
            foreach (int to in Enumerable.Range(0, row.Item.Cells.Length).Where(to => !IsNoLink(row.Item[to])))
            {
                Limits.Require(cells.Count + 1, Limits.Links, "directed links");
                Column length = to < nodes.Length ? columns[to] : throw reader.Error(row.Item, "the row has more cells than there are nodes.");
                cells.Add((row.Index, to, Units.Scale(length.Number(row.Item), NumberText.Parse(length.Text(row.Item)).Unit.Length > 0 ? 1 : unit)));
            }
        });
        return cells;
    }
}
