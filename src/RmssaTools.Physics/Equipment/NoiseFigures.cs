namespace RmssaTools.Physics;

/// <summary>An amplifier's noise figure as a ratio, from its gain and its input power in dBm per 50 GHz.</summary>
internal delegate double NoiseFigure(double gainDb, double inputDbm);

internal static class NoiseFigures
{
    // An amplifier without excess noise gives an OSNR in 0.1 nm of its input in dBm plus this.
    private const double QuantumLimitDb = 58;

    public static NoiseFigure Fixed(double db) => (_, _) => Decibels.Ratio(db);

    /// <summary>Two coils with an attenuator between them, which takes up the gain not needed. The second coil's noise counts for more as it does.</summary>
    public static NoiseFigure VariableGain(double gainMinDb, double gainMaxDb, double bestDb, double worstDb)
    {
        double spread = SecondCoil(gainMinDb) - SecondCoil(gainMaxDb);
        double slope = spread > 0 ? (Decibels.Ratio(worstDb) - Decibels.Ratio(bestDb)) / spread : 0;
        return (gainDb, _) => Decibels.Ratio(bestDb) + (slope * (SecondCoil(gainDb) - SecondCoil(gainMaxDb)));

        double SecondCoil(double gainDb) => Decibels.Ratio(Math.Max(gainMaxDb - gainDb, 0) - gainDb);
    }

    /// <summary>Open ROADM states the OSNR that an amplifier alone would give, as a polynomial in its input. The highest power comes first.</summary>
    public static NoiseFigure OpenRoadm(IReadOnlyList<double> coefficients) =>
        FromOsnr(inputDbm => coefficients.Aggregate(0.0, (sum, coefficient) => (sum * inputDbm) + coefficient));

    /// <summary>The noise mask of a ROADM degree in the Open ROADM MSA.</summary>
    public static NoiseFigure OpenRoadmPreamplifier() => FromOsnr(inputDbm => Math.Min(((4 * inputDbm) + 275) / 7, 33));

    /// <summary>Its noise is part of the preamplifier's mask.</summary>
    public static NoiseFigure OpenRoadmBooster() => (_, _) => 0;

    /// <summary>Friis's formula, with the first stage at full gain.</summary>
    public static NoiseFigure DualStage(AmplifierType first, AmplifierType second) => (gainDb, inputDbm) =>
        first.Noise(first.GainMaxDb, inputDbm) + (second.Noise(gainDb - first.GainMaxDb, inputDbm) / Decibels.Ratio(first.GainMaxDb));

    /// <summary>Below its least gain an amplifier is attenuated at its input, and that loss adds to its noise figure.</summary>
    public static NoiseFigure Padded(this NoiseFigure figure, double gainMinDb) =>
        (gainDb, inputDbm) => figure(Math.Max(gainDb, gainMinDb), inputDbm) * Decibels.Ratio(Math.Max(gainMinDb - gainDb, 0));

    private static NoiseFigure FromOsnr(Func<double, double> osnrDb) => (_, inputDbm) => Decibels.Ratio(inputDbm + QuantumLimitDb - osnrDb(inputDbm));
}
