using RmssaTools.Formats.Files;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Importing;

/// <summary>A file's coordinates, if they are places on the Earth, and the lengths that follow from them.</summary>
internal sealed class Geography
{
    // The IUGG mean radius.
    private const double EarthRadiusKm = 6371.0088;

    // Nodes are named up to this many, so that the user can fix them all at once.
    private const int NodesNamed = 20;

    private readonly InputFile file;
    private readonly bool pixels;
    private readonly Dictionary<string, NodeCoordinate> places;

    public Geography(InputFile file, IReadOnlyList<DraftNode> nodes, NodeLabels names, bool saidToBePixels)
    {
        NodeCoordinate[] given = [.. nodes.Zip(names.All)
            .Where(node => node.First is { Longitude: not null, Latitude: not null })
            .Select(node => new NodeCoordinate(node.Second, node.First.Longitude!.Value, node.First.Latitude!.Value))];
        this.file = file;
        pixels = saidToBePixels || given.Any(place => !(Math.Abs(place.Longitude) <= 180 && Math.Abs(place.Latitude) <= 90));
        Coordinates = pixels ? [] : given;

        // Zeros stand for "unknown", and layout programs draw in the unit square; on the Earth, that is open sea.
        bool drawn = given.All(place => Math.Abs(place.Longitude) <= 1 && Math.Abs(place.Latitude) <= 1);
        places = Coordinates.Where(place => !drawn && place is not { Longitude: 0, Latitude: 0 }).ToDictionary(place => place.Node);
    }

    public IReadOnlyList<NodeCoordinate> Coordinates { get; }

    public List<LinkRow> WithLengths(List<LinkRow> links, NetworkImport import)
    {
        List<LinkRow> open = links.FindAll(link => double.IsNaN(link.LengthKm));
        List<LinkRow> unplaced = open.FindAll(link => !places.ContainsKey(link.Source) || !places.ContainsKey(link.Target));
        if (unplaced.Count > 0)
        {
            string nodes = CellText.List(NetworkDraft.EndsOf(unplaced).Where(node => !places.ContainsKey(node)), NodesNamed);
            string cause = pixels ? $"the coordinates of {nodes} are pixels, not degrees" : $"there are no coordinates for {nodes}";
            string count = Invariant($"{unplaced.Count} of {links.Count} links have no length");
            file.Warn(import.DefaultLengthKm is double length
                ? Invariant($"{count}, and {cause}. They get DefaultLengthKm, {length} km.")
                : throw new RmssaException(
                    ErrorIds.MissingLength, $"{unplaced[0].Origin}: {count}, and {cause}. Add the lengths, or give -DefaultLengthKm."));
        }

        if (open.Count > unplaced.Count)
        {
            file.Warn(Invariant($"{open.Count - unplaced.Count} of {links.Count} links have no length, ")
                + Invariant($"and get the great-circle distance times RouteFactor {import.RouteFactor}. Real fibre routes are longer than a great circle."));
        }
        else if (import.RouteFactor != 1)
        {
            file.Warn("RouteFactor has no effect, because no length comes from coordinates.");
        }

        return links.ConvertAll(link => double.IsNaN(link.LengthKm) ? link with { LengthKm = Estimate(link, import) } : link);
    }

    /// <summary>The haversine formula.</summary>
    private static double GreatCircleKm(NodeCoordinate from, NodeCoordinate to)
    {
        double cosines = double.CosPi(from.Latitude / 180) * double.CosPi(to.Latitude / 180);
        double haversine = Haversine(to.Latitude - from.Latitude) + (cosines * Haversine(to.Longitude - from.Longitude));
        return 2 * EarthRadiusKm * Math.Asin(Math.Sqrt(Math.Min(1, haversine)));

        static double Haversine(double degrees) => Math.Pow(double.SinPi(degrees / 360), 2);
    }

    // Rounding to a metre gives the same length on every machine.
    private double Estimate(LinkRow link, NetworkImport import) =>
        places.TryGetValue(link.Source, out NodeCoordinate? from) && places.TryGetValue(link.Target, out NodeCoordinate? to)
            ? Math.Round(GreatCircleKm(from, to) * import.RouteFactor, 3)
            : import.DefaultLengthKm!.Value;
}
