using static RmssaTools.Solver.Models.Literal;

namespace RmssaTools.Solver.Models;

/// <summary>The literals that hold, in the order in which they were decided or implied, each with the literals that implied it.</summary>
internal sealed class Trail
{
    private const int Rows = Variables / Bits.Capacity;

    private readonly sbyte[] values = new sbyte[2 * Variables];
    private readonly int[] order = new int[Variables];
    private readonly int[] levels = new int[Variables];
    private readonly (int Start, int Length)[] reasons = new (int, int)[Variables];
    private readonly (int Count, int Causes)[] levelStarts = new (int, int)[Variables];

    // The same values as sets, first of the affirmed and then of the denied.
    private readonly ulong[] byRequest = new ulong[2 * Rows];
    private readonly ulong[] byOther = new ulong[2 * Rows];

    // All reasons in a row. Those from the mark on await their conclusion.
    private int[] causes = new int[1024];
    private int causeCount;
    private int mark;

    public int Count { get; private set; }

    /// <summary>How many decisions are in force.</summary>
    public int Level { get; private set; }

    /// <summary>After a failure: literals that hold, and cannot all do so in a plan.</summary>
    public ReadOnlySpan<int> Conflict => causes.AsSpan(mark..causeCount);

    /// <summary>By literal: above 0 if it holds, and below 0 if it fails.</summary>
    public ReadOnlySpan<sbyte> Values => values;

    public int this[int position] => order[position];

    public bool Holds(int literal) => values[literal] > 0;

    public bool Fails(int literal) => values[literal] < 0;

    public bool IsOpen(int literal) => values[literal] == 0;

    public int LevelOf(int literal) => levels[VariableOf(literal)];

    /// <summary>Empty for a decision, and for what needs no cause.</summary>
    public ReadOnlySpan<int> ReasonOf(int literal) => causes.AsSpan(reasons[VariableOf(literal)].Start, reasons[VariableOf(literal)].Length);

    /// <summary>The things of which the fact holds for a request.</summary>
    public ulong Affirmed(Fact fact, int request) => byRequest[Row(fact, request)];

    public ulong Denied(Fact fact, int request) => byRequest[Rows + Row(fact, request)];

    /// <summary>The requests for which the fact holds of a thing.</summary>
    public ulong AffirmedOf(Fact fact, int other) => byOther[Row(fact, other)];

    public ulong DeniedOf(Fact fact, int other) => byOther[Rows + Row(fact, other)];

    /// <summary>The requests that one is known to meet.</summary>
    public ulong MetBy(int request) => Affirmed(Fact.Meets, request) | AffirmedOf(Fact.Meets, request);

    /// <summary>Adds a literal that holds to the reason of the next conclusion, or to the conflict.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Because(int literal)
    {
        if (causeCount == causes.Length)
        {
            Array.Resize(ref causes, 2 * causeCount);
        }

        causes[causeCount++] = literal;
    }

    /// <summary>Draws the conclusion. Returns false on a conflict, as every rule does.</summary>
    public bool Imply(int literal)
    {
        if (Fails(literal))
        {
            Because(Not(literal));
            return false;
        }

        if (IsOpen(literal))
        {
            (values[literal], values[Not(literal)]) = (1, -1);
            (levels[VariableOf(literal)], reasons[VariableOf(literal)]) = (Level, (mark, causeCount - mark));
            order[Count++] = literal;
            Flip(literal);
            mark = causeCount;
        }

        causeCount = mark;
        return true;
    }

    public bool Imply(int literal, int cause, int otherCause)
    {
        Because(cause);
        Because(otherCause);
        return Imply(literal);
    }

    public void Decide(int literal)
    {
        levelStarts[Level++] = (Count, causeCount);
        Imply(literal);
    }

    /// <summary>Goes back to a lower level. Returns the literals that no longer hold.</summary>
    public ReadOnlySpan<int> Undo(int level)
    {
        ReadOnlySpan<int> undone = order.AsSpan(levelStarts[level].Count..Count);
        foreach (int literal in undone)
        {
            values[literal] = values[Not(literal)] = 0;
            Flip(literal);
        }

        (Count, causeCount) = levelStarts[level];
        (Level, mark) = (level, causeCount);
        return undone;
    }

    private static int Row(Fact fact, int index) => ((int)fact * Bits.Capacity) + index;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Flip(int literal)
    {
        (Fact fact, int request, int other) = Read(literal);
        int half = (literal & 1) * Rows;
        byRequest[half + Row(fact, request)] ^= Bits.One(other);
        byOther[half + Row(fact, other)] ^= Bits.One(request);
    }
}
