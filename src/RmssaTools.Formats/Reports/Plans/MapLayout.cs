using System.Numerics;

namespace RmssaTools.Formats.Reports;

/// <summary>Where the map draws each node: at its coordinates where it has them, and else where the graph looks tidy.</summary>
/// <param name="Positions">In the order of the nodes. Both axes start at 0, and y grows downwards.</param>
/// <param name="Geographic">Whether the positions follow coordinates, so that the map must keep its proportions.</param>
internal sealed record MapLayout(Vector2[] Positions, bool Geographic)
{
    // Nodes of one site stand on a circle this wide, in typical link lengths, so that the links between them show.
    private const float SiteRadius = 0.12f;

    public static MapLayout Of(Network network, CancellationToken cancellation)
    {
        Dictionary<string, int> index = network.Nodes.Index().ToDictionary(node => node.Item, node => node.Index);
        (int A, int B)[] edges = [.. network.Links.Select(link => (A: index[link.Source], B: index[link.Target]))
            .Select(edge => (Math.Min(edge.A, edge.B), Math.Max(edge.A, edge.B))).Distinct()];
        Dictionary<int, Vector2> known = Project([.. network.Coordinates.Where(at => index.ContainsKey(at.Node))], index);
        bool geographic = known.Values.Distinct().Count() > 1;
        Vector2[] positions = new StressLayout(index.Count, edges, geographic ? Spread(known, edges) : []).Place(cancellation);
        positions = geographic ? positions : LieFlat(positions);
        Vector2 corner = positions.Aggregate(new Vector2(float.MaxValue), Vector2.Min);
        return new([.. positions.Select(position => position - corner)], geographic);
    }

    /// <summary>Equirectangular, true at the middle latitude. The globe is cut where no nodes are, so a Pacific network stays whole.</summary>
    private static Dictionary<int, Vector2> Project(NodeCoordinate[] coordinates, Dictionary<string, int> index)
    {
        NodeCoordinate[] usable = [.. coordinates.Where(at => Math.Abs(at.Longitude) <= 360 && Math.Abs(at.Latitude) <= 90).DistinctBy(at => at.Node)];
        if (usable.Length == 0)
        {
            return [];
        }

        static double EastOf(double origin, double longitude) => (longitude - origin + 720) % 360;
        double[] longitudes = [.. usable.Select(at => at.Longitude).OrderBy(longitude => EastOf(0, longitude))];
        double west = longitudes.Zip([longitudes[^1], .. longitudes]).MaxBy(gap => EastOf(gap.Second, gap.First)).First;
        double narrowing = Math.Cos(double.DegreesToRadians((usable.Min(at => at.Latitude) + usable.Max(at => at.Latitude)) / 2));
        return usable.ToDictionary(
            at => index[at.Node], at => new Vector2((float)(EastOf(west, at.Longitude) * narrowing), (float)(usable[0].Latitude - at.Latitude)));
    }

    /// <summary>Scales so that a typical link is 1 long, as the other nodes' links will be, and parts nodes that coincide.</summary>
    private static Dictionary<int, Vector2> Spread(Dictionary<int, Vector2> known, (int A, int B)[] edges)
    {
        float[] lengths = [.. edges.Where(edge => known.ContainsKey(edge.A) && known.ContainsKey(edge.B))
            .Select(edge => Vector2.Distance(known[edge.A], known[edge.B])).Where(length => length > 0).Order()];
        float unit = lengths.Length > 0 ? lengths[lengths.Length / 2] : known.Values.Max(at => Vector2.Distance(at, known.Values.First())) / 2;
        static Vector2 Seat(int turn, int seats) => seats > 1 ? Rotate(new(SiteRadius, 0), MathF.Tau * turn / seats) : Vector2.Zero;
        return known.GroupBy(node => node.Value, node => node.Key)
            .SelectMany(site => site.Select((node, turn) => (node, (site.Key / unit) + Seat(turn, site.Count()))))
            .ToDictionary();
    }

    /// <summary>Turns the layout so that it is as low as it can be, with the first node towards the upper left.</summary>
    private static Vector2[] LieFlat(Vector2[] positions)
    {
        Vector2[] level = Enumerable.Range(0, 180)
            .Select(degrees => Array.ConvertAll(positions, position => Rotate(position, float.DegreesToRadians(degrees))))
            .MinBy(turned => turned.Max(at => at.Y) - turned.Min(at => at.Y))!;
        Vector2 first = level[0] - (level.Aggregate(Vector2.Add) / level.Length);
        return [.. level.Select(position => position * new Vector2(first.X > 0 ? -1 : 1, first.Y > 0 ? -1 : 1))];
    }

    private static Vector2 Rotate(Vector2 point, float radians) => Vector2.Transform(point, Matrix3x2.CreateRotation(radians));
}
