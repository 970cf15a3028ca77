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
        ("requests", set.Requests.Select(Write)),
    ];

    public static TrafficSet Read(DocumentNode node, Network network, string fallbackName, double scale = 1)
    {
        node.AllowKeys([.. Header.Keys, "name", "seed", "requests"]);
        var rows = new RequestRows(DocumentTable.Of(node.File, "requests", node.Required("requests").AsList(), RequestRows.Fields), network);
        return rows.ToSet(node["name"]?.AsText() ?? fallbackName, node["seed"]?.AsInteger(), scale);
    }

    private static Map Write(Request request) =>
    [
        ("id", request.Id),
        ("source", request.Source),
        ("destination", request.Destination),
        ("gbps", request.Gbps),
        ("bidirectional", request.Bidirectional ? true : null),
        ("protection", request.Protection == Protection.None ? null : request.Protection),
        .. request.HasRules ? RuleColumns.All.Select(rule => (rule.Field.Key, rule.Of(request))) : [],
    ];
}
