using static RmssaTools.Solver.Models.Literal;

namespace RmssaTools.Solver.Models;

/// <summary>Sets of literals of which one must hold. A clause is looked at only when one of its first two literals fails.</summary>
internal sealed class Clauses(Trail trail)
{
    // In the store, a clause's literals come after its length, its glue and whether it has implied anything since the last thinning.
    private const int Length = -3;
    private const int Glue = -2;
    private const int Used = -1;
    private const int Header = 3;

    // An idle clause counts as this much looser.
    private const int IdleGlue = 6;

    private readonly List<Watch>?[] watches = new List<Watch>?[2 * Variables];
    private List<int> store = [];

    /// <summary>How often a clause was looked at.</summary>
    public long Visits { get; private set; }

    /// <summary>Adds a clause for good, before any decision. Returns false if all its literals fail.</summary>
    public bool Require(params ReadOnlySpan<int> clause) => AddOpen(clause, glue: 0);

    /// <param name="clause">All its literals but the first fail, and the second did so last.</param>
    /// <param name="glue">How many levels they came from. Clauses with few are the useful ones.</param>
    public void Learn(ReadOnlySpan<int> clause, int glue)
    {
        if (clause.Length > 1)
        {
            Add(clause, glue);
        }

        ImplyFirst(clause);
    }

    /// <summary>Draws what follows from a literal that now holds.</summary>
    public bool Propagate(int literal)
    {
        int failed = Not(literal);
        if (watches[failed] is not List<Watch> list)
        {
            return true;
        }

        Span<Watch> watching = CollectionsMarshal.AsSpan(list);
        Span<int> all = CollectionsMarshal.AsSpan(store);
        ReadOnlySpan<sbyte> values = trail.Values;
        (int kept, bool consistent) = (0, true);
        foreach (Watch watch in watching)
        {
            if (values[watch.Blocker] > 0 || !consistent)
            {
                watching[kept++] = watch;
                continue;
            }

            Span<int> clause = all.Slice(watch.Clause, all[watch.Clause + Length]);
            int first = clause[0] ^ clause[1] ^ failed;
            if (values[first] <= 0)
            {
                (clause[0], clause[1]) = (first, failed);
                if (MoveWatch(clause, watch.Clause, values))
                {
                    continue;
                }

                all[watch.Clause + Used] = 1;
                consistent = ImplyFirst(clause);
            }

            watching[kept++] = new(watch.Clause, first);
        }

        Visits += watching.Length;
        CollectionsMarshal.SetCount(list, kept);
        return consistent;
    }

    /// <summary>Forgets the less useful half of what was learnt. No decision may be in force, and nothing left to propagate.</summary>
    public void Thin()
    {
        (List<int> old, store) = (store, []);
        Array.ForEach(watches, list => list?.Clear());
        var starts = new List<int>();
        for (int start = Header; start < old.Count; start += old[start + Length] + Header)
        {
            starts.Add(start);
        }

        starts.Reverse();
        int forgotten = starts.Count(start => Looseness(start) > 0) / 2;
        foreach (int start in starts.OrderBy(Looseness).SkipLast(forgotten).Order())
        {
            AddOpen(CollectionsMarshal.AsSpan(old).Slice(start, old[start + Length]), old[start + Glue]);
        }

        int Looseness(int start) => old[start + Glue] <= 2 ? 0 : old[start + Glue] + (old[start + Used] == 0 ? IdleGlue : 0);
    }

    private bool AddOpen(ReadOnlySpan<int> clause, int glue)
    {
        Span<int> open = stackalloc int[clause.Length];
        int count = 0;
        foreach (int literal in clause)
        {
            if (trail.Holds(literal))
            {
                return true;
            }

            open[count] = literal;
            count += trail.IsOpen(literal) ? 1 : 0;
        }

        if (count < 2)
        {
            return count == 1 && trail.Imply(open[0]);
        }

        Add(open[..count], glue);
        return true;
    }

    private void Add(ReadOnlySpan<int> clause, int glue)
    {
        store.AddRange(clause.Length, glue, 0);
        (watches[clause[0]] ??= []).Add(new(store.Count, clause[1]));
        (watches[clause[1]] ??= []).Add(new(store.Count, clause[0]));
        store.AddRange(clause);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MoveWatch(Span<int> clause, int start, ReadOnlySpan<sbyte> values)
    {
        for (int position = 2; position < clause.Length; position++)
        {
            int literal = clause[position];
            if (values[literal] >= 0)
            {
                (clause[1], clause[position]) = (literal, clause[1]);
                (watches[literal] ??= []).Add(new(start, clause[0]));
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool ImplyFirst(ReadOnlySpan<int> clause)
    {
        foreach (int literal in clause[1..])
        {
            trail.Because(Not(literal));
        }

        return trail.Imply(clause[0]);
    }

    /// <summary>While the blocker holds, the clause need not be read.</summary>
    private readonly record struct Watch(int Clause, int Blocker);
}
