using Google.OrTools.LinearSolver;
using Lp = Google.OrTools.LinearSolver.Solver;

namespace RmssaTools.Solver;

/// <summary>Routes for every demand of a block. A demand without routes is left out, at a penalty.</summary>
internal sealed record Column(int Block, RouteChoice[] Choices);

/// <summary>
/// The LP that spreads blocks of demands over the columns known so far, under a trial ceiling. It minimises the slots that
/// each lane needs beyond the ceiling or, with blocking, the traffic left out.
/// </summary>
internal sealed class RoutingLp : IDisposable
{
    // Without presolve GLOP starts each solve from the last basis.
    private const string WarmStart = "use_preprocessing:false";

    private readonly Lp lp = Lp.CreateSolver("GLOP");
    private readonly Instance instance;
    private readonly Demand[][] blocks;
    private readonly bool blocking;
    private readonly double kbpsUnit;
    private readonly Constraint[] blockRows;
    private readonly Constraint[] linkRows;
    private readonly Objective objective;
    private readonly Variable excess;
    private readonly double[] loads;
    private readonly List<int> loaded = [];
    private readonly List<(Column Column, Variable Variable)> columns = [];
    private long entries;

    public RoutingLp(Instance instance, Demand[][] blocks, int ceiling, bool blocking, IReadOnlyDictionary<int, LanePatternRows.Pattern[]> patterned)
    {
        (this.instance, this.blocks, this.blocking, Ceiling) = (instance, blocks, blocking, ceiling);
        kbpsUnit = (double)instance.TotalKbps / instance.Legs.Length;
        lp.SetSolverSpecificParametersAsString(WarmStart);
        objective = lp.Objective();
        excess = blocking ? lp.MakeNumVar(0, 0, "") : lp.MakeNumVar(-ceiling, double.PositiveInfinity, "");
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

        for (int block = 0; block < blocks.Length; block++)
        {
            Add(new(block, new RouteChoice[blocks[block].Length]));
        }
    }

    public int Ceiling { get; }

    /// <summary>By link; null where only the total load counts.</summary>
    public LanePatternRows?[] Patterns { get; }

    public double Value => objective.Value();

    /// <summary>The columns of the latest solution, and those that tie with them.</summary>
    public IEnumerable<Column> InUse => columns.Skip(blocks.Length)
        .Where(column => column.Variable.SolutionValue() > 0 || Math.Abs(column.Variable.ReducedCost()) < 1e-7).Select(column => column.Column);

    /// <summary>For leaving one request out. Without blocking it is more than any route can cost, and only keeps the LP feasible.</summary>
    public double Penalty(Demand demand) => blocking ? instance.KbpsOf(demand) / kbpsUnit : 4.0 * Ceiling * instance.Groups;

    public void Add(Column column)
    {
        Variable variable = lp.MakeNumVar(0, double.PositiveInfinity, "");
        blockRows[column.Block].SetCoefficient(variable, 1);
        double penalty = 0;
        for (int index = 0; index < column.Choices.Length; index++)
        {
            (Demand demand, RouteChoice choice) = (blocks[column.Block][index], column.Choices[index]);
            penalty += choice.Working is null ? Penalty(demand) * demand.Count : 0;
            Load(demand, choice.Working, variable);
            Load(demand, choice.Backup, variable);
        }

        foreach (int link in loaded)
        {
            linkRows[link].SetCoefficient(variable, loads[link]);
            loads[link] = 0;
        }

        if (penalty > 0)
        {
            objective.SetCoefficient(variable, penalty);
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
        return solved;
    }

    public Duals ReadDuals() => new(Array.ConvertAll(linkRows, row => -row.DualValue()), Array.ConvertAll(Patterns, rows => rows?.Surcharges()));

    public double[] ReadBlockDuals() => Array.ConvertAll(blockRows, row => row.DualValue());

    /// <summary>By link: the slots left unused below the ceiling.</summary>
    public double[] ReadSlack()
    {
        double[] activities = lp.ComputeConstraintActivities();
        double extra = excess.SolutionValue() * instance.Groups;
        return Array.ConvertAll(linkRows, row => row.Ub() - (activities[row.Index()] + extra));
    }

    public void Dispose() => lp.Dispose();

    private void Load(Demand demand, Route? route, Variable variable)
    {
        foreach (int link in route?.Footprint ?? [])
        {
            if (loads[link] == 0)
            {
                loaded.Add(link);
            }

            loads[link] += (double)demand.WidthOn(route!) * demand.Count;
            if (Patterns[link]?.Cover(demand.WidthIndices[route!.Level]) is Constraint cover)
            {
                cover.SetCoefficient(variable, cover.GetCoefficient(variable) + demand.Count);
                entries++;
            }
        }
    }
}
