namespace RmssaTools.Solver.Basics;

/// <summary>A few positions in a list that is ranked best first: the leading ones, and a random stretch of the others.</summary>
internal readonly struct Sample
{
    private readonly int leading;
    private readonly int others;
    private readonly int offset;

    public Sample(int length, int leading, int drawn, SplitMix64 random)
    {
        (this.leading, others, Count) = (leading, length - leading, Math.Min(length, leading + drawn));
        offset = length > Count ? random.Below(others) : 0;
    }

    public int Count { get; }

    public int this[int turn] => turn < leading ? turn : turn + offset - (turn + offset >= leading + others ? others : 0);
}
