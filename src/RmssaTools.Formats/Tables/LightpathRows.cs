namespace RmssaTools.Formats.Tables;

/// <summary>
/// Rows of lightpaths. What a row states is kept as a claim, however wrong, for the checker to judge. What it leaves out
/// follows from its request and from its Links or Path.
/// </summary>
internal sealed class LightpathRows
{
    private static readonly Field RequestId = new(nameof(RequestId), "request demandid", "id");
    private static readonly Field ModulationName = new(nameof(Lightpath.Modulation), "modulationformat format");
    private static readonly Field Role = new(nameof(Role));
    private static readonly Field Direction = new(nameof(Direction));
    private static readonly Field Carriers = new(nameof(Carriers));
    private static readonly Field Segment = new(nameof(Segment));

    private readonly Network network;
    private readonly Dictionary<string, Request> requests;
    private readonly TableReader reader;
    private readonly Column id, source, destination, gbps, role, direction, path, links, length, modulation, carriers, group, first, last, segment;

    private LightpathRows(Table table, TrafficSet set)
    {
        network = set.Network;
        requests = set.Requests.ToDictionary(request => request.Id);
        reader = new(table, ErrorIds.InvalidPlan, Required);
        id = reader[RequestId];
        source = reader[Field.Source];
        destination = reader[Field.Destination];
        gbps = reader[Field.Gbps];
        role = reader[Role];
        direction = reader[Direction];
        path = reader[SpectrumRows.Path];
        links = reader[SpectrumRows.Links];
        length = reader[Field.LengthKm];
        modulation = reader[ModulationName];
        carriers = reader[Carriers];
        group = reader[SpectrumRows.Group];
        first = reader[SpectrumRows.FirstSlot];
        last = reader[SpectrumRows.LastSlot];
        segment = reader[Segment];
    }

    public static Field[] Fields =>
    [
        RequestId, Field.Source, Field.Destination, Field.Gbps, Role, Direction, SpectrumRows.Path, SpectrumRows.Links, Field.LengthKm,
        ModulationName, Carriers, SpectrumRows.Group, SpectrumRows.FirstSlot, SpectrumRows.LastSlot, Segment,
    ];

    private static Field[] Required => [RequestId, ModulationName, SpectrumRows.FirstSlot, SpectrumRows.LastSlot];

    public static bool Fits(Table table) => TableReader.WithHeader(table, Required) is not null;

    public static List<Lightpath> Read(Table table, TrafficSet set)
    {
        var rows = new LightpathRows(table, set);
        rows.reader.ReportUnread();
        return rows.reader.ReadRows(rows.Read);
    }

    /// <summary>What the plan was asked for, if the table says, as our CSV does.</summary>
    public static (PlanObjective Objective, IReadOnlyList<string> RegenerateAt) Aims(Table table, Network network)
    {
        var reader = new TableReader(table with { Warn = _ => { } }, ErrorIds.InvalidPlan, Required);
        Column objective = reader[new(nameof(Plan.Objective))];
        Column sites = reader[new(nameof(Plan.RegenerateAt))];
        return (
            reader.Rows.Where(objective.Has).Select(objective.Choice<PlanObjective>).FirstOrDefault(),
            [.. reader.Rows.Where(sites.Has).SelectMany(row => NameList.Sites(sites, row, network).Names).Distinct()]);
    }

    private Lightpath Read(TableRow row)
    {
        string requestId = id.RequiredText(row);
        Request? request = requests.GetValueOrDefault(requestId) ?? requests.GetValueOrDefault(CellText.WithoutZeroFraction(requestId));
        LightpathDirection way = direction.Choice<LightpathDirection>(row);
        (string? from, string? to) = way == LightpathDirection.Forward ? (request?.Source, request?.Destination) : (request?.Destination, request?.Source);
        double rate = gbps.Has(row) ? gbps.Number(row) : request?.Gbps ?? 0;
        string formatName = modulation.Text(row);
        Modulation? format = network.ModeIndex(formatName) is int mode ? network.Modulations[mode] : null;

        int[] ids = links.Has(row) || !path.Has(row) ? links.Integers(row) : LinksAlong(row);
        Link[] known = [.. ids.Where(network.HasLink).Select(link => network.Links[link])];
        string[] nodes = [.. known.Take(1).Select(link => link.Source), .. known.Select(link => link.Target)];

        // A segment's ends are its own, and not the request's.
        (from, to) = segment.Exists && nodes.Length > 0 ? (nodes[0], nodes[^1]) : (from, to);
        return new(network, group.Has(row) || network.Groups > 1 ? group.Integer(row) : 0, first.Integer(row), last.Integer(row))
        {
            RequestId = request?.Id ?? requestId,
            Source = source.Has(row) ? NodeSpellings.In(network, source.Text(row)) : nodes.FirstOrDefault() ?? from ?? "",
            Destination = destination.Has(row) ? NodeSpellings.In(network, destination.Text(row)) : nodes.LastOrDefault() ?? to ?? "",
            Gbps = rate,
            Role = role.Choice<LightpathRole>(row),
            Direction = way,
            Path = new(!path.Has(row) || (path.Items(row) is null && path.Text(row) == string.Join(';', nodes)) ? nodes : Nodes(row)),
            Links = new(ids),
            LengthKm = length.Has(row) ? length.Number(row) : (double)known.Sum(link => (decimal)link.LengthKm),
            Modulation = format?.Name ?? formatName,
            Carriers = carriers.Has(row) ? carriers.Integer(row) : CarriersFor(request, format),
            Segment = segment.Has(row) ? segment.Integer(row) : 0,
        };
    }

    private static int CarriersFor(Request? request, Modulation? format) =>
        request is null || format is null ? 0 : int.CreateSaturating(Math.Ceiling((decimal)request.Gbps / (decimal)format.GbpsPerCarrier));

    /// <summary>A hop that no link makes becomes link -1, which the checker reports.</summary>
    private int[] LinksAlong(TableRow row)
    {
        List<string> nodes = Nodes(row);
        return [.. nodes.Zip(nodes.Skip(1)).Select(hop => network.LinksBetween(hop.First, hop.Second) switch
        {
            [] => -1,
            [Link only] => only.Id,
            _ => throw path.Error(row, $"does not say which of the parallel links from '{hop.First}' to '{hop.Second}' it takes; add a Links column"),
        })];
    }

    private List<string> Nodes(TableRow row) => [.. NameList.Sites(path, row, network).Names];
}
