using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Importing;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Foreign;

/// <summary>The node-link JSON of NetworkX, which TopoHub and XLRON use.</summary>
internal sealed class NodeLink(DocumentNode root) : IFileContent
{
    public static bool Fits(DocumentNode root) =>
        root["nodes"] is DocumentNode nodes
        && ((root["graph"] ?? root["multigraph"] ?? root["edges"]) is not null || nodes.Children.Any(node => node["id"] is not null)
            || LinksByPosition(root, nodes));

    public NetworkDraft ReadNetwork()
    {
        IReadOnlyList<DocumentNode> nodes = root.Required("nodes").AsList();
        Table edges = DocumentTable.Of(root.File, "links", (root["edges"] ?? root.Required("links")).AsList());
        NetworkDraft draft = GraphTables.Draft(root.File, DocumentTable.Of(root.File, "nodes", nodes), edges);
        return draft with
        {
            Name = root["graph"]?["name"]?.Value,
            Directed = GraphTables.Direction(draft, root["directed"]?.AsBoolean(), root["multigraph"]?.AsBoolean()),
            Nodes = draft.Nodes?.Zip(nodes, WithPosition).ToList(),
        };
    }

    public List<TrafficSet> ReadTraffic(Network network, double? scale)
    {
        var names = new NodeLabels(root.File, NodeRows.Labelled(DocumentTable.Of(root.File, "nodes", root.Required("nodes").AsList())));
        var demands = new DemandList(root.File);
        DocumentNode? listed = root["graph"]?["demands"] ?? root["demands"];
        if (listed is { Kind: NodeKind.List })
        {
            Sndlib.AddDemands(demands, DocumentTable.Of(root.File, "demands", listed.Children), names.Of);
            return demands.ToSets(network, scale);
        }

        // TopoHub nests them: source, then destination, then value.
        foreach (DocumentNode source in listed?.AsMap().Children ?? [])
        {
            foreach (DocumentNode demand in source.AsMap().Children)
            {
                demands.Add("", names.Of(source.Key!, $"{source.Origin}:"), names.Of(demand.Key!, $"{demand.Origin}:"), demand.AsNumber(), demand.Origin);
            }
        }

        return demands.ToSets(network, scale);
    }

    private static bool LinksByPosition(DocumentNode root, DocumentNode nodes) =>
        root["links"]?.Children is [var first, ..] && first["source"]?.Value is string source && source.All(char.IsAsciiDigit)
        && nodes.Children.All(node => node.Kind == NodeKind.Map && node["name"]?.Value != source);

    /// <summary>TopoHub gives "pos" as longitude and latitude.</summary>
    private static DraftNode WithPosition(DraftNode node, DocumentNode record) =>
        node.Longitude is null && record["pos"] is { Kind: NodeKind.List, Children: [var x, var y] }
            ? node with { Longitude = x.AsNumber(), Latitude = y.AsNumber() }
            : node;
}
