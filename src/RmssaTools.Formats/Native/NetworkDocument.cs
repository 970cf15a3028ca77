using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Importing;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Native;

/// <summary>A network in our YAML and JSON.</summary>
internal static class NetworkDocument
{
    public static Map Write(Network network, int version)
    {
        (bool directed, IEnumerable<Link> links) = Listed(network);
        LinkColumn[] columns = LinkColumn.For(network, directed, version);
        return
        [
            .. Settings(network),
            ("directed", directed),
            ("links", links.Select(Map (link) => [.. columns.Select(column => (column.Key, column.Value(link)))])),
            ("signal", SignalDocument.Write(network)),
        ];
    }

    /// <summary>One link for each fibre pair if that gives every link its id again; otherwise all links, as directed.</summary>
    public static (bool Directed, IEnumerable<Link> Links) Listed(Network network) =>
        network.Links.All(link => link.ReverseId == (link.Id ^ 1) && network.Links[link.Id ^ 1] is var back
            && back.LengthKm == link.LengthKm && LinkPlant.Of(back) == LinkPlant.Of(link))
            ? (false, network.Links.Where(link => link.Id % 2 == 0))
            : (true, network.Links);

    /// <summary>Everything but the links and their signal quality.</summary>
    public static Map Settings(Network network)
    {
        Dictionary<string, NodeCoordinate> places = network.Coordinates.ToDictionary(place => place.Node);
        return
        [
            ("name", network.Name),
            ("cores", network.Cores),
            ("granularity", network.Granularity),
            ("slots", network.Slots),
            ("slotGHz", network.SlotGHz),
            ("carrierGHz", network.CarrierGHz),
            ("guardGHz", network.GuardGHz),
            ("bandStartTHz", network.BandStartTHz),
            ("terminalGsnrDb", network.TerminalGsnrDb),
            ("marginDb", network.MarginDb == 0 ? null : network.MarginDb),
            ("modulations", network.Modulations.Select(Write)),
            ("nodes", network.Nodes.Select(object (node) => places.TryGetValue(node, out NodeCoordinate? place)
                ? new Map { ("name", node), ("longitude", place.Longitude), ("latitude", place.Latitude) }
                : node)),
        ];
    }

    /// <param name="node">The network's keys.</param>
    /// <param name="version">That the file states.</param>
    public static NetworkDraft Read(DocumentNode node, int? version)
    {
        NetworkDraft draft = WithSettings(new(node.File, null, []), node);
        Table table = DocumentTable.Of(node.File, "links", node.Required("links").AsList(), LinkColumn.Fields);
        List<LinkRow> links = TableContent.Links(node.File, table with { NodesAreListed = draft.Nodes is not null }).Links;
        return draft with { Links = version == FormatVersion.First ? FiberPairs.AsListed(links) : links, Directed = node["directed"]?.AsBoolean() };
    }

    public static NetworkDraft WithSettings(NetworkDraft draft, DocumentNode node)
    {
        node.AllowKeys(
        [
            .. Header.Keys, "name", "fiber", "cores", "granularity", "slots", "slotGHz", "carrierGHz", "guardGHz", "bandStartTHz",
            "terminalGsnrDb", "marginDb", "modulations", "nodes", "directed", "links", "signal",
        ]);
        SavedSignal? signal = node["signal"] is DocumentNode saved ? new(saved) : null;
        return draft with
        {
            Name = node["name"]?.AsText(),
            Nodes = node["nodes"]?.AsList().Select(ReadNode).ToList(),
            Layout = signal?.Layout,
            Options = new()
            {
                SignalSource = signal,
                Fiber = node["fiber"]?.AsChoice<Fiber>(),
                Cores = node["cores"]?.AsInteger(),
                Granularity = node["granularity"]?.AsInteger(),
                Slots = node["slots"]?.AsInteger(),
                SlotGHz = node["slotGHz"]?.AsNumber(),
                CarrierGHz = node["carrierGHz"]?.AsNumber(),
                GuardGHz = node["guardGHz"]?.AsNumber(),
                BandStartTHz = node["bandStartTHz"]?.AsNumber(),
                TerminalGsnrDb = node["terminalGsnrDb"]?.AsNumber(),
                MarginDb = node["marginDb"]?.AsNumber(),
                Modulations = node["modulations"] is null
                    ? null
                    : ModulationRows.Read(DocumentTable.Strict(node, "modulations", ModulationRows.Fields)),
            },
        };
    }

    private static Map Write(Modulation mode) =>
    [
        ("name", mode.Name),
        ("gbpsPerCarrier", mode.GbpsPerCarrier),
        ("reachKm", double.IsFinite(mode.ReachKm) ? mode.ReachKm : null),
        ("carrierGHz", mode.CarrierGHz),
        ("requiredGsnrDb", mode.RequiredGsnrDb),
        ("cost", mode.Cost == 1 ? null : mode.Cost),
    ];

    private static DraftNode ReadNode(DocumentNode node)
    {
        DocumentNode name = node.Kind == NodeKind.Map ? node.AllowKeys("name", "longitude", "latitude").Required("name") : node;
        return string.IsNullOrWhiteSpace(name.Value) ? throw name.Error("a node needs a name.")
            : node["longitude"] is null != node["latitude"] is null ? throw node.Error($"'{name.Value}' needs both a longitude and a latitude.")
            : new(name.Value, node.Origin, "", Degrees(node["longitude"], 180), Degrees(node["latitude"], 90));
    }

    private static double? Degrees(DocumentNode? node, double most) =>
        node is not null && Math.Abs(node.AsNumber()) > most
            ? throw node.Error(Invariant($"the {node.Key} is {node.Value}, but must be in degrees, from -{most} to {most}."))
            : node?.AsNumber();
}
