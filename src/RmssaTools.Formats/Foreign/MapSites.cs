using RmssaTools.Formats.Files;
using RmssaTools.Formats.Importing;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Foreign;

/// <summary>The sites of a map: its points, and the ends of its lines, which go by their stated name or else by where they are drawn.</summary>
internal sealed class MapSites
{
    // A line drawn by hand stops a little short of its site.
    private const double SameSiteKm = 0.5;
    private const double KmInDegree = 111;

    private readonly InputFile file;
    private readonly Dictionary<string, DraftNode> byName = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> unnamed = [];

    public MapSites(InputFile file, List<DraftNode> points)
    {
        this.file = file;
        points.ForEach(point => Add(point));
        points.ForEach(point => byName.TryAdd(point.Label.Trim(), point));
        byName.Remove("");
    }

    public List<DraftNode> All { get; } = [];

    /// <summary>The ids of each line's two sites. A name may be empty.</summary>
    public string[][] Ends(IReadOnlyList<(string From, string To, Place First, Place Last)> lines)
    {
        // A line need not be drawn from its first site to its second. A site is at the end that most of its lines share.
        var named = lines
            .SelectMany(line => new[] { (Name: line.From.Trim(), Near: line.First, Far: line.Last), (Name: line.To.Trim(), Near: line.Last, Far: line.First) })
            .Where(end => end.Name.Length > 0 && !byName.ContainsKey(end.Name)).GroupBy(end => end.Name, StringComparer.OrdinalIgnoreCase);
        foreach (var site in named.OrderByDescending(site => site.Count()).ToList())
        {
            (_, Place near, Place far) = site.First();
            Place place = Shared(far) > Shared(near) || (site.Count() == 1 && At(near) is not null && At(far) is null) ? far : near;
            Add(new(site.Key, file.Name, "", place.Longitude, place.Latitude));

            int Shared(Place at) => site.Count(end => Math.Min(end.Near.KmTo(at), end.Far.KmTo(at)) <= SameSiteKm);
        }

        string[][] ends = [.. lines.Select(line => new[] { Site(line.From, line.First), Site(line.To, line.Last) })];
        if (unnamed.Count > 0)
        {
            file.Warn($"sites with no name are named by their latitude and longitude: {CellText.List(unnamed)}.");
        }

        return ends;
    }

    private static Place PlaceOf(DraftNode site) => new(site.Longitude ?? 0, site.Latitude ?? 0);

    private string Site(string name, Place end) =>
        (string.IsNullOrWhiteSpace(name) ? At(end) ?? Add(new("", file.Name, "", end.Longitude, end.Latitude)) : byName[name.Trim()]).Id;

    private DraftNode? At(Place place) => All.Where(site => Math.Abs((site.Latitude ?? 0) - place.Latitude) * KmInDegree <= SameSiteKm)
        .Where(site => PlaceOf(site).KmTo(place) <= SameSiteKm).MinBy(site => PlaceOf(site).KmTo(place));

    private DraftNode Add(DraftNode site)
    {
        Limits.Require(All.Count + 1, Limits.Nodes, "nodes");
        if (string.IsNullOrWhiteSpace(site.Id))
        {
            site = site with { Id = Invariant($"{site.Latitude:0.####} {site.Longitude:0.####}") };
            unnamed.Add(site.Id);
        }

        All.Add(site);
        byName.TryAdd(site.Id.Trim(), site);
        return site;
    }
}
