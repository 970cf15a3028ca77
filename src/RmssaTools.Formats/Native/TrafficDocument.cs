using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Native;

/// <summary>A traffic set in our YAML and JSON.</summary>
internal static class TrafficDocument
{
    public static Map Write(TrafficSet set) =>
    [
        ("name", set.Name),
        ("seed", set.Seed),
        ("requests", set.Requests.Select(request => new Map
        {
            ("id", request.Id),
            ("source", request.Source),
            ("destination", request.Destination),
            ("gbps", request.Gbps),
            ("bidirectional", request.Bidirectional ? true : null),
            ("protection", request.Protection == Protection.None ? null : request.Protection),
        })),
    ];

    public static TrafficSet Read(DocumentNode node, Network network, string fallbackName, double scale = 1)
    {
        node.AllowKeys([.. Header.Keys, "name", "seed", "requests"]);
        var rows = new RequestRows(DocumentTable.Of(node.File, "requests", node.Required("requests").AsList(), RequestRows.Fields));
        return rows.ToSet(network, node["name"]?.AsText() ?? fallbackName, node["seed"]?.AsInteger(), scale);
    }
}
