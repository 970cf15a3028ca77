using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Importing;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Foreign;

/// <summary>GraphML, whose attributes are declared in key elements and given in data elements.</summary>
internal sealed class GraphML(DocumentNode root) : IFileContent
{
    public NetworkDraft ReadNetwork()
    {
        DocumentNode graph = root.Required("graph");
        if (root.All("graph").Count() > 1 || graph["hyperedge"] is not null || graph.All("node").Any(node => node["graph"] is not null))
        {
            root.File.Warn("only the nodes and edges of the first graph are read: not further or nested graphs, nor hyperedges.");
        }

        NetworkDraft draft = GraphTables.Draft(root.File, TableOf(graph, "node"), TableOf(graph, "edge"));
        DocumentNode data = WithData([graph], "graph")[0];
        draft = draft with
        {
            GuessSpurs = true,
            Name = (data["label"] ?? data["name"])?.Value,
            Directed = GraphTables.Direction(draft, graph["edgedefault"]?.Value == "directed", multigraph: null),
        };

        // An edge may depart from the graph's default.
        bool[] oneWay = [.. graph.All("edge").Select(edge => edge["directed"]?.AsBoolean() ?? draft.Directed == true)];
        return oneWay.All(directed => directed == (draft.Directed == true))
            ? draft
            : draft with { Directed = true, Links = [.. draft.Links.SelectMany((link, index) => oneWay[index] ? [link] : LinkRow.BothWays([link]))] };
    }

    public List<TrafficSet> ReadTraffic(Network network, double? scale) => throw GraphTables.NoDemands(root.File, "GraphML");

    private Table TableOf(DocumentNode graph, string kind) => DocumentTable.Of(root.File, $"{kind}s", WithData(graph.All(kind), kind));

    /// <summary>Each element's own attributes, then its data under their declared names, then the defaults. The first of a name counts.</summary>
    private List<DocumentNode> WithData(IEnumerable<DocumentNode> elements, string kind)
    {
        DocumentNode[] keys = [.. root.All("key").Where(key => key["for"]?.Value is null or "all" || key["for"]?.Value == kind)];
        ILookup<string?, string?> names = keys.ToLookup(key => key["id"]?.Value, key => (key["attr.name"] ?? key["id"])?.Value);
        DocumentNode[] defaults = [.. keys.Select(key => key["default"]?.Under(names[key["id"]?.Value].First() ?? "")).OfType<DocumentNode>()];
        long size = 0;
        return [.. elements.Select(element =>
        {
            root.File.RequireAtMost(size += defaults.Length, Limits.FileValues, "values");
            IEnumerable<DocumentNode> data = element.All("data")
                .Select(item => item.Under(names[item["key"]?.Value].FirstOrDefault() ?? item["key"]?.Value ?? ""));
            DocumentNode[] entries = [.. element.Children.Where(child => child.Kind == NodeKind.Scalar), .. data, .. Drawn(element), .. defaults];
            return new DocumentNode(root.File, element.Line, kind, NodeKind.Map, null, entries);
        })];
    }

    /// <summary>yEd keeps a node's label and position inside its shape. An edge's label counts if it is a length with a unit.</summary>
    private static IEnumerable<DocumentNode> Drawn(DocumentNode element)
    {
        DocumentNode[] shapes = [.. element.All("data").SelectMany(data => data.Children)];
        DocumentNode?[] found =
        [
            shapes.SelectMany(shape => shape.All("NodeLabel")).FirstOrDefault(label => label.Value is { Length: > 0 }),
            shapes.Select(shape => shape["Geometry"]?["x"]).FirstOrDefault(x => x is not null),
            shapes.SelectMany(shape => shape.All("EdgeLabel"))
                .FirstOrDefault(label => Units.Length.Factor(NumberText.Parse(label.Value ?? "").Unit) is not null)?.Under("spanLength"),
        ];
        return found.OfType<DocumentNode>();
    }
}
