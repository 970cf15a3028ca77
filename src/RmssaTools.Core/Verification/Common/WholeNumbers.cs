namespace RmssaTools.Verification;

/// <summary>Rates and costs as whole numbers, so that no rounding decides a claim.</summary>
internal static class WholeNumbers
{
    private const decimal BitsPerGigabit = 1e9m;
    private const decimal MillionthsPerUnit = 1e6m;

    /// <summary>Far above the cost of any plan, and far inside a decimal.</summary>
    private const double HighestCost = 1e22;

    /// <summary>Not yet rounded.</summary>
    public static decimal Bits(double gbps) => (decimal)gbps * BitsPerGigabit;

    public static Int128 Millionths(double cost) => (Int128)Math.Round((decimal)Math.Clamp(cost, -HighestCost, HighestCost) * MillionthsPerUnit);

    public static long GreatestCommonDivisor(long a, long b)
    {
        while (b != 0)
        {
            (a, b) = (b, a % b);
        }

        return a;
    }

    /// <summary>For a dividend that is not negative.</summary>
    public static Int128 DivideUp(Int128 dividend, Int128 divisor) => (dividend + divisor - 1) / divisor;
}
