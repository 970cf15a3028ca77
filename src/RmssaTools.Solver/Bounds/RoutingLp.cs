using Google.OrTools.LinearSolver;
using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Options;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Problem;
using Lp = Google.OrTools.LinearSolver.Solver;

namespace RmssaTools.Solver.Bounds;

/// <summary>An option for every demand of a block. A demand without one is left out, at a penalty.</summary>
internal sealed record Column(int Block, Option?[] Choices);

/// <summary>
/// The LP that spreads blocks of demands over the columns known so far, under a trial ceiling. It minimises the slots that
/// each lane needs beyond the ceiling, the worth left out, or the cost.
/// </summary>
internal sealed class RoutingLp : IDisposable
{
    // Without presolve and scaling GLOP starts each solve from the last basis. Imprecise duals will do, since every bound is checked in whole numbers.
    private const string WarmStart = "use_preprocessing:false use_scaling:false change_status_to_imprecise:false";

    // Leaving a request out counts as this many times the cost of a typical leg. It only keeps the LP feasible.
    private const double CostPenalty = 1000;

    private readonly Lp lp = Lp.CreateSolver("GLOP");
    private readonly Instance instance;
    private readonly Demand[][] blocks;
    private readonly Measure measure;
    private readonly double costWeight;
    private readonly Constraint[] blockRows;
    private readonly Constraint[] linkRows;
    private readonly (Cut Cut, Constraint Row)[] cutRows;
    private readonly Objective objective;
    private readonly Variable excess;
    private readonly double[] loads;
    private readonly List<int> loaded = [];
    private readonly List<(Column Column, Variable Variable)> columns = [];
    private long entries;

    public RoutingLp(
        Instance instance, Demand[][] blocks, int ceiling, Measure measure, IReadOnlyDictionary<int, LanePatternRows.Pattern[]> patterned, List<Cut> cuts)
    {
        (this.instance, this.blocks, this.measure, Ceiling) = (instance, blocks, measure, ceiling);
        costWeight = measure == Measure.Cost ? CostAlone(instance).CostWeight : 0;
        lp.SetSolverSpecificParametersAsString(WarmStart);
        objective = lp.Objective();
        excess = measure == Measure.Slots ? lp.MakeNumVar(-ceiling, double.PositiveInfinity, "") : lp.MakeNumVar(0, 0, "");
        objective.SetCoefficient(excess, instance.Groups);
        blockRows = Array.ConvertAll(blocks, _ => lp.MakeConstraint(1, 1));
        loads = new double[instance.Graph.LinkCount];
        linkRows = new Constraint[loads.Length];
        Patterns = new LanePatternRows?[loads.Length];
        var fullest = Knapsack.OfSlots(instance.Widths);
        var runs = new List<int>();
        for (int link = 0; link < loads.Length; link++)
        {
            instance.FreeRuns(link, ceiling, runs);
            linkRows[link] = lp.MakeConstraint(double.NegativeInfinity, runs.Sum(fullest.Best));
            linkRows[link].SetCoefficient(excess, -instance.Groups);
            Patterns[link] = patterned.TryGetValue(link, out LanePatternRows.Pattern[]? known) ? new(lp, instance.Widths, runs, ceiling, excess, known) : null;
        }

        cutRows = [.. cuts.Select(cut => (cut, lp.MakeConstraint(double.NegativeInfinity, cut.Room(ceiling))))];
        Array.ForEach(cutRows, cut => cut.Row.SetCoefficient(excess, -instance.Groups));
        for (int block = 0; block < blocks.Length; block++)
        {
            Add(new(block, new Option?[blocks[block].Length]));
        }
    }

    public int Ceiling { get; }

    /// <summary>By link; null where only the total load counts.</summary>
    public LanePatternRows?[] Patterns { get; }

    /// <summary>Whether it has been solved before.</summary>
    public bool HasBasis { get; private set; }

    public double Value => objective.Value();

    public IEnumerable<Column> Columns => columns.Skip(blocks.Length).Select(column => column.Column);

    /// <summary>The columns of the latest solution, and those that tie with them.</summary>
    public IEnumerable<Column> InUse => columns.Skip(blocks.Length)
        .Where(column => column.Variable.SolutionValue() > 0 || Math.Abs(column.Variable.ReducedCost()) < 1e-7).Select(column => column.Column);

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
        Variable variable = lp.MakeNumVar(0, double.PositiveInfinity, "");
        blockRows[column.Block].SetCoefficient(variable, 1);
        double cost = 0;
        for (int index = 0; index < column.Choices.Length; index++)
        {
            (Demand demand, Option? option) = (blocks[column.Block][index], column.Choices[index]);
            cost += demand.Count * (option is null ? Penalty(demand) : costWeight * option.Cost);
            foreach (Segment segment in option is null ? [] : option.Segments)
            {
                Load(segment, demand.Count, variable);
            }
        }

        foreach (int link in loaded)
        {
            linkRows[link].SetCoefficient(variable, loads[link]);
            loads[link] = 0;
        }

        if (cost > 0)
        {
            objective.SetCoefficient(variable, cost);
        }

        entries += loaded.Count + 2;
        loaded.Clear();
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

    public Duals ReadDuals() => new(Array.ConvertAll(linkRows, row => -row.DualValue()))
    {
        Surcharges = Array.ConvertAll(Patterns, rows => rows?.Surcharges()),
        Cuts = Array.FindAll(Array.ConvertAll(cutRows, cut => (cut.Cut, Price: -cut.Row.DualValue())), cut => cut.Price > 0),
        CostWeight = costWeight,
    };

    /// <summary>Each segment of the latest solution, with the slots that it takes in all.</summary>
    public List<(Route Route, double Slots)> ReadFlows()
    {
        var flows = new List<(Route, double)>();
        foreach ((Column column, Variable variable) in columns.Skip(blocks.Length))
        {
            double share = variable.SolutionValue();
            for (int index = 0; share > 0 && index < column.Choices.Length; index++)
            {
                foreach (Segment segment in column.Choices[index] is Option option ? option.Segments : [])
                {
                    flows.Add((segment.Route, share * segment.Width * blocks[column.Block][index].Count));
                }
            }
        }

        return flows;
    }

    public double[] ReadBlockDuals() => Array.ConvertAll(blockRows, row => row.DualValue());

    /// <summary>By link: the slots left unused below the ceiling.</summary>
    public double[] ReadSlack()
    {
        double[] activities = lp.ComputeConstraintActivities();
        double extra = excess.SolutionValue() * instance.Groups;
        return Array.ConvertAll(linkRows, row => row.Ub() - (activities[row.Index()] + extra));
    }

    public void Dispose() => lp.Dispose();

    private void Load(Segment segment, int count, Variable variable)
    {
        foreach (int link in segment.Footprint)
        {
            if (loads[link] == 0)
            {
                loaded.Add(link);
            }

            loads[link] += (double)segment.Width * count;
            Increase(Patterns[link]?.Cover(segment.Format.WidthIndex), variable, count);
        }

        foreach ((Cut cut, Constraint row) in cutRows)
        {
            Increase(cut.Holds(segment.Route) ? row : null, variable, (double)segment.Width * count);
        }
    }

    private void Increase(Constraint? row, Variable variable, double amount)
    {
        row?.SetCoefficient(variable, row.GetCoefficient(variable) + amount);
        entries += row is null ? 0 : 1;
    }
}
