namespace RmssaTools.Solver;

/// <summary>Carriers and slots for a rate (Equation 1), in decimal arithmetic so that 0.3 / 0.1 is 3.</summary>
internal sealed class Transmission(Network network, Graph graph)
{
    /// <summary>Widths and bounds are cut off here, far above any band, so that tables by slot stay small.</summary>
    public const int MostSlots = 10 * Limits.Slots;

    private readonly int[] levels = [.. network.Modulations.Select(modulation => graph.LevelOf(Graph.Millimetres(modulation.ReachKm)))];
    private readonly Dictionary<double, Format[]> formats = [];

    public Format FormatOf(double gbps, Modulation modulation)
    {
        decimal carriers = Math.Ceiling((decimal)gbps / (decimal)modulation.GbpsPerCarrier);
        decimal ghz = (Math.Ceiling(carriers / network.Granularity) * (decimal)network.CarrierGHz) + (2 * (decimal)network.GuardGHz);
        return new(modulation, (int)Math.Min(carriers, int.MaxValue), (int)Math.Min(Math.Ceiling(ghz / (decimal)network.SlotGHz), MostSlots + 1));
    }

    /// <summary>For each reach level, the most efficient modulation that reaches it. No other can be narrower. Not thread-safe.</summary>
    public Format[] FormatsByLevel(double gbps)
    {
        if (!formats.TryGetValue(gbps, out Format[]? byLevel))
        {
            formats[gbps] = byLevel = new Format[graph.Reach.Length];
            for (int level = 0; level < byLevel.Length; level++)
            {
                byLevel[level] = FormatOf(gbps, MostEfficient(level));
            }
        }

        return byLevel;
    }

    private Modulation MostEfficient(int level)
    {
        Modulation? best = null;
        for (int index = 0; index < levels.Length; index++)
        {
            if (levels[index] >= level && !(best?.GbpsPerCarrier >= network.Modulations[index].GbpsPerCarrier))
            {
                best = network.Modulations[index];
            }
        }

        return best!;
    }

    internal sealed record Format(Modulation Modulation, int Carriers, int Width);
}
