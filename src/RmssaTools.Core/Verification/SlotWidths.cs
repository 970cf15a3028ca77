namespace RmssaTools.Verification;

/// <summary>How many carriers and slots a rate takes. The arithmetic is decimal, so that 3 x 0.1 Gb/s carries 0.3 Gb/s.</summary>
internal sealed class SlotWidths(Network network)
{
    /// <summary>Decimal division is slow, and real requests take fewer carriers than this.</summary>
    private const int RememberedCarriers = 256;

    private readonly double[] rates = [.. network.Modulations.Select(modulation => modulation.GbpsPerCarrier)];
    private readonly long[] remembered = new long[RememberedCarriers];

    public long Carriers(double gbps, int modulation)
    {
        double rate = rates[modulation];
        return double.IsInteger(gbps) && double.IsInteger(rate)
            ? ((long)gbps + (long)rate - 1) / (long)rate
            : (long)Math.Ceiling((decimal)gbps / (decimal)rate);
    }

    public long Slots(double gbps, int modulation) => Slots(Carriers(gbps, modulation));

    /// <summary>Guard bands included.</summary>
    public long Slots(long carriers)
    {
        if (carriers >= RememberedCarriers)
        {
            return Compute(carriers);
        }

        return remembered[carriers] > 0 ? remembered[carriers] : remembered[carriers] = Compute(carriers);
    }

    private long Compute(long carriers)
    {
        long sideBySide = (carriers + network.Granularity - 1) / network.Granularity;
        decimal ghz = (sideBySide * (decimal)network.CarrierGHz) + (2 * (decimal)network.GuardGHz);
        return (long)Math.Min(Math.Ceiling(ghz / (decimal)network.SlotGHz), long.MaxValue);
    }
}
