using System.Runtime.Intrinsics;

namespace RmssaTools.Solver.Search;

/// <summary>The cost of every first slot, built from ranges as differences and summed with vector instructions.</summary>
internal sealed class StartCosts(int slots)
{
    private const int Lanes = 4;

    private readonly uint[] differences = new uint[slots + (2 * Lanes)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int from, int until, uint cost)
    {
        differences[from] += cost;
        differences[until] -= cost;
    }

    /// <summary>The least cost of the first <paramref name="count"/> starts. No range may end beyond them. It clears all ranges.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public uint TakeLeast(int count)
    {
        // Every range has ended by the last start, so this is the cost of the padding.
        differences[count] += uint.MaxValue;
        (Vector128<uint> carry, Vector128<uint> least) = (Vector128<uint>.Zero, Vector128<uint>.AllBitsSet);
        foreach (ref Vector128<uint> part in MemoryMarshal.Cast<uint, Vector128<uint>>(differences.AsSpan(0, (count + Lanes) / Lanes * Lanes)))
        {
            // An index of 4 shuffles in a zero.
            Vector128<uint> sums = part + Vector128.Shuffle(part, Vector128.Create(4u, 0, 1, 2));
            sums += Vector128.Shuffle(sums, Vector128.Create(4u, 4, 0, 1));
            least = Vector128.Min(least, sums + carry);
            carry += Vector128.Shuffle(sums, Vector128.Create(3u));
            part = Vector128<uint>.Zero;
        }

        return Math.Min(Math.Min(least[0], least[1]), Math.Min(least[2], least[3]));
    }

    /// <summary>An end of a stretch of starts with the least cost, chosen at random. It clears all ranges.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (int Start, uint Cost) TakeCheapest(int count, SplitMix64 random)
    {
        (uint cost, uint least, int cheapest, int ties) = (0, uint.MaxValue, 0, 0);
        for (int start = 0; start < count; start++)
        {
            cost += differences[start];
            if (cost <= least && (start == 0 || start == count - 1 || differences[start] != 0 || differences[start + 1] != 0)
                && random.Below(ties = cost < least ? 1 : ties + 1) == 0)
            {
                (least, cheapest) = (cost, start);
            }
        }

        Array.Clear(differences, 0, count + 1);
        return (cheapest, least);
    }
}
