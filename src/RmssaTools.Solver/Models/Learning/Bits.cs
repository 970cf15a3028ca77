using System.Numerics;

namespace RmssaTools.Solver.Models;

/// <summary>Lists the members of a set that is one word, lowest first.</summary>
internal struct Bits(ulong set)
{
    public const int Capacity = 64;

    private ulong left = set;

    public int Current { get; private set; }

    public static ulong One(int member) => 1UL << member;

    public static ulong Below(int count) => count == Capacity ? ulong.MaxValue : One(count) - 1;

    public static bool Has(ulong set, int member) => (set & One(member)) != 0;

    public static int Count(ulong set) => BitOperations.PopCount(set);

    public static int First(ulong set) => BitOperations.TrailingZeroCount(set);

    public static int Last(ulong set) => BitOperations.Log2(set);

    public static Bits Of(ulong set) => new(set);

    public readonly Bits GetEnumerator() => this;

    public bool MoveNext()
    {
        Current = First(left);
        left &= left - 1;
        return Current < Capacity;
    }
}
