namespace RmssaTools;

/// <summary>Where a node is, in degrees.</summary>
public sealed record NodeCoordinate
{
    internal NodeCoordinate(string node, double longitude, double latitude) => (Node, Longitude, Latitude) = (node, longitude, latitude);

    public string Node { get; }

    public double Longitude { get; }

    public double Latitude { get; }

    public override string ToString() => Node;
}
