using Google.OrTools.Sat;

namespace RmssaTools.Solver;

/// <summary>Which model to build, and the range of slots to search.</summary>
internal sealed record SatQuestion(Model Model, int Lowest, int Highest)
{
    /// <summary>By demand. Null routes every leg as a flow, unless the routing is fixed.</summary>
    public Route[][]? Routes { get; init; }

    public Solution? FixedRouting { get; init; }

    /// <summary>Whether requests may be left out. Prices then imply nothing, and must not be given.</summary>
    public bool Blocking { get; init; }

    public Prices? Duals { get; init; }
}

/// <summary>Any of the paper's models for CP-SAT, with optional intervals that may not overlap in place of big-M ordering.</summary>
internal sealed class SatModel
{
    private readonly CpModel model = new();
    private readonly Instance instance;
    private readonly bool spectrum;
    private readonly int highest;
    private readonly PriceCuts? cuts;
    private readonly IntVar top;
    private readonly SatRouting[] legs;
    private readonly IntVar?[] starts;
    private readonly LinearExprBuilder carried = LinearExpr.NewBuilder();
    private readonly LinearExprBuilder?[] loads;
    private readonly List<IntervalVar>?[] intervals;

    public SatModel(Instance instance, SatQuestion question, Deadline deadline)
    {
        (this.instance, spectrum, highest) = (instance, question.Model.Spectrum, question.Highest);
        top = model.NewIntVar(question.Lowest, highest, "");
        (legs, starts) = (new SatRouting[instance.Legs.Length], new IntVar?[instance.Legs.Length]);
        (loads, intervals) = (new LinearExprBuilder?[instance.LaneCount], new List<IntervalVar>?[instance.LaneCount]);
        cuts = question is { Duals: Prices duals, Routes: not null } ? new(model, instance, duals, highest) : null;

        // Empty groups are alike, so they can be numbered in the order of their first use.
        int groups = instance.Existing.Any || question.Model.LaneChanges ? instance.Groups : 0;
        foreach (int working in instance.WorkingLegs().OrderByDescending(leg => instance.Legs[leg].Demand.Widths[0]))
        {
            (Demand demand, _, int sibling, long kbps) = instance.Legs[working];
            ILiteral placed = question.Blocking ? model.NewBoolVar("") : model.TrueLiteral();
            carried.AddTerm(placed, kbps / instance.KbpsStep);
            for (int leg = working; leg <= Math.Max(working, sibling); leg++)
            {
                deadline.ThrowIfPassed();
                groups = Math.Min(groups + 1, instance.Groups);
                var routing = new SatRouting(model, instance, demand, question.Model.LaneChanges, groups);
                legs[leg] = question.FixedRouting is Solution given ? routing.Fixed(given.Legs[leg])
                    : question.Routes is null ? routing.AsFlow(highest)
                    : routing.FromList(question.Routes[demand.Index]);
                model.AddExactlyOne([.. routing.Modes.Select(mode => mode.Chosen), placed.Not()]);
                cuts?.AddChoice(demand, question.Routes![demand.Index], routing.Modes);
                Occupy(leg, demand);
            }

            if (sibling >= 0 && question.FixedRouting is null)
            {
                KeepApart(legs[working], legs[sibling], demand);
            }
        }

        for (int lane = 0; lane < loads.Length; lane++)
        {
            LimitLane(lane, question.Lowest);
        }

        cuts?.Close();
    }

    public void MinimizeSlots(long leastKbps)
    {
        model.Add(carried >= leastKbps / instance.KbpsStep);
        model.Minimize(top);
    }

    public void MaximizeCarried(long moreThanKbps)
    {
        model.Add(carried > moreThanKbps / instance.KbpsStep);
        model.Maximize(carried);
    }

    /// <summary>The bound is on the objective, and null if nothing was proven. With no solution at all, the model is infeasible.</summary>
    public (Solution? Solution, double? Bound, bool Infeasible) Solve(Effort effort, int seed)
    {
        // A unit of CP-SAT's own clock is about a second on lane loads, and longer where intervals must not overlap.
        double stepsPerUnit = (spectrum ? 3 : 1) * Effort.Second;

        using var solver = new CpSolver();
        string parameters = Invariant($"num_workers:1 random_seed:{seed} linearization_level:{(spectrum ? 1 : 2)} ")
            + Invariant($"max_deterministic_time:{effort.Left / stepsPerUnit:F6} max_time_in_seconds:{effort.Deadline.SecondsLeft:F3}");
        CpSolverStatus status = CpSat.Solve(solver, model, parameters, effort.Deadline.Token);
        effort.Spend((long)(solver.Response!.DeterministicTime * stepsPerUnit) + (model.Model.Variables.Count * 30_000L));
        if (status is not (CpSolverStatus.Optimal or CpSolverStatus.Feasible))
        {
            return (null, null, status == CpSolverStatus.Infeasible && !effort.Deadline.Passed);
        }

        Placement[] placements = [.. legs.Select((leg, index) => leg.Read(solver, starts[index] is IntVar start ? (int)solver.Value(start) : 0))];
        return (spectrum ? Solution.WithSpectrum(instance, placements) : Solution.Routing(instance, placements), solver.BestObjectiveBound, false);
    }

    private void Occupy(int leg, Demand demand)
    {
        IntVar? start = starts[leg] = spectrum ? model.NewIntVar(0, highest, "") : null;
        if (start is not null)
        {
            model.Add(start + LinearExpr.WeightedSum(legs[leg].Modes.Select(mode => mode.Chosen), legs[leg].Modes.Select(mode => mode.Width)) <= top);
        }

        foreach (Segment segment in legs[leg].Segments)
        {
            int[] footprint = demand.Pair.Bidirectional ? [.. segment.Links, .. segment.Links.Select(link => instance.Graph.Reverse[link])] : segment.Links;
            for (int group = 0; group < segment.InGroup.Length; group++)
            {
                if (segment.InGroup[group] is not ILiteral there)
                {
                    continue;
                }

                IntervalVar? interval = start is null ? null : model.NewOptionalFixedSizeIntervalVar(start, segment.Width, there, "");
                foreach (int lane in footprint.Select(link => (link * instance.Groups) + group))
                {
                    (loads[lane] ??= LinearExpr.NewBuilder()).AddTerm(there, segment.Width);
                    cuts?.AddUse(lane / instance.Groups, group, segment.Width, there);
                    (intervals[lane] ??= []).AddRange(interval is null ? [] : [interval]);
                }
            }
        }
    }

    private void KeepApart(SatRouting working, SatRouting backup, Demand demand)
    {
        IEnumerable<(int Risk, ILiteral There)> uses = working.Segments.Concat(backup.Segments).SelectMany(segment => segment.Links
            .SelectMany(link => instance.Graph.Risks(link, demand))
            .SelectMany(risk => segment.InGroup.OfType<ILiteral>().Select(there => (risk, there))));
        foreach (IGrouping<int, ILiteral> sharing in uses.GroupBy(use => use.Risk, use => use.There))
        {
            model.AddAtMostOne(sharing);
        }
    }

    private void LimitLane(int lane, int lowest)
    {
        if (loads[lane] is not LinearExprBuilder load)
        {
            return;
        }

        // Without existing spectrum the first is exact. With it, the second ensures that a solution is within the range.
        model.Add(load <= top - (lowest - instance.Existing.FreeBelow(lane, lowest)));
        model.Add(load <= instance.Existing.FreeBelow(lane, highest));
        if (spectrum)
        {
            foreach ((int start, int end) in instance.Existing.Blocks(lane))
            {
                intervals[lane]!.AddRange(start < highest ? [model.NewFixedSizeIntervalVar(start, end - start, "")] : []);
            }

            model.AddNoOverlap(intervals[lane]);
        }
    }
}
