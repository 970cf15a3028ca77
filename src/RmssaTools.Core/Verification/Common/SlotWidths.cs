namespace RmssaTools.Verification;

/// <summary>How many carriers and slots a rate takes. The arithmetic is decimal, so that 3 x 0.1 Gb/s carries 0.3 Gb/s.</summary>
internal sealed class SlotWidths(Network network)
{
    /// <summary>Decimal division is slow, and real requests take fewer carriers than this.</summary>
    private const int RememberedCarriers = 256;

    private readonly Modulation[] modulations = [.. network.Modulations];

    // For carriers of the network's own width, and then for each mode that has another.
    private readonly long[]?[] remembered = new long[network.Modulations.Count + 1][];

    public long Carriers(double gbps, int modulation)
    {
        double rate = modulations[modulation].GbpsPerCarrier;
        return double.IsInteger(gbps) && double.IsInteger(rate)
            ? ((long)gbps + (long)rate - 1) / (long)rate
            : (long)Math.Ceiling((decimal)gbps / (decimal)rate);
    }

    /// <summary>Guard bands included.</summary>
    public long Slots(long carriers, int modulation, double? spacingGHz)
    {
        double? own = modulations[modulation].CarrierGHz;
        double carrierGHz = own ?? network.CarrierGHz;
        if (carriers >= RememberedCarriers || spacingGHz > carrierGHz)
        {
            return Compute(carriers, Math.Max(carrierGHz, spacingGHz ?? 0));
        }

        long[] known = remembered[own is null ? 0 : modulation + 1] ??= new long[RememberedCarriers];
        return known[carriers] > 0 ? known[carriers] : known[carriers] = Compute(carriers, carrierGHz);
    }

    private long Compute(long carriers, double carrierGHz)
    {
        long sideBySide = (carriers + network.Granularity - 1) / network.Granularity;
        decimal ghz = (sideBySide * (decimal)carrierGHz) + (2 * (decimal)network.GuardGHz);
        return (long)Math.Min(Math.Ceiling(ghz / (decimal)network.SlotGHz), long.MaxValue);
    }
}
