namespace RmssaTools.Physics;

/// <summary>
/// The closed-form incoherent GN model: Poggiolini and others, "A detailed analytical derivation of the GN model of non-linear
/// interference in coherent optical transmission systems", arXiv:1209.0394, Equations 120 to 123. Not for several threads.
/// </summary>
internal sealed class GaussianNoise
{
    // Of standard fibre. With the effective area, it says how the mode's width changes with frequency.
    private const double CoreRadiusMeters = 4.2e-6;

    private readonly Dictionary<(Glass, Comb), double[]> known = [];

    public static double EffectiveMeters(FiberSpan span) => -double.ExpM1(-Attenuation(span.Glass) * span.Meters) / Attenuation(span.Glass);

    /// <summary>By channel: the share of its power that becomes noise in a span, over the square of its power times the effective length.</summary>
    public double[] Efficiency(Glass glass, Comb comb) =>
        known.TryGetValue((glass, comb), out double[]? efficiency) ? efficiency : known[(glass, comb)] = Compute(glass, comb);

    private static double[] Compute(Glass glass, Comb comb)
    {
        double beta2 = Math.Abs(glass.Dispersion) * Glass.LightMetersPerSecond / (2 * Math.PI * glass.ReferenceHz * glass.ReferenceHz);
        double walkOff = beta2 / Attenuation(glass);
        double scale = Math.PI * Math.PI * walkOff * comb.BaudHz;

        // A neighbour's share depends only on its distance, so one running sum serves both sides of every channel.
        double[] neighbours = new double[comb.Count];
        for (int apart = 1; apart < comb.Count; apart++)
        {
            neighbours[apart] = neighbours[apart - 1] + Share(apart * comb.SpacingHz);
        }

        double common = 16.0 / 27 / (2 * Math.PI * walkOff * comb.BaudHz * comb.BaudHz);
        return [.. Enumerable.Range(0, comb.Count).Select(channel =>
            common * Math.Pow(Gamma(glass, comb[channel]), 2) * (Share(0) + (2 * (neighbours[channel] + neighbours[comb.Count - 1 - channel]))))];

        double Share(double apartHz) => (Math.Asinh(scale * (apartHz + (comb.BaudHz / 2))) - Math.Asinh(scale * (apartHz - (comb.BaudHz / 2)))) / 2;
    }

    /// <summary>Of power, per metre.</summary>
    private static double Attenuation(Glass glass) => glass.LossDbPerMeter * Math.Log(10) / 10;

    /// <summary>A Gaussian mode has the core's area over ln V, and V grows in step with the frequency.</summary>
    private static double Gamma(Glass glass, double hz)
    {
        double perArea = (1 / glass.EffectiveAreaM2) + (Math.Log(hz / glass.ReferenceHz) / (Math.PI * CoreRadiusMeters * CoreRadiusMeters));
        return 2 * Math.PI * Glass.NonlinearIndex * hz / Glass.LightMetersPerSecond * perArea;
    }
}
