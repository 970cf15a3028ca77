using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Equipment;
using RmssaTools.Formats.Files;

namespace RmssaTools.Formats.Foreign;

/// <summary>Writes a network as a GNPy topology: the one that it was designed from, or else a ROADM for each node and a fibre for each link.</summary>
internal static class GnpyTopologyWriter
{
    public static GnpySite SiteOf(string node) => new($"roadm {node}", $"trx {node}");

    /// <summary>As GNPy names a span. The number is that of the fibre pair.</summary>
    public static string FiberOf(Link link) => Invariant($"fiber ({link.Source} → {link.Target})-{link.PairId}");

    /// <summary>A site that has no transceiver gets one, so that services can end there.</summary>
    public static string TransceiverOf(GnpySite site) => site.Transceiver ?? $"trx {site.Uid}";

    public static void Write(string path, Network network, Action<string> warn)
    {
        GnpyNames? names = network.Signal?.Names;
        if (network.Cores > 1 || network.Links.Any(link => LinkPlant.Of(link) with { Name = null } != default))
        {
            warn($"{Path.GetFileName(path)}: a GNPy topology holds no cores, and no link's own Slots, GsnrDb or RiskGroups.");
        }

        (IEnumerable<OneLine> elements, IEnumerable<OneLine> connections) =
            names?.Topology is string text ? LaidOut(GnpyCopy.Parse(text), names) : Plain(network, names);
        DocumentWriter.Write(path, OutputFormat.Json, [("network_name", network.Name), ("elements", elements), ("connections", connections)]);
    }

    private static (IEnumerable<OneLine>, IEnumerable<OneLine>) LaidOut(DocumentNode topology, GnpyNames names)
    {
        GnpySite[] bare = [.. names.Sites.Where(site => site.Transceiver is null)];
        return (GnpyCopy.Rows(topology, "elements").Concat(bare.Select(site => Element(TransceiverOf(site), "Transceiver"))),
            GnpyCopy.Rows(topology, "connections").Concat(bare.SelectMany(AddDrop)));
    }

    private static (IEnumerable<OneLine>, IEnumerable<OneLine>) Plain(Network network, GnpyNames? names)
    {
        var places = network.Coordinates.ToDictionary(place => place.Node);
        IEnumerable<OneLine> sites = network.Nodes.SelectMany(node => new[]
        {
            Element(SiteOf(node).Uid, "Roadm", ("type_variety", names?.RoadmType), ("metadata", Location(node, places.GetValueOrDefault(node)))),
            Element(TransceiverOf(SiteOf(node)), "Transceiver", ("metadata", Location(node, places.GetValueOrDefault(node)))),
        });
        IEnumerable<OneLine> fibers = network.Links.Select(link => Element(
            FiberOf(link),
            "Fiber",
            ("type_variety", names?.FiberType ?? Fibers.UsualType),
            ("params", new Map { ("length", link.LengthKm), ("length_units", "km"), ("loss_coef", Fibers.UsualLossDbPerKm) })));
        return (sites.Concat(fibers), network.Nodes.Select(SiteOf).SelectMany(AddDrop).Concat(network.Links.SelectMany(
            link => new[] { Connection(SiteOf(link.Source).Uid, FiberOf(link)), Connection(FiberOf(link), SiteOf(link.Target).Uid) })));
    }

    private static Map? Location(string node, NodeCoordinate? place) =>
        place is null ? null : [("location", new Map { ("city", node), ("latitude", place.Latitude), ("longitude", place.Longitude) })];

    private static OneLine Element(string uid, string type, params (string, object?)[] more) => new([("uid", uid), ("type", type), .. more]);

    private static OneLine Connection(string from, string to) => new([("from_node", from), ("to_node", to)]);

    private static OneLine[] AddDrop(GnpySite site) => [Connection(TransceiverOf(site), site.Uid), Connection(site.Uid, TransceiverOf(site))];
}
