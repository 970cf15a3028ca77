using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Importing;

namespace RmssaTools.Formats.Foreign;

/// <summary>GML, as the Internet Topology Zoo and NetworkX write it. Repeated edges are parallel fibres, with or without a multigraph flag.</summary>
internal sealed class Gml(DocumentNode root) : IFileContent
{
    public NetworkDraft ReadNetwork()
    {
        DocumentNode graph = root.Required("graph").AsMap();
        if (root.All("graph").Count() > 1)
        {
            root.File.Warn("only the first graph is read.");
        }

        NetworkDraft draft = GraphTables.Draft(
            root.File, DocumentTable.Of(root.File, "nodes", [.. graph.All("node")]), DocumentTable.Of(root.File, "edges", [.. graph.All("edge")]));
        return draft with
        {
            GuessSpurs = true,
            Name = (graph["label"] ?? graph["name"])?.Value,
            Directed = GraphTables.Direction(draft, graph["directed"]?.AsBoolean(), graph["multigraph"]?.AsBoolean()),
        };
    }

    public List<TrafficSet> ReadTraffic(Network network, double? scale) => throw GraphTables.NoDemands(root.File, "GML");
}
