using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Importing;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Foreign;

/// <summary>The node-link JSON of NetworkX, which TopoHub, XLRON and Flex Net Sim use.</summary>
internal sealed class NodeLink(DocumentNode root) : IFileContent
{
    public static bool Fits(DocumentNode root) =>
        root["nodes"] is DocumentNode nodes
        && ((root["graph"] ?? root["multigraph"] ?? root["edges"]) is not null || nodes.Children.Any(node => node["id"] is not null)
            || LinksByPosition(root, nodes));

    public NetworkDraft ReadNetwork()
    {
        IReadOnlyList<DocumentNode> nodes = root.Required("nodes").AsList();
        NetworkDraft draft = GraphTables.Draft(root.File, TableOf("nodes", nodes), TableOf("links", (root["edges"] ?? root.Required("links")).AsList()));
        draft = draft with { Links = ByPosition(draft) ?? draft.Links };
        return draft with
        {
            Name = (root["graph"]?["name"] ?? root["name"])?.Value,
            Directed = GraphTables.Direction(draft, root["directed"]?.AsBoolean(), root["multigraph"]?.AsBoolean()),
            Nodes = draft.Nodes?.Zip(nodes, WithPosition).ToList(),
        };
    }

    public List<TrafficSet> ReadTraffic(Network network, double? scale)
    {
        var names = new NodeLabels(root.File, NodeRows.Labelled(TableOf("nodes", root.Required("nodes").AsList())));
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
        node.Longitude is null && record["pos"] is { Kind: NodeKind.List, Children: [{ Value: not "NaN" } x, { Value: not "NaN" } y] }
            ? node with { Longitude = x.AsNumber(), Latitude = y.AsNumber() }
            : node;

    /// <summary>A node's id may be a tuple, as in a grid. It is written as Python prints it.</summary>
    private Table TableOf(string what, IReadOnlyList<DocumentNode> records)
    {
        Table table = DocumentTable.Of(root.File, what, records);
        foreach (int at in Enumerable.Range(0, table.Columns.Count).Where(at => table.Columns[at] is "id" or "source" or "target"))
        {
            foreach (TableRow row in table.Rows.Where(row => row[at] is string[]))
            {
                row.Cells[at] = $"({string.Join(", ", (string[])row.Cells[at]!)})";
            }
        }

        return table;
    }

    /// <summary>Before NetworkX 2, whose "graph" is no longer a list, links gave the positions of their nodes. Null if these give ids.</summary>
    private List<LinkRow>? ByPosition(NetworkDraft draft)
    {
        IReadOnlyList<DraftNode> nodes = draft.Nodes ?? [];
        var idAt = nodes.Index().ToDictionary(node => Invariant($"{node.Index}"), node => node.Item.Id);
        string[] ends = [.. LinkRow.EndsOf(draft.Links)];
        bool areIds = root["graph"]?.Kind != NodeKind.List && !ends.Except(idAt.Values).Any();
        if (areIds || !ends.All(idAt.ContainsKey) || ends.All(end => idAt[end] == end))
        {
            return null;
        }

        root.File.Warn("the links are read as giving the positions of their nodes, counted from 0, and not their ids.");
        return draft.Links.ConvertAll(link => link with { Source = idAt[link.Source], Target = idAt[link.Target] });
    }
}
