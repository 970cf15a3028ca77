namespace RmssaTools.Solver.Basics;

/// <summary>A place in a queue: by price, and by length where prices tie.</summary>
internal readonly record struct Rank(long Price, long Length) : IComparable<Rank>
{
    public int CompareTo(Rank other) => Price != other.Price ? (Price < other.Price ? -1 : 1) : Length.CompareTo(other.Length);
}
