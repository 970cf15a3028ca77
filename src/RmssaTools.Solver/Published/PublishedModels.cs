using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Running;

namespace RmssaTools.Solver.Published;

/// <summary>Solves the paper's models as they are printed, with only the bounds and starting solutions that the paper passes on.</summary>
internal sealed class PublishedModels(Run run) : IPaperModels
{
    private Solution? latest;

    public bool KeepsLanes => latest is { ChangesLanes: false };

    private Instance Instance => run.Instance;

    /// <summary>Refuses what the equations do not cover, and an algorithm with a model that is too large.</summary>
    internal static void RequireSupported(TrafficSet traffic, SolveOptions options)
    {
        const string Instead = "Leave out AsPublished, and use Auto, SSLC-MD or DMD.";
        PaperScope.Require(traffic, options, Instead);

        // A decomposition gives a plan and a bound without RMSSA, so only its first model has to fit this machine.
        bool decomposed = options.Algorithm != Algorithm.NodeIlp;
        ModelSize.Of(traffic, Model.Rmssa, asPublished: true).Require($"The printed RMSSA model of '{traffic.Name}'", Instead, solve: !decomposed);
        if (decomposed)
        {
            ModelSize.Of(traffic, Model.Rmsa, asPublished: true).Require($"The printed RMSA model of '{traffic.Name}'", Instead, solve: true);
        }
    }

    public StageResult Route(bool laneChanges, Deadline deadline) => Minimize(new(Spectrum: false, laneChanges), null, deadline);

    public StageResult SolveWhole(bool laneChanges, Deadline deadline) =>
        Minimize(new(Spectrum: true, laneChanges), laneChanges ? latest : run.Board.Best, deadline);

    public StageResult AssignSpectrum(Deadline deadline)
    {
        if (latest is not Solution routing)
        {
            return StageResult.Skipped;
        }

        RoutedRequest[] requests = [.. routing.Placements.Select(placement => RoutedRequest.Of(Instance, placement))];
        var range = new SlotRange(ValueOf(routing), Instance.Slots);
        return Minimize(range, ModelSize.Of(requests), null, deadline, own =>
        {
            var model = new SpectrumModel(requests, range, asPublished: true, own);
            return new(model.Linear, values => Solution.WithSpectrum(
                Instance, [.. routing.Placements.Select((own, r) => own with { Seats = [own.Seats[0] with { Start = values[model.F[r]] }] })]));
        });
    }

    public StageResult RemoveLaneChanges(Deadline deadline)
    {
        Solution start = latest!;
        int slots = ValueOf(start);
        var search = new BackgroundSearch(run, start, solution => solution.Placements.Count(placement => placement.ChangesLanes));
        var size = ModelSize.Of(Instance.Traffic, new(start.HasSpectrum, LaneChanges: true), asPublished: true);
        bool unavoidable = search.Solve(size, own => NodeTypeModel.FewestLaneChanges(Instance, start, slots, own), deadline) > 0;
        latest = search.Best;
        return new(KeepsLanes || unavoidable ? StageOutcome.Solved : Unfinished(deadline), null, slots);
    }

    /// <summary>A search ends early only if its model does not fit the memory.</summary>
    private static StageOutcome Unfinished(Deadline deadline) => deadline.Passed ? StageOutcome.TimedOut : StageOutcome.Open;

    /// <summary>A model's Fmax starts at the bound so far, which a routing's own loads may not reach.</summary>
    private int ValueOf(Solution solution) => Math.Max(solution.Slots, run.Board.Bound.Slots);

    /// <summary>RMSSA or one of its relaxations, whose bounds hold for the whole problem.</summary>
    private StageResult Minimize(Model kind, Solution? start, Deadline deadline)
    {
        var range = new SlotRange(Math.Max(1, run.Board.Bound.Slots), start is null ? Instance.Slots : ValueOf(start));
        var size = ModelSize.Of(Instance.Traffic, kind, asPublished: true);
        StageResult result = Minimize(range, size, start, deadline, own => NodeTypeModel.LowestFmax(Instance, kind, range, own, start));
        run.Board.Bound.Raise(result.LowerSlots!.Value);
        return result;
    }

    private StageResult Minimize(SlotRange range, ModelSize size, Solution? start, Deadline deadline, Func<Deadline, Formulation> build)
    {
        var search = new BackgroundSearch(run, start, solution => solution.Slots);
        bool settled = start?.Slots <= range.Lowest;
        double fmax = settled ? double.NegativeInfinity : search.Solve(size, build, deadline);
        latest = search.Best;
        int lower = (int)Math.Clamp(fmax + 1, range.Lowest, range.Highest + 1);
        int? slots = latest is null ? null : Math.Max(latest.Slots, range.Lowest);
        if (lower > slots)
        {
            throw new RmssaException(
                ErrorIds.SolverFault, Invariant($"'{Instance.Traffic.Name}': a solver claims that {lower} slots are needed, but a solution takes {slots}."));
        }

        return new(lower == slots ? StageOutcome.Solved : lower > range.Highest ? StageOutcome.Infeasible : Unfinished(deadline), lower, slots);
    }
}
