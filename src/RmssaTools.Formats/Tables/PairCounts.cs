namespace RmssaTools.Formats.Tables;

/// <summary>The column that says how many parallel fibre pairs a row of a link table stands for.</summary>
internal sealed class PairCounts
{
    // Cables are built from tubes of twelve fibres.
    private const int FibersInTube = 12;

    private static readonly Field Fibers = new(
        "Fibers", "fibres fibercount fibrecount numfibers numfibres numberoffibers numberoffibres nooffibers nooffibres", "quantity qty count");

    private readonly TableReader reader;
    private readonly Column count;

    public PairCounts(TableReader reader)
    {
        this.reader = reader;
        count = reader[FiberPairs];
        var fibers = new Column(reader, Fibers);
        double?[] values = [.. reader.Rows.Where(fibers.Has).Select(row => NumberText.Parse(fibers.Text(row)) is { Unit: "" } number ? number.Value : null)];
        if (count.Exists || values.Length == 0 || values.Contains(null))
        {
            return;
        }

        string column = $"{reader.Table.Label}: the column '{reader.Table.Columns[fibers.ReadInFull().First()]}'";
        if (values.All(value => value % FibersInTube == 0))
        {
            reader.Table.Warn($"{column} is taken for the size of each cable. To light that many fibre pairs, name it FiberPairs.");
            return;
        }

        count = reader[Fibers];
        if (values.Any(value => value > 1))
        {
            reader.Table.Warn($"{column} is read as the number of parallel fibre pairs.");
        }
    }

    public static Field FiberPairs { get; } = new(
        nameof(FiberPairs),
        "fibrepairs pairs paircount numberofpairs noofpairs fiberpaircount fibrepaircount numberoffiberpairs numberoffibrepairs nooffiberpairs nooffibrepairs "
            + "numfiberpairs numfibrepairs litpairs");

    /// <summary>One where the cell is empty.</summary>
    public int Read(TableRow row) => !count.Has(row) ? 1 : count.Integer(row) is int pairs and >= 0 ? pairs : throw count.Error(row, "is negative");

    /// <summary>The copies of a named link are named L1/1, L1/2 and so on.</summary>
    public List<LinkRow> Expand(IReadOnlyList<(LinkRow Link, int Count)> rows)
    {
        Limits.Require(rows.Sum(row => (long)row.Count), Limits.Links, "fibre pairs");
        string[] dark = [.. rows.Where(row => row.Count == 0).Select(row => $"{row.Link.Source} to {row.Link.Target}")];
        if (dark.Length > 0)
        {
            reader.Table.Warn($"{reader.Table.Label}: rows with no fibre pairs are left out: {CellText.List(dark)}.");
        }

        return [.. rows.SelectMany(row => Enumerable.Range(1, row.Count).Select(copy => row is { Count: > 1, Link.Plant.Name: string name }
            ? row.Link with { Plant = row.Link.Plant with { Name = Invariant($"{name}/{copy}") } }
            : row.Link))];
    }
}
