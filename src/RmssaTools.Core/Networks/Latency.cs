namespace RmssaTools;

/// <summary>Light's delay in standard fibre, whose group index is 1.468.</summary>
internal static class Latency
{
    private const double KmPerMs = 299.792458 / 1.468;

    public static double MsOver(double km) => km / KmPerMs;

    public static double KmWithin(double ms) => ms * KmPerMs;
}
