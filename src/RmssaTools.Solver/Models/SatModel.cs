using Google.OrTools.Sat;
using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Options;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Running;

namespace RmssaTools.Solver.Models;

/// <summary>Which model to build, what to minimise, and the range of values to search.</summary>
internal sealed record SatQuestion(Model Model, Goal Goal, long Lowest, long Highest)
{
    /// <summary>By demand: its legs, or null to route it as flows.</summary>
    public Leg[]?[] Legs { get; init; } = [];

    public Solution? FixedRouting { get; init; }

    /// <summary>For a partial goal.</summary>
    public long LeastWorth { get; init; }

    /// <summary>They imply something only for the fewest slots, and if all demands have their legs.</summary>
    public Prices? Duals { get; init; }

    public bool Blocks => Goal.Partial || Goal == Goal.Blocked;
}

/// <summary>Any of the paper's models for CP-SAT, with optional intervals that may not overlap in place of big-M ordering.</summary>
internal sealed class SatModel
{
    private readonly CpModel model = new();
    private readonly Instance instance;
    private readonly SatQuestion question;
    private readonly SatLanes lanes;
    private readonly (SatRouting Routing, IntVar[] Starts)[][] legs;
    private readonly LinearExprBuilder carried = LinearExpr.NewBuilder();
    private readonly LinearExprBuilder cost = LinearExpr.NewBuilder();

    // Empty groups are alike, so they can be numbered in the order of their first use.
    private int groups;

    public SatModel(Instance instance, SatQuestion question, Deadline deadline)
    {
        (this.instance, this.question, legs) = (instance, question, new (SatRouting, IntVar[])[instance.RequestCount][]);
        (int, int) slots = question.Goal.Measure == Measure.Slots ? ((int)question.Lowest, (int)question.Highest) : (instance.Slots, instance.Slots);
        lanes = new(model, instance, question.Model.Spectrum, slots, question.Duals);
        groups = instance.Existing.Any || question.Model.LaneChanges ? instance.Groups : 0;
        foreach (int request in Enumerable.Range(0, legs.Length).OrderByDescending(request => instance.DemandOf[request].NarrowestWidth))
        {
            deadline.ThrowIfPassed();
            AddRequest(request, instance.DemandOf[request]);
        }

        foreach (int[] rivals in Enumerable.Range(0, legs.Length).Select(instance.RivalsOf).Where(rivals => rivals.Length > 1).Distinct())
        {
            KeepApart(rivals.Select(request => legs[request][0].Routing), instance.DemandOf[rivals[0]].Terms.Rules.Diversity);
        }

        lanes.Close();
        model.Add(carried >= question.LeastWorth);
        if (question.Goal.Measure == Measure.Slots)
        {
            model.Minimize(lanes.Top);
            return;
        }

        LinearExpr value = question.Goal.Measure == Measure.Cost ? cost : instance.TotalWorth - carried;
        model.AddLinearConstraint(value, question.Lowest, question.Highest);
        model.Minimize(value);
    }

    /// <summary>The floor is on the question's measure: above its range if the model is infeasible, and 0 if nothing was proven.</summary>
    public (Solution? Solution, long Floor) Solve(Effort effort, int seed)
    {
        // A unit of CP-SAT's own clock is about a second on lane loads, and longer where intervals must not overlap.
        bool spectrum = question.Model.Spectrum;
        double stepsPerUnit = (spectrum ? 3 : 1) * Effort.Second;
        using var solver = new CpSolver();
        string parameters = Invariant($"num_workers:1 random_seed:{seed} linearization_level:{(spectrum ? 1 : 2)} absolute_gap_limit:0 ")
            + Invariant($"max_deterministic_time:{effort.Left / stepsPerUnit:F6} max_time_in_seconds:{effort.Deadline.SecondsLeft:F3}");
        CpSolverStatus status = CpSat.Solve(solver, model, parameters, effort.Deadline.Token);
        effort.Spend((long)(solver.Response!.DeterministicTime * stepsPerUnit) + (model.Model.Variables.Count * 30_000L));
        if (status is not (CpSolverStatus.Optimal or CpSolverStatus.Feasible))
        {
            return (null, status == CpSolverStatus.Infeasible && !effort.Deadline.Passed ? question.Highest + 1 : 0);
        }

        Placement[] placements = Array.ConvertAll(legs, own => Array.ConvertAll(
            own, leg => leg.Routing.Read(solver, Array.ConvertAll(leg.Starts, start => (int)solver.Value(start)))) is [{ Option: not null }, ..] read
                ? Placement.Of(read)
                : default);
        return (spectrum ? Solution.WithSpectrum(instance, placements) : Solution.Routing(instance, placements), (long)Math.Round(solver.BestObjectiveBound));
    }

    private void AddRequest(int request, Demand demand)
    {
        ILiteral placed = question.Blocks ? model.NewBoolVar("") : model.TrueLiteral();
        carried.AddTerm(placed, demand.Worth);
        (Terms terms, Placement[]? given) = (demand.Terms, question.FixedRouting?.Placements[request].Legs());
        Leg[]? listed = given is null ? question.Legs[demand.Index] : null;
        legs[request] = [.. terms.Roles.Select((role, pick) =>
        {
            groups = Math.Min(groups + (listed is [_, ..] ? listed.Max(leg => leg.Segments.Length) : 1), instance.Groups);
            var routing = new SatRouting(model, demand.Menu, role, question.Model.LaneChanges, groups);
            routing = given is not null ? routing.Fixed(given[pick]) : listed is null ? routing.AsFlow(lanes.Highest) : routing.FromList(listed);
            model.AddExactlyOne([.. routing.Ways.Select(way => way.Chosen), placed.Not()]);
            routing.Ways.ForEach(way => cost.AddTerm(way.Chosen, way.Formats.Sum(format => format.Cost)));
            return (routing, lanes.Occupy(routing, terms.Pair.Bidirectional));
        })];

        KeepApart(legs[request].Select(leg => leg.Routing), terms.Protection);
        Way[] regenerated = [.. legs[request].SelectMany(leg => leg.Routing.Ways).Where(way => way.Formats.Length > 1)];
        if (regenerated.Length > 0)
        {
            model.Add(LinearExpr.WeightedSum(regenerated.Select(way => way.Chosen), regenerated.Select(way => way.Formats.Length - 1)) <= terms.Regenerators);
        }
    }

    private void KeepApart(IEnumerable<SatRouting> routings, Protection kind)
    {
        foreach (IGrouping<int, ILiteral> sharing in routings
            .SelectMany(routing => kind == Protection.None || question.FixedRouting is not null ? [] : routing.Risks(kind))
            .GroupBy(use => use.Risk, use => use.Taken))
        {
            model.AddAtMostOne(sharing);
        }
    }
}
