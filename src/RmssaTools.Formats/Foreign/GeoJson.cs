using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Importing;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Foreign;

/// <summary>GeoJSON (RFC 7946), in which points are sites and lines are fibre routes.</summary>
internal sealed class GeoJson(DocumentNode root) : IFileContent
{
    public static bool Fits(DocumentNode root) => root["type"]?.Value is "FeatureCollection" or "Feature";

    public NetworkDraft ReadNetwork()
    {
        ILookup<string?, DocumentNode> features = (root["features"]?.AsList() ?? [root]).ToLookup(feature => feature["geometry"]?["type"]?.Value);
        DocumentNode[] lines = [.. features.Where(kind => kind.Key is "LineString" or "MultiLineString").SelectMany(kind => kind)];
        int others = features.Sum(kind => kind.Count()) - lines.Length - features["Point"].Count();
        if (others > 0)
        {
            root.File.Warn(Invariant($"features that are neither points nor lines are not read ({others})."));
        }

        Limits.Require(lines.Length, Limits.Links, "lines");
        var sites = new MapSites(root.File, Points([.. features["Point"]]));
        var reader = new TableReader(Properties(lines, "lines"), ErrorIds.InvalidLink);
        Column source = reader[Field.Source];
        Column target = reader[Field.Target];
        PlantColumns plant = new(reader, named: false);

        // A GIS adds lengths of its own, in degrees or metres, so only one that states its unit is believed.
        Column stated = new TableReader(
            reader.Table with { Columns = [.. reader.Table.Columns.Select(name => Field.LengthKm.Match(name)?.Factor is null ? "" : name)] },
            ErrorIds.InvalidLink)[Field.LengthKm];
        Place[][][] routes = [.. lines.Select(Parts)];
        string[][] ends = sites.Ends([.. routes.Zip(reader.Rows, (route, row) => (source.Text(row), target.Text(row), route[0][0], route[^1][^1]))]);
        List<LinkRow> links = [.. reader.Rows.Select((row, at) =>
            new LinkRow(ends[at][0], ends[at][1], stated.Has(row) ? stated.Number(row) : DrawnKm(routes[at]), reader.Table.Origin(row))
            {
                Plant = plant.Read(row),
            })];
        if (reader.Rows.Count(row => !stated.Has(row)) is int drawn and > 0)
        {
            root.File.Warn(Invariant($"{drawn} of {links.Count} lines have no LengthKm, and get their length as drawn."));
        }

        return lines.Length == 0
            ? throw root.Error("this GeoJSON has no lines, so it holds no fibre routes.")
            : new(root.File, sites.All, links) { Name = root["name"]?.Value, Directed = false };
    }

    public List<TrafficSet> ReadTraffic(Network network, double? scale) => throw GraphTables.NoDemands(root.File, "GeoJSON");

    private static double DrawnKm(Place[][] parts) => Math.Round(parts.Sum(part => part.Zip(part.Skip(1), (from, to) => from.KmTo(to)).Sum()), 3);

    private static Place[][] Parts(DocumentNode line)
    {
        DocumentNode coordinates = line.Required("geometry").Required("coordinates");
        IReadOnlyList<DocumentNode> parts = line["geometry"]?["type"]?.Value == "LineString" ? [coordinates] : coordinates.AsList();
        return parts.Count == 0 || parts.Any(part => part.AsList().Count < 2)
            ? throw coordinates.Error("a line needs at least two positions.")
            : [.. parts.Select(part => part.Children.Select(Position).ToArray())];
    }

    private static Place Position(DocumentNode position) =>
        position.AsList() is [var x, var y, ..] && new Place(x.AsNumber(), y.AsNumber()) is { IsInDegrees: true } place
            ? place
            : throw position.Error("a position must be a longitude and a latitude in degrees. Save the layer as WGS 84 (EPSG:4326).");

    private List<DraftNode> Points(DocumentNode[] points)
    {
        var reader = new TableReader(Properties(points, "points"), ErrorIds.InvalidNetwork);
        Column id = reader[new("Id", "nodeid siteid", "code sitecode")];
        Column name = reader[new("Name", "label", "site sitename node nodename | city")];
        return [.. reader.Rows.Zip(points, (row, point) =>
        {
            Place place = Position(point.Required("geometry").Required("coordinates"));
            string key = id.Has(row) ? id.Text(row) : point["id"]?.Value ?? name.Text(row);
            return new DraftNode(key, reader.Table.Origin(row), name.Text(row), place.Longitude, place.Latitude);
        })];
    }

    private Table Properties(DocumentNode[] features, string what) => DocumentTable.Of(
        root.File, what, [.. features.Select(feature => feature["properties"] ?? new(root.File, feature.Line, null, NodeKind.Map, null, []))]);
}
