using RmssaTools.Formats.Files;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Importing;

/// <summary>A file's coordinates, if they are places on the Earth, and the lengths that follow from them.</summary>
internal sealed class Geography
{
    // Nodes are named up to this many, so that the user can fix them all at once.
    private const int NodesNamed = 20;

    private readonly InputFile file;
    private readonly bool pixels;
    private readonly Dictionary<string, Place> places;

    public Geography(InputFile file, IReadOnlyList<DraftNode> nodes, NodeLabels names, bool saidToBePixels)
    {
        NodeCoordinate[] given = [.. nodes.Zip(names.All)
            .Where(node => node.First is { Longitude: not null, Latitude: not null })
            .Select(node => new NodeCoordinate(node.Second, node.First.Longitude!.Value, node.First.Latitude!.Value))];
        this.file = file;
        pixels = saidToBePixels || given.Any(place => !new Place(place.Longitude, place.Latitude).IsInDegrees);
        Coordinates = pixels ? [] : given;

        // Zeros stand for "unknown", and layout programs draw in the unit square; on the Earth, that is open sea.
        bool drawn = given.All(place => Math.Abs(place.Longitude) <= 1 && Math.Abs(place.Latitude) <= 1);
        places = Coordinates.Where(place => !drawn && place is not { Longitude: 0, Latitude: 0 })
            .ToDictionary(place => place.Node, place => new Place(place.Longitude, place.Latitude));
    }

    /// <summary>Only those that the file gives.</summary>
    public IReadOnlyList<NodeCoordinate> Coordinates { get; }

    /// <param name="links">Some may have no length.</param>
    /// <param name="import">The user's choices.</param>
    /// <param name="guessSpurs">Whether a link to a node that cannot be placed gets a typical length, and is no error.</param>
    public List<LinkRow> WithLengths(List<LinkRow> links, NetworkImport import, bool guessSpurs)
    {
        List<LinkRow> open = links.FindAll(link => double.IsNaN(link.LengthKm));
        if (import.DefaultLengthKm is null && !open.TrueForAll(IsPlaced))
        {
            PlaceJunctions(links, [.. LinkRow.EndsOf(open)]);
        }

        // Rounding to a metre gives the same length on every machine.
        links = links.ConvertAll(link => double.IsNaN(link.LengthKm) && IsPlaced(link)
            ? link with { LengthKm = Math.Round(places[link.Source].KmTo(places[link.Target]) * import.RouteFactor, 3) }
            : link);
        List<LinkRow> unplaced = open.FindAll(link => !IsPlaced(link));
        if (unplaced.Count > 0)
        {
            double fallback = Fallback(links, unplaced, import, guessSpurs && open.Count > unplaced.Count);
            links = links.ConvertAll(link => double.IsNaN(link.LengthKm) ? link with { LengthKm = fallback } : link);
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

        return links;
    }

    private bool IsPlaced(LinkRow link) => places.ContainsKey(link.Source) && places.ContainsKey(link.Target);

    private void PlaceJunctions(List<LinkRow> links, string[] needed)
    {
        Dictionary<string, Place> between = Junctions.Between(links, places);
        string[] placed = Array.FindAll(needed, between.ContainsKey);
        Array.ForEach(placed, node => places[node] = between[node]);
        if (placed.Length > 0)
        {
            file.Warn("nodes with no coordinates are placed between their neighbours, so the lengths of their links are a guess: "
                + $"{CellText.List(placed, NodesNamed)}.");
        }
    }

    private double Fallback(List<LinkRow> links, List<LinkRow> unplaced, NetworkImport import, bool mayGuess)
    {
        string nodes = CellText.List(LinkRow.EndsOf(unplaced).Where(node => !places.ContainsKey(node)), NodesNamed);
        string cause = Invariant($"{unplaced.Count} of {links.Count} links have no length, and ")
            + (pixels ? $"the coordinates of {nodes} are pixels, not degrees" : $"there are no coordinates for {nodes}");
        if (import.DefaultLengthKm is double length)
        {
            file.Warn(Invariant($"{cause}. They get DefaultLengthKm, {length} km."));
            return length;
        }

        double[] known = [.. links.Select(link => link.LengthKm).Where(km => km > 0).Order()];
        if (!mayGuess || known.Length == 0)
        {
            throw new RmssaException(ErrorIds.MissingLength, $"{unplaced[0].Origin}: {cause}. Add the lengths, or give -DefaultLengthKm.");
        }

        file.Warn(Invariant($"{cause}. They get the median of the other links, {known[known.Length / 2]} km, unless you give -DefaultLengthKm."));
        return known[known.Length / 2];
    }
}
