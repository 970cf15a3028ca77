namespace RmssaTools.Solver.Basics;

/// <summary>A set of small numbers with constant-time changes and a random pick.</summary>
internal sealed class IndexSet(int capacity)
{
    private readonly int[] members = new int[capacity];

    // One more than a member's position, and 0 for the others.
    private readonly int[] ranks = new int[capacity];

    public int Count { get; private set; }

    public void Set(int index, bool member)
    {
        if (member && ranks[index] == 0)
        {
            members[Count] = index;
            ranks[index] = ++Count;
        }
        else if (!member && ranks[index] > 0)
        {
            int moved = members[--Count];
            (members[ranks[index] - 1], ranks[moved]) = (moved, ranks[index]);
            ranks[index] = 0;
        }
    }

    public int Pick(SplitMix64 random) => members[random.Below(Count)];
}
