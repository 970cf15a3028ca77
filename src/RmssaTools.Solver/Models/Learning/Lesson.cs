using static RmssaTools.Solver.Models.Literal;

namespace RmssaTools.Solver.Models;

/// <summary>Traces a conflict back until one literal of its latest level is left, and makes the clause that forbids those causes together.</summary>
internal sealed class Lesson(Trail trail, Agenda agenda)
{
    // Keeps the stack short. A cause that lies deeper stays in the clause.
    private const int DeepestCheck = 30;

    private readonly Mark[] marks = new Mark[Variables];
    private readonly List<int> marked = [];
    private readonly List<int> clause = [];

    private enum Mark : byte
    {
        None,
        Covered,
        Needed,
    }

    /// <summary>The latest literal first.</summary>
    public ReadOnlySpan<int> Clause => CollectionsMarshal.AsSpan(clause);

    /// <summary>The level at which the clause implies its first literal.</summary>
    public int Level => clause.Count > 1 ? trail.LevelOf(clause[1]) : 0;

    /// <summary>How many levels its literals come from.</summary>
    public int Glue { get; private set; }

    /// <summary>Returns false if the conflict rests on no decision.</summary>
    public bool Draw()
    {
        int latest = 0;
        foreach (int cause in trail.Conflict)
        {
            latest = Math.Max(latest, trail.LevelOf(cause));
        }

        if (latest == 0)
        {
            return false;
        }

        clause.Clear();
        int position = trail.Count;
        for (int pending = Note(trail.Conflict, latest); ; pending += Note(trail.ReasonOf(trail[position]), latest))
        {
            do
            {
                position--;
            }
            while (marks[VariableOf(trail[position])] == Mark.None);

            if (--pending == 0)
            {
                break;
            }
        }

        clause.RemoveAll(literal => Follows(literal, 0));
        clause.Add(Not(trail[position]));
        Span<int> depths = stackalloc int[clause.Count];
        for (int index = 0; index < depths.Length; index++)
        {
            depths[index] = -trail.LevelOf(clause[index]);
        }

        depths.Sort(CollectionsMarshal.AsSpan(clause));
        Glue = 1;
        for (int index = 1; index < clause.Count; index++)
        {
            Glue += depths[index] > depths[index - 1] ? 1 : 0;
        }

        marked.ForEach(variable => marks[variable] = Mark.None);
        marked.Clear();
        return true;
    }

    /// <summary>Puts the new causes of earlier levels in the clause, and counts those of the latest.</summary>
    private int Note(ReadOnlySpan<int> causes, int latest)
    {
        int count = 0;
        foreach (int cause in causes)
        {
            if (marks[VariableOf(cause)] != Mark.None || trail.LevelOf(cause) == 0)
            {
                continue;
            }

            Set(cause, Mark.Covered);
            agenda.Bump(VariableOf(cause));
            if (trail.LevelOf(cause) == latest)
            {
                count++;
            }
            else
            {
                clause.Add(Not(cause));
            }
        }

        return count;
    }

    /// <summary>Whether the clause's other causes imply this one.</summary>
    private bool Follows(int literal, int depth)
    {
        ReadOnlySpan<int> reason = trail.ReasonOf(literal);
        if (reason.IsEmpty || depth > DeepestCheck)
        {
            return false;
        }

        foreach (int cause in reason)
        {
            if (marks[VariableOf(cause)] == Mark.None)
            {
                Set(cause, trail.LevelOf(cause) == 0 || Follows(cause, depth + 1) ? Mark.Covered : Mark.Needed);
            }

            if (marks[VariableOf(cause)] == Mark.Needed)
            {
                return false;
            }
        }

        return true;
    }

    private void Set(int literal, Mark mark)
    {
        marks[VariableOf(literal)] = mark;
        marked.Add(VariableOf(literal));
    }
}
