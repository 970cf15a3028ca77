using RmssaTools.Formats.Files;
using RmssaTools.Formats.Importing;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Foreign;

/// <summary>GNPy's workbook: a Nodes sheet of typed sites, and a Links sheet with an east and a west distance for each span.</summary>
internal sealed class GnpyWorkbook(InputFile file, List<Table> sheets, Table sites, Table spans) : IFileContent
{
    private static readonly Field City = new(nameof(City));
    private static readonly Field SiteType = new("Type");
    private static readonly Field NodeA = new(nameof(NodeA));
    private static readonly Field NodeZ = new(nameof(NodeZ));

    public static GnpyWorkbook? From(InputFile file, List<Table> sheets) =>
        Find(sheets, City, SiteType) is Table sites && Find(sheets, NodeA, NodeZ, Field.LengthKm, new("FiberType")) is Table spans
            ? new(file, sheets, sites, spans)
            : null;

    public NetworkDraft ReadNetwork()
    {
        var reader = new TableReader(spans, ErrorIds.InvalidLink);
        Column[] lengths = [.. spans.Columns.Index().Where(column => Field.LengthKm.Match(column.Item) is not null)
            .Select(column => new Column(reader, Field.LengthKm, column.Index))];
        List<LinkRow> listed = reader.ReadRows(row => new LinkRow(
            reader[NodeA].RequiredText(row), reader[NodeZ].RequiredText(row), lengths[0].Has(row) ? lengths[0].Number(row) : NetworkDraft.NoLength, spans.Origin(row)));
        List<LinkRow> links = LinkRow.BothWays(LinkRows.InOneSpelling(listed, spans));
        foreach ((int index, TableRow row) in reader.Rows.Index().Where(row => lengths[^1].Has(row.Item)))
        {
            links[(2 * index) + 1] = links[(2 * index) + 1] with { LengthKm = lengths[^1].Number(row) };
        }

        // As in GNPy, a site with two spans is an amplifier or a splice unless its type is ROADM.
        var typed = new TableReader(sites, ErrorIds.InvalidNetwork);
        (Column city, Column type) = (typed[City], typed[SiteType]);
        ILookup<string, int> leaving = Enumerable.Range(0, links.Count).ToLookup(id => links[id].Source);
        HashSet<string> passed =
            [.. typed.Rows.Where(row => CellText.Key(type.Text(row)) != "roadm").Select(city.Text).Where(site => leaving[site].Count() == 2)];
        if (passed.Count > 0)
        {
            file.Warn($"amplifier and splice sites are not nodes, and their spans are joined: {CellText.List(passed)}.");
        }

        List<LinkRow> joined = [.. Enumerable.Range(0, links.Count).Where(id => !passed.Contains(links[id].Source)).Select(Follow)];
        return new(file, NodeRows.Named(sites).FindAll(node => !passed.Contains(node.Id)), joined) { Directed = true };

        LinkRow Follow(int id)
        {
            LinkRow link = links[id];
            while (passed.Contains(link.Target))
            {
                int back = id ^ 1;
                id = leaving[link.Target].First(next => next != back);
                link = link with { Target = links[id].Target, LengthKm = Math.Round(link.LengthKm + links[id].LengthKm, 6) };
            }

            return link;
        }
    }

    public List<TrafficSet> ReadTraffic(Network network, double? scale) => new TableContent(file, sheets).ReadTraffic(network, scale);

    private static Table? Find(List<Table> sheets, params Field[] fields) =>
        sheets.Select(sheet => TableReader.WithHeader(sheet, fields)).FirstOrDefault(table => table is not null);
}
