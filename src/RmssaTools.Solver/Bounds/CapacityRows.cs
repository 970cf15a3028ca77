using Google.OrTools.LinearSolver;
using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Options;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Problem;
using Lp = Google.OrTools.LinearSolver.Solver;

namespace RmssaTools.Solver.Bounds;

/// <summary>
/// The rows of a <see cref="RoutingLp"/> that segments fill: one for each link and cut, and on a link with patterns one for each width.
/// Segments are tallied first, and then entered together.
/// </summary>
internal sealed class CapacityRows
{
    private readonly Lp lp;
    private readonly int groups;
    private readonly Variable excess;
    private readonly Cut[] cuts;

    // Links, then cuts, then widths.
    private readonly List<Constraint> rows = [];
    private readonly int[] firstWidthRow;
    private readonly double[] tally;
    private readonly List<int> tallied = [];

    /// <param name="lp">Takes the rows.</param>
    /// <param name="instance">Gives the lanes.</param>
    /// <param name="trial">Gives the ceiling, patterns and cuts.</param>
    /// <param name="excess">Extra slots for each lane.</param>
    public CapacityRows(Lp lp, Instance instance, Trial trial, Variable excess)
    {
        (this.lp, groups, this.excess, cuts) = (lp, instance.Groups, excess, [.. trial.Cuts]);
        (Patterns, firstWidthRow) = (new LanePatternRows?[instance.Graph.LinkCount], new int[instance.Graph.LinkCount]);
        var fullest = Knapsack.OfSlots(instance.Widths);
        var runs = new List<int>();
        for (int link = 0; link < Patterns.Length; link++)
        {
            instance.FreeRuns(link, trial.Ceiling, runs);
            AddRow(runs.Sum(fullest.Best));
        }

        Array.ForEach(cuts, cut => AddRow(cut.Room(trial.Ceiling)));
        foreach ((int link, LanePatternRows.Pattern[] known) in trial.Patterned)
        {
            instance.FreeRuns(link, trial.Ceiling, runs);
            firstWidthRow[link] = rows.Count;
            rows.AddRange((Patterns[link] = new(lp, instance.Widths, runs, trial.Ceiling, excess, known)).Covers);
        }

        tally = new double[rows.Count];
    }

    /// <summary>By link; null where only the total load counts.</summary>
    public LanePatternRows?[] Patterns { get; }

    public void Tally(Segment segment, int count)
    {
        double slots = (double)segment.Width * count;
        foreach (int link in segment.Footprint)
        {
            Tally(link, slots);
            if (Patterns[link] is not null)
            {
                Tally(firstWidthRow[link] + segment.Format.WidthIndex, count);
            }
        }

        for (int cut = 0; cut < cuts.Length; cut++)
        {
            if (cuts[cut].Holds(segment.Route))
            {
                Tally(Patterns.Length + cut, slots);
            }
        }
    }

    /// <summary>Takes what was tallied out of the rows' room.</summary>
    public void Reserve() => Flush((row, amount) => row.SetUb(row.Ub() - amount));

    /// <summary>Makes what was tallied a variable's coefficients, and returns their number.</summary>
    public int Enter(Variable variable) => Flush((row, amount) => row.SetCoefficient(variable, amount));

    public Duals ReadDuals() => new([.. rows.Take(Patterns.Length).Select(row => -row.DualValue())])
    {
        Surcharges = Array.ConvertAll(Patterns, own => own?.Surcharges()),
        Cuts = [.. cuts.Select((cut, at) => (cut, Price: -rows[Patterns.Length + at].DualValue())).Where(cut => cut.Price > 0)],
    };

    /// <summary>By link: the slots left unused below the ceiling.</summary>
    public double[] ReadSlack()
    {
        double[] activities = lp.ComputeConstraintActivities();
        double extra = excess.SolutionValue() * groups;
        return [.. rows.Take(Patterns.Length).Select(row => row.Ub() - (activities[row.Index()] + extra))];
    }

    private void AddRow(double room)
    {
        rows.Add(lp.MakeConstraint(double.NegativeInfinity, room));
        rows[^1].SetCoefficient(excess, -groups);
    }

    private void Tally(int row, double amount)
    {
        if (tally[row] == 0)
        {
            tallied.Add(row);
        }

        tally[row] += amount;
    }

    private int Flush(Action<Constraint, double> set)
    {
        int count = 0;
        foreach (int row in tallied)
        {
            if (tally[row] != 0)
            {
                set(rows[row], tally[row]);
                tally[row] = 0;
                count++;
            }
        }

        tallied.Clear();
        return count;
    }
}
