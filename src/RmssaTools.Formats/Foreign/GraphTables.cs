using RmssaTools.Formats.Files;
using RmssaTools.Formats.Importing;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Foreign;

/// <summary>What the graph formats share once their nodes and edges are tables of attributes.</summary>
internal static class GraphTables
{
    private static readonly Field Source = new(nameof(Source), "originnodeid", "from | src");
    private static readonly Field Target = new(nameof(Target), "destinationnodeid", "to | dst dest destination");

    public static NetworkDraft Draft(InputFile file, Table nodes, Table edges)
    {
        var reader = new TableReader(edges, ErrorIds.InvalidLink, Source, Target);
        Column source = reader[Source];
        Column target = reader[Target];
        Column length = reader[Field.LengthKm];
        if (length.Exists && edges.Columns.All(name => Field.LengthKm.Match(name) is null || CellText.Key(name) == "weight"))
        {
            file.Warn("the edges' weight is read as their length in km.");
        }

        var plant = new PlantColumns(reader, named: false);
        List<LinkRow> links = reader.ReadRows(row => new LinkRow(
            source.RequiredText(row), target.RequiredText(row), NodeRows.IsKnown(length, row) ? length.Number(row) : NetworkDraft.NoLength, edges.Origin(row))
        {
            Plant = plant.Read(row),
        });

        // Such a file has no other place for the cores and slots of the whole network.
        int? cores = Most(link => link.Plant.Cores);
        int? slots = Most(link => link.Plant.Slots);
        links = links.ConvertAll(link => link with
        {
            Plant = link.Plant with { Cores = Fewer(link.Plant.Cores, cores), Slots = Fewer(link.Plant.Slots, slots) },
        });
        List<DraftNode> listed = NodeRows.Labelled(nodes);
        bool drawn = nodes.Columns.Any(name => name is "x" or "graphics") && listed.All(node => node.Longitude is null);
        return new(file, listed.Count > 0 ? listed : null, links) { Pixels = drawn, Options = new() { Cores = cores, Slots = slots } };

        static int? Fewer(int? size, int? most) => size == most ? null : size;

        int? Most(Func<LinkRow, int?> size) => links.TrueForAll(link => size(link) is not null) ? links.Max(size) : null;
    }

    /// <summary>Some undirected files list every edge both ways. Unless they claim parallel edges, the mirror images then decide.</summary>
    public static bool? Direction(NetworkDraft draft, bool? directed, bool? multigraph) =>
        directed != true && multigraph != true && LinkRows.MostlyListBothDirections(draft.Links) ? null : directed ?? false;

    /// <summary>For a format that holds only a topology.</summary>
    public static RmssaException NoDemands(InputFile file, string format) => file.Error($"this is {format}, which holds a network but no demands.");
}
