namespace RmssaTools;

/// <summary>How far a modulation reaches in a fibre: the smaller of what noise and crosstalk allow.</summary>
public sealed record ModulationReach
{
    internal ModulationReach(string modulation, double gbpsPerCarrier, double osnrReachKm, double crosstalkReachKm) =>
        (Modulation, GbpsPerCarrier, OsnrReachKm, CrosstalkReachKm) = (modulation, gbpsPerCarrier, osnrReachKm, crosstalkReachKm);

    public string Modulation { get; }

    public double GbpsPerCarrier { get; }

    public double OsnrReachKm { get; }

    /// <summary>Infinite where no neighbouring core can disturb the signal.</summary>
    public double CrosstalkReachKm { get; }

    public double ReachKm => Math.Min(OsnrReachKm, CrosstalkReachKm);

    public override string ToString() => Modulation;
}
