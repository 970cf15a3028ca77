namespace RmssaTools.Physics;

/// <summary>
/// Sends a comb down a designed line. Each element leaves a share of a channel's power as signal, and the next ROADM levels signal and noise
/// together. So the shares of a path's lines multiply, and their logarithms add.
/// </summary>
internal sealed class Propagation
{
    private const double Planck = 6.62607015e-34;

    // Open ROADM states noise figures by the power in this width.
    private const double ReferenceSpacingHz = 50e9;

    private readonly GaussianNoise nonlinear = new();

    /// <summary>Minus the logarithm of the worst channel's share, and the power of a channel at the far end.</summary>
    public (double Weight, double OutputDbm) Through(Line line, Comb comb, double inputDbm)
    {
        Span<double> signal = stackalloc double[comb.Count];
        signal.Fill(1);
        double watts = Decibels.Watts(inputDbm);
        foreach (LineElement element in line.Elements)
        {
            watts = element switch
            {
                FiberSpan span => Cross(span, comb, watts, signal),
                Amplifier amplifier => Amplify(amplifier, comb, watts, signal),
                _ => watts / Decibels.Ratio(((Splice)element).LossDb),
            };
        }

        double worst = 1;
        foreach (double share in signal)
        {
            worst = Math.Min(worst, share);
        }

        return (worst > 0 ? -Math.Log(worst) : double.PositiveInfinity, Decibels.Of(watts * 1000));
    }

    private static double Amplify(Amplifier amplifier, Comb comb, double watts, Span<double> signal)
    {
        watts /= Decibels.Ratio(amplifier.InputAttenuatorDb);
        double inputDbm = Decibels.Of(watts * 1000);

        // More channels than the line was powered for can saturate it.
        double gainDb = Math.Min(amplifier.GainDb!.Value, amplifier.Type!.MaxOutputDbm - inputDbm - Decibels.Of(comb.Count));
        double noisePerHz = Planck * comb.BaudHz * amplifier.Type.Noise(gainDb, inputDbm + Decibels.Of(ReferenceSpacingHz / comb.SpacingHz));
        for (int channel = 0; channel < signal.Length; channel++)
        {
            signal[channel] *= watts / (watts + (noisePerHz * comb[channel]));
        }

        return (watts + (noisePerHz * comb[comb.Count / 2])) * Decibels.Ratio(gainDb - amplifier.OutputAttenuatorDb!.Value);
    }

    private double Cross(FiberSpan span, Comb comb, double watts, Span<double> signal)
    {
        double drive = Math.Pow(watts / Decibels.Ratio(span.ConnectorInDb + span.AttenuatorDb) * GaussianNoise.EffectiveMeters(span), 2);
        double[] efficiency = nonlinear.Efficiency(span.Glass, comb);
        for (int channel = 0; channel < signal.Length; channel++)
        {
            signal[channel] *= Math.Max(0, 1 - (drive * efficiency[channel]));
        }

        return watts / Decibels.Ratio(span.LossDb);
    }
}
