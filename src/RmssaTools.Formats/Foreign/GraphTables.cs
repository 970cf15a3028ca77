using RmssaTools.Formats.Files;
using RmssaTools.Formats.Importing;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Foreign;

/// <summary>What the graph formats share once their nodes and edges are tables of attributes.</summary>
internal static class GraphTables
{
    private static readonly Field Source = new(nameof(Source), "originnodeid", "from");
    private static readonly Field Target = new(nameof(Target), "destinationnodeid", "to");

    public static NetworkDraft Draft(InputFile file, Table nodes, Table edges)
    {
        var reader = new TableReader(edges, ErrorIds.InvalidLink, Source, Target);
        (Column source, Column target, Column length) = (reader[Source], reader[Target], reader[Field.LengthKm]);
        if (length.Exists && edges.Columns.All(name => Field.LengthKm.Match(name) is null || CellText.Key(name) == "weight"))
        {
            file.Warn("the edges' weight is read as their length in km.");
        }

        List<LinkRow> links = [.. reader.Rows.Select(row => new LinkRow(
            source.RequiredText(row), target.RequiredText(row), length.Has(row) ? length.Number(row) : NetworkDraft.NoLength, edges.Origin(row)))];
        List<DraftNode> listed = NodeRows.Labelled(nodes);
        bool drawn = nodes.Columns.Any(name => name is "x" or "graphics") && listed.All(node => node.Longitude is null);
        return new(file, listed.Count > 0 ? listed : null, links) { Pixels = drawn };
    }

    /// <summary>Some undirected files list every edge both ways. Unless they claim parallel edges, the mirror images then decide.</summary>
    public static bool? Direction(NetworkDraft draft, bool? directed, bool? multigraph) =>
        directed != true && multigraph != true && LinkRow.ListBothDirections(draft.Links) ? null : directed ?? false;

    /// <summary>For a format that holds only a topology.</summary>
    public static RmssaException NoDemands(InputFile file, string format) => file.Error($"this is {format}, which holds a network but no demands.");
}
