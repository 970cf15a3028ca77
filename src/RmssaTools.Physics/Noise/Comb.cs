namespace RmssaTools.Physics;

/// <summary>Equal carriers, evenly spaced.</summary>
internal readonly record struct Comb(double FirstHz, int Count, double SpacingHz, double BaudHz)
{
    /// <summary>The carriers that a mode can tune to, less those that the amplifiers do not pass whole.</summary>
    public static Comb Of(TransceiverMode mode, double spacingHz, Band passed)
    {
        double low = mode.Tuning.LowHz;
        int first = (int)Math.Max(1, Math.Ceiling(((passed.LowHz - low) / spacingHz) + 0.5));
        int last = (int)Math.Min(mode.Tuning.Channels(spacingHz), Math.Floor(((passed.HighHz - low) / spacingHz) - 0.5));
        return new(low + (first * spacingHz), Math.Max(0, last - first + 1), spacingHz, mode.BaudHz);
    }

    public double this[int channel] => FirstHz + (channel * SpacingHz);
}
