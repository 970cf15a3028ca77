using RmssaTools.Solver.Basics;

namespace RmssaTools.Solver.Problem;

/// <summary>Rates as whole numbers of one unit. They are rounded up, so that a bound on what is carried stays a bound.</summary>
internal sealed class Rates
{
    private const decimal BitsPerGigabit = 1_000_000_000;

    // Solvers report their bounds as doubles.
    private const long MostInAll = 1L << 52;

    private readonly long unit;

    public Rates(IReadOnlyList<double> gbps)
    {
        decimal total = 0;
        foreach (double rate in gbps)
        {
            decimal bits = Math.Ceiling((decimal)rate * BitsPerGigabit);
            (total, unit) = (total + bits, Arithmetic.Gcd((long)bits, unit));
        }

        unit = Math.Max(1, total > (decimal)unit * MostInAll ? (long)Math.Ceiling(total / MostInAll) : unit);
        Slack = (long)(gbps.Sum(rate => ((decimal)WorthOf(rate) * unit) - Math.Floor((decimal)rate * BitsPerGigabit)) / unit);
    }

    /// <summary>The most that rounding adds to any set of requests. Sets whose worths are this close carry the same, as 3 x 100/3 and 100 do.</summary>
    public long Slack { get; }

    public long WorthOf(double gbps) => (long)Math.Ceiling((decimal)gbps * BitsPerGigabit / unit);

    public double Gbps(long worth) => (double)((decimal)worth * unit / BitsPerGigabit);
}
