using System.Text.RegularExpressions;
using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Importing;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Foreign;

/// <summary>GNPy's JSON: a topology of elements and connections, or a list of services.</summary>
internal sealed partial class Gnpy(DocumentNode document) : IFileContent
{
    public static bool Fits(DocumentNode document) => (Holding(document, "elements") ?? Holding(document, "path-request")) is not null;

    /// <summary>"roadm Brest" and "trx Brest" are both the site Brest.</summary>
    public static string Site(string uid) => Prefix().Replace(uid, "");

    public NetworkDraft ReadNetwork() => Holding(document, "path-request") is null || Holding(document, "elements") is not null
        ? new GnpyTopology(Holding(document, "elements") ?? document).Read()
        : throw document.File.Error("this is a GNPy service file, which holds no network. Read it with Import-TrafficSet.");

    public List<TrafficSet> ReadTraffic(Network network, double? scale)
    {
        DocumentNode root = Holding(document, "path-request") ?? document;
        var demands = new DemandList(root.File) { UnitGbps = 1e-9 };
        foreach (DocumentNode request in (root["path-request"] ?? throw GraphTables.NoDemands(root.File, "a GNPy topology")).AsList())
        {
            DocumentNode channel = request.Required("path-constraints").Required("te-bandwidth");
            string id = demands.Add(
                request["request-id"]?.AsText() ?? "",
                End(request.Required("source").AsText()),
                End(request.Required("destination").AsText()),
                channel.Required("path_bandwidth").AsNumber(),
                request.Origin,
                request["bidirectional"]?.AsBoolean() ?? false);
            Note(id, "route constraints (explicit-route-objects)", request["explicit-route-objects"]?.Children.Any(list => list.Children.Count > 0) == true);
            IReadOnlyList<DocumentNode> slots = channel["effective-freq-slot"]?.OneOrMany ?? [];
            Note(id, "fixed frequency slots", slots.Any(slot => (slot["N"] ?? slot["M"])?.Value is not (null or "null")));
            DocumentNode? transceiver = channel["trx_type"] ?? channel["trx_mode"] ?? channel["spacing"] ?? channel["output-power"];
            Note(id, "transceiver types, modes, spacing and power", transceiver is not null);
        }

        foreach (DocumentNode id in root["synchronization"]?.AsList().SelectMany(vector => vector["svec"]?["request-id-number"]?.OneOrMany ?? []) ?? [])
        {
            Note(id.AsText(), "disjointness constraints (synchronization)", true);
        }

        return demands.ToSets(network, scale);

        string End(string uid) => network.Names.Find(uid) ?? Site(uid);

        void Note(string id, string constraint, bool present)
        {
            if (present)
            {
                demands.NotHonoured(constraint, id);
            }
        }
    }

    // The YANG form wraps the same content in a key such as gnpy-network-topology:topology, and a request to the API wraps several of those.
    private static DocumentNode? Holding(DocumentNode node, string key) => node[key] is not null ? node : node.Children
        .Where(child => child.Key?.StartsWith("gnpy-", StringComparison.Ordinal) == true)
        .Select(child => Holding(child, key)).FirstOrDefault(found => found is not null);

    [GeneratedRegex(@"^(?:roadm|trx)[ _-]+(?=\S)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Prefix();
}
