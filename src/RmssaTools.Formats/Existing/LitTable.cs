using RmssaTools.Formats.Files;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Existing;

/// <summary>A planner's list of what is lit, or the lightpaths of a plan. Its rows mean something only on a network.</summary>
internal sealed class LitTable
{
    private static readonly Field CircuitId = new(nameof(CircuitId), "requestid", "circuit serviceid | service circuitname servicename");

    // A reserved band may have one too.
    private static readonly Field Label = new(nameof(Label), "", "id | name");
    private static readonly Field Cores = new(nameof(Cores), "core coreid coreindex");

    private readonly TableReader reader;
    private readonly SlotColumns slots;
    private readonly Column id, label, group, cores, bidirectional, direction;

    public LitTable(Table table)
    {
        Field[] form = FormOf(table) ?? NearestForm(table);

        // A row that lacks the required columns may be taken for a total, so none is required where rows differ in form.
        reader = TableReader.WithHeader(table, form) is Table headed && MixesForms(headed, form)
            ? new(headed, ErrorIds.InvalidExisting)
            : new(table, ErrorIds.InvalidExisting, form);
        slots = new(reader);
        id = reader[CircuitId];
        label = reader[Label];
        group = reader[SpectrumRows.Group];
        cores = reader[Cores];
        bidirectional = reader[ServiceColumns.Bidirectional];
        direction = reader.Unless(
            ServiceColumns.Direction, column => column.IsLastResort && reader.Rows.All(row => ServiceWords.WayOf(column.Shown(row)) is null));
    }

    /// <summary>The keys of a row in one of our own documents.</summary>
    public static Field[] Fields => [.. RouteColumns.Fields, ServiceColumns.Bidirectional, SpectrumRows.Group, .. SlotColumns.Forms.SelectMany(form => form)];

    public int Count => reader.Rows.Count;

    /// <summary>For whoever reads further columns. They must ask for them before <see cref="On"/> reports those that are unread.</summary>
    public TableReader Reader => reader;

    /// <summary>A text file's table, or every sheet of a workbook that lists spectrum. If none does, the largest, for its error.</summary>
    public static List<Table> TablesIn(InputFile file)
    {
        List<Table> sheets = Workbook.SheetsOrCsv(file);
        return sheets.FindAll(sheet => FormOf(sheet) is not null) is { Count: > 0 } fitting ? fitting : [sheets.MaxBy(sheet => sheet.Rows.Count)!];
    }

    public List<LitRow> On(Network network)
    {
        var index = new LinkIndex(network);
        var routes = new RouteColumns(reader, network, index);
        reader.ReportUnread();
        List<LitRow> rows = reader.ReadRows(row =>
            new LitRow(row, (id.Has(row) ? id : label).Text(row), routes.Read(row), GroupOf(row, network), slots.Read(row, network)));
        rows = WithWaysBack(rows, index);
        IdChecks.RequireEnds(reader, network, index, routes, rows);
        WarnOfOtherEnds(rows, index, routes);
        Warn(rows.Where(row => row.Slots.FirstInPart || row.Slots.LastInPart), "the channel is off the network's grid, so it holds every slot that it touches");
        Warn(
            rows.Where(row => slots.Contradicts(row.Row, network, row.Slots)),
            $"the slots are read, but in '{network.Name}' they are not at the row's frequency. To read the frequency, remove FirstSlot and LastSlot");
        Warn(rows.Where(row => row.Route.Links.Count == 0 && id.Has(row.Row)), "the circuit has no route, so it holds its spectrum on every link");
        WarnOfOneCore(rows, network);
        return rows;
    }

    private static Field[]? FormOf(Table table) => Array.Find(SlotColumns.Forms, form => TableReader.WithHeader(table, form) is not null);

    /// <summary>The pair of which the table has a half, so that the error asks for the other.</summary>
    private static Field[] NearestForm(Table table) =>
        Array.Find(SlotColumns.Forms, form => form.Any(field => TableReader.WithHeader(table, field) is not null)) ?? SlotColumns.Forms[0];

    private static bool MixesForms(Table table, Field[] usual)
    {
        bool Fills(TableRow row, Field[] form) =>
            form.All(field => table.Columns.Index().Any(column => !CellText.IsBlank(row[column.Index]) && field.Match(column.Item) is not null));
        return table.Rows.Any(row => !Fills(row, usual) && SlotColumns.Forms.Any(form => Fills(row, form)));
    }

    private int? GroupOf(TableRow row, Network network) =>
        !group.Exists && cores.Has(row) && network.Cores > 1
        ? throw reader.Error(row, "the row names cores but has no Group column, which would occupy every core. Give the group that holds them.")
        : !group.Has(row) ? null
        : cores.Has(row) && cores.Integers(row).Length != network.Granularity
        ? throw cores.Error(row, Invariant($"is not a group of '{network.Name}', whose granularity is {network.Granularity}"))
        : group.Integer(row);

    /// <summary>Null where the row does not say.</summary>
    private bool? IsTwoWay(TableRow row) => (ServiceColumns.IsBidirectional(bidirectional, row), WayOf(row)) switch
    {
        (false, Way.Both) => throw direction.Error(row, $"contradicts Bidirectional '{bidirectional.Text(row)}'"),
        (bool stated, _) => stated,
        (_, Way way) => way == Way.Both,
        _ => null,
    };

    // A reverse lightpath lists its sites as its light passes them.
    private Way? WayOf(TableRow row) => CellText.Key(direction.Shown(row)) == "reverse" ? Way.AsListed : ServiceWords.WayOf(direction.Shown(row));

    private List<LitRow> WithWaysBack(List<LitRow> rows, LinkIndex index)
    {
        HashSet<(int, int?, LitSlots)> listed = [.. rows.SelectMany(row => row.Route.Links.Select(link => (link, row.Group, row.Slots)))];
        int[] Unlisted(LitRow row) =>
            [.. index.Known(row.Route.Links).Reverse().Select(link => link.ReverseId).OfType<int>()
                .Where(link => !listed.Contains((link, row.Group, row.Slots)))];

        LitRow[] alone = [.. rows.Where(row => row.Route.FromSites && IsTwoWay(row.Row) != true && Unlisted(row).Length > 0)];
        Warn(
            alone.Where(row => IsTwoWay(row.Row) is null),
            "the row holds only the direction from its first site to its last. A Bidirectional column says whether it holds the way back too");

        // Whether such a row has its sites turned round already, nothing shows.
        Warn(
            alone.Where(row => WayOf(row.Row) == Way.Back),
            "the row runs from Z to A, but holds the direction from its first site to its last. List its sites as the light passes them");
        return rows.ConvertAll(row => IsTwoWay(row.Row) == true ? row with { Route = row.Route with { WayBack = Unlisted(row) } } : row);
    }

    private void WarnOfOtherEnds(List<LitRow> rows, LinkIndex index, RouteColumns routes)
    {
        // Only a row that seems to contradict its ends needs this.
        var lit = new Lazy<HashSet<(int?, int?, LitSlots)>>(
            () => [.. rows.SelectMany(row => row.Range.Links.Select(link => ((int?)link, row.Group, row.Slots)))]);
        bool IsLitBothWays(LitRow row) => index.Known(row.Route.Links).All(link => lit.Value.Contains((link.ReverseId, row.Group, row.Slots)));
        Warn(
            new StatedEnds(index, routes).Contradicting(rows, row => WayOf(row.Row) == Way.Back || IsLitBothWays(row)),
            "the route does not lead from the row's Source to its Destination. The route is read as it is listed, so correct whichever is wrong");
    }

    // A plan for several cores spreads over them before it stacks lightpaths on a link.
    private void WarnOfOneCore(List<LitRow> rows, Network network)
    {
        if (network.Groups > 1 && rows.All(row => row.Group == 0 && cores.Has(row.Row))
            && rows.SelectMany(row => row.Route.Links).CountBy(link => link).Any(use => use.Value > 1))
        {
            reader.Table.Warn(Invariant($"{reader.Table.Label}: every row is in group 0, but '{network.Name}' has {network.Cores} cores, ")
                + "and the others count as free. Check its -Fiber and -Cores.");
        }
    }

    private void Warn(IEnumerable<LitRow> rows, string cause) => RowWarnings.Once(rows.Select(row => reader.Table.Origin(row.Row)), cause, reader.Table.Warn);
}
