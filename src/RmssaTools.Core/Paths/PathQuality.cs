namespace RmssaTools;

/// <summary>How one mode fares on one path, in the direction listed.</summary>
public sealed record PathQuality
{
    internal PathQuality(Network network, IReadOnlyList<int> links, int modulation, double? spacingGHz)
    {
        Links = new(links);
        Path = new(network.NodesAlong(links));
        LengthKm = (double)links.Sum(link => Math.Round((decimal)network.Links[link].LengthKm, 6));
        Modulation = network.Modulations[modulation].Name;
        SignalQuality? signal = SignalQuality.Of(network, modulation, links, spacingGHz);
        GsnrDb = signal?.GsnrDb;
        PenaltyDb = signal?.PenaltyDb;
        MarginDb = signal?.MarginDb;
        Feasible = LengthKm <= Math.Round(network.Modulations[modulation].ReachKm, 6) && !(MarginDb < -network.Signal?.ToleranceDb);
    }

    /// <summary>Node names, from source to destination.</summary>
    public ValueList<string> Path { get; }

    public double LengthKm { get; }

    public double LatencyMs => Latency.MsOver(LengthKm);

    public string Modulation { get; }

    /// <summary>In 0.1 nm, before penalties. Null if the network has no signal quality.</summary>
    public double? GsnrDb { get; }

    /// <summary>For dispersion, PMD and PDL together. Infinite beyond what the mode tolerates.</summary>
    public double? PenaltyDb { get; }

    /// <summary>What is left above the mode's need and the network's margin, after penalties.</summary>
    public double? MarginDb { get; }

    /// <summary>Whether both the reach and the signal quality suffice.</summary>
    public bool Feasible { get; }

    /// <summary>Link ids, which tell parallel fibres apart.</summary>
    public ValueList<int> Links { get; }

    public override string ToString() => $"{Path}: {Modulation}";
}
