using RmssaTools.Formats.Files;
using RmssaTools.Formats.Importing;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Foreign;

/// <summary>GNPy's workbook: a Nodes sheet of typed sites, and a Links sheet with an east and a west distance for each span.</summary>
internal sealed class GnpyWorkbook(InputFile file, List<Table> sheets, Table sites, Table spans) : IFileContent
{
    private const double BlankSpanKm = 80;

    private static readonly Field City = new(nameof(City));
    private static readonly Field SiteType = new("Type");
    private static readonly Field NodeA = new(nameof(NodeA));
    private static readonly Field NodeZ = new(nameof(NodeZ));

    public static GnpyWorkbook? From(InputFile file, List<Table> sheets) =>
        TableReader.FirstWithHeader(sheets, City, SiteType) is Table sites
        && TableReader.FirstWithHeader(sheets, NodeA, NodeZ, Field.LengthKm, new("FiberType")) is Table spans
            ? new(file, sheets, sites, spans)
            : null;

    public NetworkDraft ReadNetwork()
    {
        List<LinkRow> links = ReadSpans();
        ILookup<string, int> leaving = Enumerable.Range(0, links.Count).ToLookup(id => links[id].Source);

        // As in GNPy, a site with two spans is an amplifier or a splice unless its type is ROADM.
        var typed = new TableReader(sites, ErrorIds.InvalidNetwork, City, SiteType);
        (Column city, Column type) = (typed[City], typed[SiteType]);
        var ends = new NodeNames([.. leaving.Select(site => site.Key)]);
        HashSet<string> passed = [.. typed.Rows.Where(row => CellText.Key(type.Text(row)) != "roadm").Select(row => Spelt(city.Text(row)))
            .Where(site => leaving[site].Count() == 2)];

        // A ring with at most one node on it would vanish.
        HashSet<string> seen = [];
        foreach (int first in Enumerable.Range(0, links.Count).OrderBy(id => passed.Contains(links[id].Source)).ToList())
        {
            if (passed.Contains(links[first].Target) && !seen.Contains(links[first].Target) && Line(first) is var line)
            {
                seen.UnionWith(line.Select(id => links[id].Target));
                passed.ExceptWith(links[line[^1]].Target == links[first].Source ? line.Select(id => links[id].Target) : []);
            }
        }

        passed.ExceptWith(ServiceEnds().Select(Spelt));
        if (passed.Count > 0)
        {
            file.Warn($"amplifier and splice sites are not nodes, and their spans are joined: {CellText.List(passed)}.");
        }

        List<List<int>> lines = [.. Enumerable.Range(0, links.Count).Where(id => !passed.Contains(links[id].Source)).Select(Line)];
        List<LinkRow> joined = [.. lines.Select(line => links[line[0]] with
        {
            Target = links[line[^1]].Target,
            LengthKm = line.Count == 1 ? links[line[0]].LengthKm : Math.Round(line.Sum(id => links[id].LengthKm), 6),

            // Both directions of a line run over the same rows.
            Pair = line.Min() / 2,
        })];
        List<DraftNode> nodes = NodeRows.Named(sites).FindAll(node => !passed.Contains(Spelt(node.Id)));
        return new(file, nodes, joined)
        {
            Directed = true,
            Layout = () => new GnpyWorkbookPlant(file, sheets, sites, spans, links, Spelt).Layout(nodes.Select(node => Spelt(node.Id)), lines),
        };

        string Spelt(string site) => NodeSpellings.Find(ends, site) ?? site;

        List<int> Line(int first)
        {
            List<int> line = [first];
            for (int id = first; passed.Contains(links[id].Target) && links[id].Target != links[first].Source; line.Add(id))
            {
                int back = id ^ 1;
                id = leaving[links[id].Target].First(next => next != back);
            }

            return line;
        }
    }

    public List<TrafficSet> ReadTraffic(Network network, double? scale) => new TableContent(file, sheets).ReadTraffic(network, scale);

    /// <summary>Row k gives links 2k, to the east, and 2k + 1.</summary>
    private List<LinkRow> ReadSpans()
    {
        var reader = new TableReader(spans, ErrorIds.InvalidLink, NodeA, NodeZ);
        Limits.Require(reader.Rows.Count, Limits.Links, "link rows");
        (Column source, Column target) = (reader[NodeA], reader[NodeZ]);
        Column[] lengths = [.. spans.Columns.Index().Where(column => Field.LengthKm.Match(column.Item) is not null)
            .Select(column => new Column(reader, Field.LengthKm, column.Index))];
        (Column east, Column west) = (lengths[0], lengths[^1]);
        List<LinkRow> listed = reader.ReadRows(row =>
            new LinkRow(source.RequiredText(row), target.RequiredText(row), east.Has(row) ? east.Number(row) : BlankSpanKm, spans.Origin(row)));
        if (listed.Where((_, at) => !east.Has(reader.Rows[at])).Select(span => $"{span.Source} to {span.Target}").ToList() is { Count: > 0 } blank)
        {
            file.Warn(Invariant($"spans with no distance get {BlankSpanKm} km, as in GNPy: {CellText.List(blank)}."));
        }

        List<LinkRow> links = LinkRow.BothWays(LinkRows.InOneSpelling(listed, spans));
        RowFaults.ForEach(
            reader.Rows.Index().Where(row => west.Has(row.Item)),
            row => links[(2 * row.Index) + 1] = links[(2 * row.Index) + 1] with { LengthKm = west.Number(row.Item) });

        // A sum would hide a span that is negative.
        RowFaults.ForEach(links.Where(link => link.Source != link.Target), link => link.Validate(allowZeroLength: true));
        return links;
    }

    /// <summary>A site where a service ends must be a node, whatever its type.</summary>
    private IEnumerable<string> ServiceEnds() =>
        from sheet in sheets
        let services = TableReader.WithHeader(sheet, Field.Source, Field.Destination)
        where services is not null && TableReader.WithHeader(sheet, NodeA, NodeZ) is null
        from column in services.Columns.Index()
        where (Field.Source.Match(column.Item) ?? Field.Destination.Match(column.Item)) is not null
        from row in services.Rows
        select Gnpy.Site(CellText.Of(row[column.Index]).Trim());
}
