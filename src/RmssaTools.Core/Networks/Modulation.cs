namespace RmssaTools;

/// <summary>A modulation format. Its reach is inclusive.</summary>
public sealed record Modulation
{
    public Modulation(string name, double gbpsPerCarrier, double reachKm) => (Name, GbpsPerCarrier, ReachKm) = (name, gbpsPerCarrier, reachKm);

    public string Name { get; }

    public double GbpsPerCarrier { get; }

    /// <summary>Infinite if only <see cref="RequiredGsnrDb"/> limits it.</summary>
    public double ReachKm { get; }

    /// <summary>The width of one carrier. Null takes the network's.</summary>
    public double? CarrierGHz { get; init; }

    /// <summary>In 0.1 nm.</summary>
    public double? RequiredGsnrDb { get; init; }

    /// <summary>Of one transceiver. It counts in whole millionths.</summary>
    public double Cost { get; init; } = 1;

    public override string ToString() => Name;
}
