namespace RmssaTools;

/// <summary>A modulation format. Its reach is inclusive.</summary>
public sealed record Modulation
{
    public Modulation(string name, double gbpsPerCarrier, double reachKm) => (Name, GbpsPerCarrier, ReachKm) = (name, gbpsPerCarrier, reachKm);

    public string Name { get; }

    public double GbpsPerCarrier { get; }

    public double ReachKm { get; }

    public override string ToString() => Name;
}
