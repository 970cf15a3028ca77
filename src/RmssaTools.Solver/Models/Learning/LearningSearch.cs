using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Problem;
using static RmssaTools.Solver.Models.Literal;

namespace RmssaTools.Solver.Models;

/// <summary>
/// Finds a plan under a ceiling or refutes it, by deciding links and orders and learning a clause from each conflict.
/// CP-SAT searches in the same way, but takes no rules of ours, and without them it needs far more variables and conflicts.
/// </summary>
internal sealed class LearningSearch
{
    // In conflicts. Restarts come at multiples of the first by Luby's sequence, and thinnings ever further apart.
    private const int RestartUnit = 100;
    private const int FirstThinning = 5000;
    private const int ThinningGrowth = 100;

    // Further ones cost more time than they save.
    private const int MostBottlenecks = 4;

    private const long StepsPerLiteral = 200;
    private const long StepsPerVisit = 10;

    private readonly SmallInstance instance;
    private readonly Bottleneck[] cuts;
    private readonly Trail trail = new();
    private readonly Agenda agenda = new();
    private readonly Clauses clauses;
    private readonly Rules rules;
    private readonly Lesson lesson;
    private readonly Compass compass;
    private (int Round, int Length) luby = (1, 1);
    private int restarts;
    private int sinceRestart;
    private int sinceThinning;
    private int thinnings;

    public LearningSearch(SmallInstance instance, Bottleneck[] cuts, SplitMix64 random)
    {
        (this.instance, this.cuts, clauses) = (instance, cuts, new(trail));
        (rules, lesson, compass) = (new(instance, trail, clauses, agenda), new(trail, agenda), new(instance, trail));
        for (int request = 0; request < instance.RequestCount; request++)
        {
            // A little noise sets the searches apart.
            double weight = instance.Widths[request] * (1 + (random.Below(100) / 1000.0));
            for (int other = 0; other < Bits.Capacity; other++)
            {
                Introduce(other < instance.LinkCount, Uses(request, other), weight);
                Introduce(other < instance.NodeCount, Of(Fact.Passes, request, other), weight);
                Introduce(other < request, Below(request, other), weight);
                Introduce(other < request, Below(other, request), weight);
            }
        }

        rules.Require();
    }

    public int Ceiling => rules.Ceiling;

    /// <summary>Whether no plan fits under the ceiling.</summary>
    public bool IsRefuted { get; private set; }

    private long Work => (StepsPerLiteral * rules.Steps) + (StepsPerVisit * clauses.Visits);

    public void Lower(int ceiling)
    {
        if (ceiling < Ceiling && !IsRefuted)
        {
            Undo(0);
            Bottleneck[] tightest = [.. cuts.Where(cut => cut.IsTight(instance, ceiling)).OrderBy(cut => cut.SlackAt(ceiling)).Take(MostBottlenecks)];
            compass.Scarce = tightest.Aggregate(0UL, (links, cut) => links | cut.Links);
            IsRefuted = !rules.Lower(ceiling, tightest);
        }
    }

    /// <summary>Goes on until it has a plan, the ceiling is refuted or the effort is spent. Every other restart begins from the best plan.</summary>
    public Solution? Run(Effort effort, Solution? best)
    {
        while (!IsRefuted && effort.Remains)
        {
            long before = Work;
            bool complete = Dive(best);
            effort.Spend(Work - before);
            if (complete)
            {
                return instance.ToSolution(compass.PathOf, rules.StartOf);
            }

            IsRefuted = !lesson.Draw();
            if (!IsRefuted)
            {
                Undo(lesson.Level);
                clauses.Learn(lesson.Clause, lesson.Glue);
                agenda.Age();
                sinceRestart++;
            }
        }

        return null;
    }

    private void Introduce(bool exists, int literal, double weight)
    {
        if (exists)
        {
            agenda.Introduce(VariableOf(literal), weight);
        }
    }

    /// <summary>Decides until there is a conflict, or nothing is left to decide. Returns whether nothing is.</summary>
    private bool Dive(Solution? best)
    {
        while (rules.Propagate())
        {
            if (sinceRestart >= RestartUnit * luby.Length)
            {
                Restart(best);
            }

            if (NextOpen() is not int literal)
            {
                return true;
            }

            trail.Decide(compass.Choose(literal));
        }

        return false;
    }

    /// <summary>Only requests that meet need an order. The rules put it back on the agenda once they do.</summary>
    private int? NextOpen()
    {
        while (agenda.TryTake(out int variable))
        {
            int literal = Affirming(variable);
            (Fact fact, int request, int other) = Read(literal);
            if (trail.IsOpen(literal) && (fact != Fact.Below || trail.Holds(Meets(request, other))))
            {
                return literal;
            }
        }

        return null;
    }

    private void Restart(Solution? best)
    {
        Undo(0);
        if (++restarts % 2 == 0 && best is { IsComplete: true })
        {
            compass.Follow(best);
        }

        luby = (luby.Round & -luby.Round) == luby.Length ? (luby.Round + 1, 1) : (luby.Round, 2 * luby.Length);
        (sinceThinning, sinceRestart) = (sinceThinning + sinceRestart, 0);
        if (sinceThinning >= FirstThinning + (ThinningGrowth * thinnings))
        {
            clauses.Thin();
            (sinceThinning, thinnings) = (0, thinnings + 1);
        }
    }

    private void Undo(int level)
    {
        if (level < trail.Level)
        {
            foreach (int literal in trail.Undo(level))
            {
                compass.Remember(literal);
                agenda.Restore(VariableOf(literal));
            }

            rules.Undo();
        }
    }
}
