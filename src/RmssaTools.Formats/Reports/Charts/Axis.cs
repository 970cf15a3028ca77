namespace RmssaTools.Formats.Reports;

/// <summary>A vertical scale that starts and ends on a tick.</summary>
/// <param name="Ticks">In rising order; at least two.</param>
/// <param name="Label">A tick's text.</param>
/// <param name="Stretch">Makes the ticks evenly spaced.</param>
internal sealed record Axis(double[] Ticks, Func<double, string> Label, Func<double, double> Stretch)
{
    private const int MostSteps = 6;

    // Room above the tallest bar for its figure.
    private const double Headroom = 1.08;

    // A run that the clock saw as shorter than this is drawn here, since a logarithmic axis has no zero.
    private const double ShortestSeconds = 1e-4;

    /// <summary>From zero, in steps of 1, 2 or 5 times a power of ten.</summary>
    public static Axis Linear(IEnumerable<double?> values)
    {
        double top = Math.Max(values.Max() ?? 0, 0.5) * Headroom;
        double power = Math.Pow(10, Math.Floor(Math.Log10(top / MostSteps)));
        double step = new[] { power, 2 * power, 5 * power }.FirstOrDefault(size => size * MostSteps >= top, 10 * power);
        return new([.. Enumerable.Range(0, (int)Math.Ceiling(top / step) + 1).Select(tick => tick * step)], value => ReportText.Number(value), value => value);
    }

    /// <summary>Whole powers of ten, because one study's times run from milliseconds to the time limit.</summary>
    public static Axis Time(IEnumerable<double> seconds)
    {
        static double Decades(double time) => Math.Log10(Math.Max(time, ShortestSeconds));
        double[] decades = [.. seconds.DefaultIfEmpty(1).Select(Decades)];
        int low = (int)Math.Floor(decades.Min());
        int steps = Math.Max(1, (int)Math.Ceiling(decades.Max()) - low);
        return new([.. Enumerable.Range(low, steps + 1).Select(decade => Math.Pow(10, decade))], time => ReportText.Duration(time), Decades);
    }

    /// <summary>0 at the first tick and 1 at the last.</summary>
    public double Share(double value) => Math.Clamp((Stretch(value) - Stretch(Ticks[0])) / (Stretch(Ticks[^1]) - Stretch(Ticks[0])), 0, 1);
}
