using Google.OrTools.LinearSolver;
using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Options;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Problem;
using Lp = Google.OrTools.LinearSolver.Solver;

namespace RmssaTools.Solver.Bounds;

/// <summary>An option for every demand of a block. A demand without one is left out, at a penalty.</summary>
internal sealed record Column(int Block, Option?[] Choices);

/// <param name="Ceiling">In slots.</param>
/// <param name="Measure">To minimise.</param>
/// <param name="Patterned">The links whose lanes count as bins, each with the patterns known for it.</param>
/// <param name="Cuts">Each has a row.</param>
internal sealed record Trial(int Ceiling, Measure Measure, IReadOnlyDictionary<int, LanePatternRows.Pattern[]> Patterned, List<Cut> Cuts);

/// <summary>
/// The LP that spreads blocks of demands over the columns known so far, under a trial ceiling. It minimises the slots that
/// each lane needs beyond the ceiling, the worth left out, or the cost. Each block starts wholly on a key column, and a variable moves a share
/// of it to another column. Good keys leave the simplex few pivots to make.
/// </summary>
internal sealed class RoutingLp : IDisposable
{
    // Without presolve and scaling GLOP starts each solve from the last basis. Imprecise duals will do, since every bound is checked in whole numbers.
    private const string WarmStart = "use_preprocessing:false use_scaling:false change_status_to_imprecise:false";

    // Leaving a request out counts as this many times the cost of a typical leg. It only keeps the LP feasible.
    private const double CostPenalty = 1000;

    private const double Tie = 1e-7;

    private readonly Lp lp = Lp.CreateSolver("GLOP");
    private readonly Instance instance;
    private readonly Demand[][] blocks;
    private readonly Measure measure;
    private readonly double costWeight;
    private readonly Constraint[] blockRows;
    private readonly CapacityRows rows;
    private readonly Objective objective;
    private readonly Variable excess;
    private readonly Column[] keys;
    private readonly List<(Column Column, Variable Variable)> columns = [];
    private long entries;

    /// <param name="instance">Gives the lanes.</param>
    /// <param name="blocks">Each has one row.</param>
    /// <param name="trial">What is asked.</param>
    /// <param name="known">The first of each block is its key.</param>
    public RoutingLp(Instance instance, Demand[][] blocks, Trial trial, List<Column> known)
    {
        (this.instance, this.blocks, measure, Ceiling) = (instance, blocks, trial.Measure, trial.Ceiling);
        costWeight = measure == Measure.Cost ? CostAlone(instance).CostWeight : 0;
        lp.SetSolverSpecificParametersAsString(WarmStart);
        objective = lp.Objective();
        excess = measure == Measure.Slots ? lp.MakeNumVar(double.NegativeInfinity, double.PositiveInfinity, "") : lp.MakeNumVar(0, 0, "");
        objective.SetCoefficient(excess, instance.Groups);
        blockRows = Array.ConvertAll(blocks, _ => lp.MakeConstraint(double.NegativeInfinity, 1));
        rows = new(lp, instance, trial, excess);

        keys = new Column[blocks.Length];
        known.ForEach(column => keys[column.Block] ??= column);
        for (int block = 0; block < blocks.Length; block++)
        {
            Tally(keys[block] ??= LeftOut(block), 1);
        }

        rows.Reserve();
        objective.SetOffset(keys.Sum(key => CostOf(key)));
        known.ForEach(Add);

        // Otherwise more slots make room for any keys.
        if (measure != Measure.Slots || (instance.Existing.Any && trial.Patterned.Count > 0))
        {
            Array.ForEach(keys, key => Add(LeftOut(key.Block)));
        }
    }

    public int Ceiling { get; }

    /// <summary>By link; null where only the total load counts.</summary>
    public LanePatternRows?[] Patterns => rows.Patterns;

    /// <summary>Whether it has been solved before.</summary>
    public bool HasBasis { get; private set; }

    public double Value => objective.Value();

    public IEnumerable<Column> Columns => keys.Concat(columns.Select(column => column.Column));

    /// <summary>The duals of the LP of cost where no link is full.</summary>
    public static Duals CostAlone(Instance instance) => new(new double[instance.Graph.LinkCount]) { CostWeight = 1 / instance.TypicalCost };

    /// <summary>For leaving one request out. Unless that is the measure, it is more than an option can cost.</summary>
    public double Penalty(Demand demand) => measure switch
    {
        Measure.Blocked => (double)demand.Worth * instance.LegCount / instance.TotalWorth,
        Measure.Cost => CostPenalty * (1 + (costWeight * demand.Menu.LeastCost)),
        _ => 4.0 * Math.Max(1, Ceiling) * instance.Groups * demand.Menu.Witness!.Segments.Length,
    };

    public void Add(Column column)
    {
        Column key = keys[column.Block];
        if (column.Choices.AsSpan().SequenceEqual(key.Choices))
        {
            return;
        }

        Variable variable = lp.MakeNumVar(0, double.PositiveInfinity, "");
        blockRows[column.Block].SetCoefficient(variable, 1);
        Tally(column, 1);
        Tally(key, -1);
        entries += rows.Enter(variable) + 2;
        if (CostOf(column) - CostOf(key) is double cost and not 0)
        {
            objective.SetCoefficient(variable, cost);
        }

        columns.Add((column, variable));
    }

    /// <summary>Nothing may be read from the LP unless this succeeded, or OR-Tools writes to the console.</summary>
    public bool Solve(Effort effort)
    {
        effort.Deadline.ThrowIfPassed();
        lp.SetTimeLimit(1 + (long)(1000 * effort.Deadline.SecondsLeft));
        using var stop = new NativeStop(() => lp.InterruptSolve(), effort.Deadline.Token);
        bool solved = lp.Solve() == Lp.ResultStatus.OPTIMAL;

        // Loading the model costs as much as some hundred pivots.
        effort.Spend((entries + (4L * lp.NumConstraints())) * (150 + (solved ? lp.Iterations() : 0)));
        HasBasis |= solved;
        return solved;
    }

    public Duals ReadDuals() => rows.ReadDuals() with { CostWeight = costWeight };

    /// <summary>What a column must cost less than, at these duals, to improve its block.</summary>
    public double[] ReadBlockDuals(Duals duals) => Array.ConvertAll(keys, key => CostOf(key, duals) + blockRows[key.Block].DualValue());

    /// <summary>The columns of the latest solution, the largest shares first, and then those that tie with them.</summary>
    public List<(Column Column, double Share)> ReadShares()
    {
        var shares = new List<(Column Column, double Share)>(2 * keys.Length);
        double[] left = Array.ConvertAll(keys, _ => 1.0);
        foreach ((Column column, Variable variable) in columns)
        {
            double share = variable.SolutionValue();
            left[column.Block] -= share;
            if (share > 0 || Math.Abs(variable.ReducedCost()) < Tie)
            {
                shares.Add((column, share));
            }
        }

        foreach (Column key in keys)
        {
            if (left[key.Block] > Tie || Math.Abs(blockRows[key.Block].DualValue()) < Tie)
            {
                shares.Add((key, left[key.Block]));
            }
        }

        shares.Sort((a, b) => b.Share.CompareTo(a.Share));
        return shares;
    }

    /// <summary>By link: the slots left unused below the ceiling.</summary>
    public double[] ReadSlack() => rows.ReadSlack();

    /// <summary>Without duals, it is the column's part of the objective.</summary>
    public double CostOf(Column column, Duals? duals = null)
    {
        double cost = 0;
        for (int index = 0; index < column.Choices.Length; index++)
        {
            Demand demand = blocks[column.Block][index];
            cost += demand.Count * (column.Choices[index] is Option option ? duals?.Of(option) ?? (costWeight * option.Cost) : Penalty(demand));
        }

        return cost;
    }

    public void Dispose() => lp.Dispose();

    private Column LeftOut(int block) => new(block, new Option?[blocks[block].Length]);

    private void Tally(Column column, int sign)
    {
        for (int index = 0; index < column.Choices.Length; index++)
        {
            foreach (Segment segment in column.Choices[index] is Option option ? option.Segments : [])
            {
                rows.Tally(segment, sign * blocks[column.Block][index].Count);
            }
        }
    }
}
