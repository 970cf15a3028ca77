namespace RmssaTools.Solver.Basics;

internal static class Arithmetic
{
    public static long Gcd(long a, long b)
    {
        while (b != 0)
        {
            (a, b) = (b, a % b);
        }

        return a;
    }

    /// <summary>The least value in a range at which a test holds, or one past the range. Once true, the test stays true.</summary>
    public static long FirstWhere(long low, long high, Func<long, bool> holds)
    {
        // The answer is mostly near the low end, where tests are also cheaper.
        for (long step = 1; low <= high; step = Math.Min(2 * step, 1L << 60))
        {
            long probe = low + Math.Min(step - 1, (high - low) / 2);
            (low, high) = holds(probe) ? (low, probe - 1) : (probe + 1, high);
        }

        return low;
    }

    public static int FirstWhere(int low, int high, Func<int, bool> holds) => (int)FirstWhere((long)low, high, probe => holds((int)probe));
}
