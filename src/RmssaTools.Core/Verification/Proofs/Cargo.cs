using System.Numerics;

namespace RmssaTools.Verification;

/// <summary>What the plans that a proof rules out must carry: all requests, or any of them that come to some bit/s.</summary>
/// <remarks>Each rate is rounded up to whole bit/s, which can only make it easier to carry enough.</remarks>
internal sealed class Cargo
{
    private readonly long[]? rates;
    private readonly Int128 bits;

    private Cargo(Request[]? requests, Int128 bits) =>
        (rates, this.bits) = (requests is null ? null : Array.ConvertAll(requests, request => (long)Math.Ceiling(WholeNumbers.Bits(request.Gbps))), bits);

    public static Cargo All { get; } = new(null, 0);

    /// <summary>At least as much as the requests that are not left out.</summary>
    public static Cargo AllBut(Request[] requests, ICollection<int> leftOut) => leftOut.Count == 0
        ? All
        : new(requests, (Int128)Math.Ceiling(requests.Where((_, index) => !leftOut.Contains(index)).Sum(request => WholeNumbers.Bits(request.Gbps))));

    /// <summary>More than a bound, which need not cover the rounding of the rates, nor its own to 15 digits.</summary>
    public static Cargo MoreThan(Request[] requests, double gbps) =>
        new(requests, (Int128)WholeNumbers.Bits(gbps * (1 + 1e-14)) + requests.Count(request => WholeNumbers.Bits(request.Gbps) % 1 != 0) + 1);

    /// <summary>The least that a plan with this cargo pays, if a request may be carried in part. It may be <see cref="Estimate.Infinite"/>.</summary>
    public Int128 Least(Int128[] needs)
    {
        Int128 total = 0;
        if (rates is null)
        {
            foreach (Int128 need in needs)
            {
                if (need == Estimate.Infinite)
                {
                    return need;
                }

                total += need;
            }

            return total;
        }

        // What a plan carries is a multiple of every common divisor of the rates that it can carry.
        int[] possible = [.. Enumerable.Range(0, needs.Length).Where(request => needs[request] != Estimate.Infinite)];
        long step = Math.Max(possible.Aggregate(0L, (divisor, request) => WholeNumbers.GreatestCommonDivisor(rates[request], divisor)), 1);
        Int128 left = WholeNumbers.DivideUp(bits, step) * step;
        Array.Sort(possible, (a, b) => ComparePerBit(needs[a], rates[a], needs[b], rates[b]));
        foreach (int request in possible)
        {
            if (left <= rates[request])
            {
                // A plan pays a whole number.
                return total + (Int128)((((BigInteger)needs[request] * (long)left) + rates[request] - 1) / rates[request]);
            }

            (total, left) = (total + needs[request], left - rates[request]);
        }

        return left > 0 ? Estimate.Infinite : total;
    }

    private static int ComparePerBit(Int128 need, long rate, Int128 otherNeed, long otherRate) => Int128.Max(need, otherNeed) <= long.MaxValue
        ? (need * otherRate).CompareTo(otherNeed * rate)
        : ((BigInteger)need * otherRate).CompareTo((BigInteger)otherNeed * rate);
}
