using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Importing;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Native;

/// <summary>Our own YAML and JSON. A plan gives its network and its traffic, and a bare list is a table of rows.</summary>
internal sealed class NativeContent(DocumentNode root) : IFileContent
{
    public NetworkDraft ReadNetwork() => root.Kind == NodeKind.List
        ? TableContent.Links(root.File, DocumentTable.Of(root.File, "links", root.Children, lists: true))
        : NetworkDocument.Read(Header.Require(root, Header.Network, Header.Plan) == Header.Plan ? root.Required("network") : root, Header.VersionOf(root));

    public List<TrafficSet> ReadTraffic(Network network, double? scale)
    {
        if (root.Kind == NodeKind.List)
        {
            return RequestRows.Read(DocumentTable.Of(root.File, "requests", root.Children, lists: true), network, root.File.Stem, scale ?? 1);
        }

        DocumentNode traffic = Header.Require(root, Header.Traffic, Header.Plan) == Header.Plan ? root.Required("traffic") : root;
        return traffic["sets"] is null
            ? [TrafficDocument.Read(traffic, network, root.File.Stem, scale ?? 1)]
            : [.. traffic.AllowKeys([.. Header.Keys, "sets"]).Required("sets").AsList()
                .Select((set, index) => TrafficDocument.Read(set, network, Invariant($"{root.File.Stem}-{index + 1}"), scale ?? 1))];
    }
}
