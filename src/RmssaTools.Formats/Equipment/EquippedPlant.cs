using RmssaTools.Formats.Foreign;
using RmssaTools.Physics;

namespace RmssaTools.Formats.Equipment;

/// <summary>A network's sites, by node, and its lines before their design, by link.</summary>
internal sealed class EquippedPlant(Site[] sites, Line[] lines, GnpyNames names)
{
    public IReadOnlyList<Site> Sites => sites;

    public IReadOnlyList<Line> Lines => lines;

    /// <summary>A ROADM at each node and one fibre on each link, as <see cref="GnpyTopologyWriter"/> writes them.</summary>
    public static EquippedPlant FromLengths(Catalog catalog, IReadOnlyList<string> nodes, IReadOnlyList<Link> links)
    {
        GnpySite[] named = [.. nodes.Select(GnpyTopologyWriter.SiteOf)];
        Site[] sites = Array.ConvertAll(named, site => catalog.PlainSite(site.Uid));
        var at = nodes.Zip(sites).ToDictionary();
        return new(
            sites,
            [.. links.Select(link => new Line(at[link.Source], at[link.Target], [catalog.PlainFiber(GnpyTopologyWriter.FiberOf(link), link.LengthKm)]))],
            new(ValueList<GnpyMode>.None, new(named), ValueList<string>.None) { FiberType = catalog.FiberType, RoadmType = catalog.RoadmType });
    }

    public static EquippedPlant AsLaidOut(Catalog catalog, GnpyLayout layout, IReadOnlyList<string> nodes, IReadOnlyList<Link> links)
    {
        GnpyLayout.Line[] lines = layout.LinesOf(nodes, links);
        Site[] sites = [.. layout.Sites.Select(site => catalog.SiteOf(site.Element))];
        ValueList<GnpySite> named = new(layout.Sites.Select(site => new GnpySite(GnpyTopology.Uid(site.Element), site.Transceiver)));
        return new(
            sites,
            [.. lines.Select(line => new Line(sites[line.From], sites[line.To], [.. line.Elements.Select(catalog.ElementOf)]))],
            new(ValueList<GnpyMode>.None, named, ValueList<string>.None) { Topology = GnpyCopy.ToText(layout.Root) });
    }

    /// <summary>Each link goes by its first element that the design did not add, which is there whether or not GNPy designs the line again.</summary>
    public GnpyNames Names(IEnumerable<TransceiverMode> modes, IReadOnlyList<Line> designed) => names with
    {
        Modes = new(modes.Select(mode => new GnpyMode(mode.Transceiver, mode.Format))),
        Links = new(lines.Zip(designed, (laid, line) => laid.Elements switch
        {
            [] => "",
            [FiberSpan, ..] => line.Elements.OfType<FiberSpan>().First().Uid,
            [LineElement first, ..] => first.Uid,
        })),
    };
}
