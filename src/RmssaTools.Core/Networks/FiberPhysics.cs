namespace RmssaTools;

/// <summary>The inter-core crosstalk model of Wang et al., Equations 25 and 26, with the values of their Table 4.</summary>
internal sealed record FiberPhysics(
    double CouplingCoefficient,
    double CorePitchMeters,
    double BendRadiusMeters = 0.05,
    double PropagationConstant = 4e6,
    int AdjacentCores = 2,
    double MarginDb = -2)
{
    private static readonly (string Name, double GbpsPerCarrier, double OsnrReachKm, double ThresholdDb)[] Formats =
    [
        ("DP-BPSK", 50, 6300, -14),
        ("DP-QPSK", 100, 3500, -18.5),
        ("DP-8QAM", 150, 1200, -21),
        ("DP-16QAM", 200, 600, -25),
    ];

    public static FiberPhysics Of(Fiber fiber) => fiber switch
    {
        // The paper gives no physics for its 6-core fibre.
        Fiber.MCF4 or Fiber.MCF6 => new(5e-4, 3.9e-5),
        Fiber.MCF12 => new(1.4e-3, 3.7e-5),
        Fiber.SMF => Of(Fiber.MCF4) with { AdjacentCores = 0 },
        _ => throw new RmssaException(ErrorIds.InvalidNetwork, $"'{fiber}' is not a known fibre."),
    };

    public static int CoresOf(Fiber fiber) => fiber switch { Fiber.MCF6 => 6, Fiber.MCF12 => 12, Fiber.SMF => 1, _ => 4 };

    public ModulationReach[] Reach() =>
        [.. Formats.Select(format => new ModulationReach(format.Name, format.GbpsPerCarrier, format.OsnrReachKm, CrosstalkReachKm(format.ThresholdDb)))];

    /// <summary>For a constellation of this many bits in each polarisation. Past the table, each bit needs 3 dB less crosstalk.</summary>
    public double ReachKmWith(int bits) =>
        CrosstalkReachKm(Formats[Math.Clamp(bits, 1, Formats.Length) - 1].ThresholdDb - (3 * Math.Max(0, bits - Formats.Length)));

    /// <summary>Equation 25 solved for the distance, rounded down to a kilometre.</summary>
    private double CrosstalkReachKm(double thresholdDb)
    {
        double allowed = Math.Pow(10, (thresholdDb + MarginDb) / 10);
        double c = AdjacentCores;
        if (allowed >= c)
        {
            // Crosstalk rises towards C and never passes it.
            return double.PositiveInfinity;
        }

        double u = 2 * CouplingCoefficient * CouplingCoefficient * BendRadiusMeters / (PropagationConstant * CorePitchMeters);
        double meters = Math.Log(c * (1 + allowed) / (c - allowed)) / (2 * (c + 1) * u);
        return Math.Floor(meters / 1000);
    }
}
