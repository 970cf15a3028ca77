using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Equipment;
using RmssaTools.Formats.Files;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Foreign;

/// <summary>The fibres, amplifiers and ROADMs of GNPy's workbook as a topology, with the uids that GNPy's own converter gives them.</summary>
internal sealed class GnpyWorkbookPlant
{
    private readonly InputFile file;
    private readonly GnpySheet sites;
    private readonly GnpySheet spans;
    private readonly GnpySheet? amplifiers;
    private readonly GnpySheet? roadms;
    private readonly List<LinkRow> links;
    private readonly Dictionary<string, TableRow> siteRows;
    private readonly ILookup<string, (string Toward, TableRow Row)> amplifierRows;
    private readonly ILookup<string, (string Toward, TableRow Row)> roadmRows;
    private readonly ILookup<string, LinkRow> leaving;
    private readonly HashSet<string> uids = [];

    /// <param name="file">The workbook.</param>
    /// <param name="sheets">All of its sheets.</param>
    /// <param name="sites">Its Nodes sheet, from the header on.</param>
    /// <param name="spans">Its Links sheet, from the header on.</param>
    /// <param name="links">Row k of the spans as links 2k, to the east, and 2k + 1.</param>
    /// <param name="spelt">A site as the links spell it.</param>
    public GnpyWorkbookPlant(InputFile file, List<Table> sheets, Table sites, Table spans, List<LinkRow> links, Func<string, string> spelt)
    {
        this.file = file;
        this.links = links;
        leaving = links.ToLookup(link => link.Source);
        this.sites = new(file, sites, ErrorIds.InvalidNetwork);
        this.spans = new(file, spans, ErrorIds.InvalidLink);
        amplifiers = GnpySheet.Find(file, sheets, ErrorIds.InvalidNetwork, new("NodeA"), new("AmpType"));
        roadms = GnpySheet.Find(file, sheets, ErrorIds.InvalidNetwork, new("NodeA"), new("PerDegreeTargetPowerDbm"));
        siteRows = this.sites.Rows.Select(row => (Site: spelt(this.sites.Text(row, "City") ?? ""), row)).DistinctBy(site => site.Site).ToDictionary();
        (amplifierRows, roadmRows) = (BySite(amplifiers), BySite(roadms));

        ILookup<string, (string, TableRow)> BySite(GnpySheet? sheet)
        {
            HashSet<(string, string)> open = [.. links.Select(link => (link.Source, link.Target))];
            return (sheet?.Rows ?? []).Select(row => (Site: spelt(sheet!.Text(row, "Node A") ?? ""), Toward: spelt(sheet.Text(row, "Node Z") ?? ""), row))
                .ToLookup(entry => entry.Site, entry => open.Remove((entry.Site, entry.Toward))
                    ? (entry.Toward, entry.row)
                    : throw sheet!.Error(entry.row, $"no span runs from '{entry.Site}' to '{entry.Toward}', or an earlier row has it."));
        }
    }

    /// <param name="nodes">The sites that are nodes.</param>
    /// <param name="lines">The links from each node to the next.</param>
    public GnpyLayout Layout(IEnumerable<string> nodes, IEnumerable<List<int>> lines)
    {
        List<DocumentNode> elements = [];
        List<(string From, string To)> connections = [];
        foreach (string node in nodes)
        {
            elements.AddRange([Roadm(node), sites.From(siteRows[node], [("uid", $"trx {node}"), ("type", "Transceiver")])]);
            connections.AddRange([($"trx {node}", $"roadm {node}"), ($"roadm {node}", $"trx {node}")]);
        }

        foreach (List<int> line in lines)
        {
            DocumentNode[] chain = [.. Chain(line).OfType<DocumentNode>()];
            string[] way = [$"roadm {links[line[0]].Source}", .. chain.Select(GnpyTopology.Uid), $"roadm {links[line[^1]].Target}"];
            elements.AddRange(chain);
            connections.AddRange(way.Zip(way.Skip(1)));
        }

        return GnpyTopology.LayoutOf(GnpySheet.Document(
            file, [("elements", elements), ("connections", connections.Select(Map (pair) => [("from_node", pair.From), ("to_node", pair.To)]))]));
    }

    private DocumentNode Roadm(string site)
    {
        string[] boosters = sites.List(siteRows[site], "Booster_restriction");
        string[] preamplifiers = sites.List(siteRows[site], "Preamp_restriction");
        Map powers = [.. roadmRows[site]
            .Select(degree => (Uid: $"east edfa in {site} to {degree.Toward}", Dbm: (object?)roadms!.Number(degree.Row, "per degree")))
            .Where(power => power.Dbm is not null)];
        return sites.From(siteRows[site],
        [
            ("uid", $"roadm {site}"),
            ("type", "Roadm"),
            ("type_variety", OfAnyDegree("type_variety")),
            ("params", new Map
            {
                ("restrictions", boosters.Length + preamplifiers.Length == 0
                    ? null
                    : new Map { ("booster_variety_list", boosters), ("preamp_variety_list", preamplifiers) }),
                ("per_degree_pch_out_db", powers),
                ("per_degree_impairments", OfAnyDegree("from degree to degree")),
            }),
        ]);

        string? OfAnyDegree(string heading) => roadmRows[site].Select(degree => roadms!.Text(degree.Row, heading)).LastOrDefault(text => text is not null);
    }

    private IEnumerable<DocumentNode?> Chain(List<int> line)
    {
        yield return Listed(links[line[0]].Source, links[line[0]].Target, west: false);
        foreach ((int index, int link) in line.Index())
        {
            yield return index == 0 ? null : Between(links[line[index - 1]].Source, links[link].Source, links[link].Target);
            yield return Fiber(link);
        }

        yield return Listed(links[line[^1]].Target, links[line[^1]].Source, west: true);
    }

    private DocumentNode Between(string before, string site, string after)
    {
        string side = leaving[site].First().Target == before ? "west" : "east";
        return CellText.Key(sites.Text(siteRows[site], "Type") ?? "") == "fused"
            ? sites.From(siteRows[site], [("uid", Unique($"{side} fused spans in {site}")), ("type", "Fused")])
            : Listed(site, after, west: false) ?? Listed(site, before, west: true)
                ?? sites.From(siteRows[site], [("uid", Unique($"{side} edfa in {site}")), ("type", "Edfa")]);
    }

    /// <summary>The east amplifier of a row sends towards its Node Z, and the west one receives from there.</summary>
    private DocumentNode? Listed(string site, string toward, bool west)
    {
        if (amplifierRows[site].Where(entry => entry.Toward == toward).ToArray() is not [(_, TableRow row)])
        {
            return null;
        }

        string uid = Unique($"{(west ? "west" : "east")} edfa in {site} to {toward}");
        string? type = amplifiers!.Text(row, "amp type", west);
        (string Key, string Heading)[] settings =
            [("gain_target", "amp gain"), ("delta_p", "delta p"), ("tilt_target", "tilt"), ("in_voa", "att_in"), ("out_voa", "att_out")];
        Map operational = [.. settings.Select(setting => (setting.Key, (object?)amplifiers.Number(row, setting.Heading, west)))];
        return amplifiers.From(row, CellText.Key(type ?? "") == "fused"
            ? [("uid", uid), ("type", "Fused"), ("params", new Map { ("loss", 0) })]
            : [("uid", uid), ("type", "Edfa"), ("type_variety", type), ("operational", operational)]);
    }

    /// <summary>What the west columns leave blank is as in the east.</summary>
    private DocumentNode Fiber(int id)
    {
        LinkRow link = links[id];
        TableRow row = spans.Rows[id / 2];
        bool west = id % 2 == 1;
        return spans.From(row,
        [
            ("uid", Unique($"fiber ({link.Source} → {link.Target})-{Text("Cable id")}")),
            ("type", "Fiber"),
            ("type_variety", Text("Fiber type") ?? Fibers.UsualType),
            ("params", new Map
            {
                ("length", link.LengthKm),
                ("length_units", "km"),
                ("loss_coef", Number("lineic att") ?? Fibers.UsualLossDbPerKm),
                ("con_in", Number("Con_in")),
                ("con_out", Number("Con_out")),
                ("pmd_coef", link.LengthKm > 0 ? Number("PMD") * 1e-12 / Math.Sqrt(link.LengthKm * 1e3) : null),
            }),
        ]);

        string? Text(string heading) => spans.Text(row, heading, west) ?? spans.Text(row, heading);

        double? Number(string heading) => spans.Number(row, heading, west) ?? spans.Number(row, heading);
    }

    private string Unique(string uid) => Gnpy.Unique(uid, uids);
}
