using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Options;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Published;
using RmssaTools.Solver.Running;

namespace RmssaTools.Solver.Export;

/// <summary>One of the paper's five models of a traffic set, as a file for another solver.</summary>
/// <param name="Name">One of <see cref="Models"/>, in any letter case.</param>
/// <param name="AsPublished">The printed equations in place of the stronger formulation.</param>
/// <param name="TimeLimitSeconds">For the solve that gives SA its routing, or the stronger RMSSA its big M.</param>
internal sealed record ModelExport(string Name, bool AsPublished, double TimeLimitSeconds)
{
    private const string Sa = "SA";
    private const string NeedsNoModel = "Invoke-RmssaSolve plans without such a model.";
    private const string UseTheSolver = "Invoke-RmssaSolve plans it without AsPublished.";

    private static readonly (string Name, Model? Kind)[] Models =
        [("RMSSA", Model.Rmssa), ("RMSA", Model.Rmsa), (Sa, null), ("SLC-RMSSA", Model.SlcRmssa), ("SLC-RMSA", Model.SlcRmsa)];

    /// <summary>Checks and builds the model, so that a refusal comes before any file is touched.</summary>
    /// <param name="traffic">What to model.</param>
    /// <param name="plan">Of that traffic, if there is one already.</param>
    /// <param name="path">Its extension chooses the format.</param>
    /// <param name="cancellation">Also stops the writing.</param>
    /// <returns>What writes the file's text.</returns>
    public Action<TextWriter> Prepare(TrafficSet traffic, Plan? plan, string path, CancellationToken cancellation)
    {
        Action<TextWriter, LinearModel, IEnumerable<string>, CancellationToken> write = Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".LP" => LpWriter.Write,
            ".MPS" => MpsWriter.Write,
            _ => throw new RmssaException(ErrorIds.InvalidOption, $"'{path}' must end in .lp or .mps, which chooses the format."),
        };
        (string name, Model? kind) = Models.Single(model => model.Name.Equals(Name, StringComparison.OrdinalIgnoreCase));
        SolveOptions asked = plan is null ? new()
            : new()
            {
                Existing = plan.Existing,
                AllowBlocking = plan.Status == PlanStatus.Partial,
                RegenerateAt = plan.RegenerateAt,
                Objective = plan.Objective,
            };
        PaperScope.Require(traffic, asked, UseTheSolver);
        if (traffic.Requests.Count == 0)
        {
            throw new RmssaException(ErrorIds.InvalidRequest, $"'{traffic.Name}' has no requests, so there is nothing to model.");
        }

        if (plan is not null && PlanChecker.Check(plan, cancellation) is { Valid: false } check)
        {
            throw new RmssaException(ErrorIds.InvalidPlan, $"Plan '{plan.Name}' is not valid. {check.Violations[0]}");
        }

        var deadline = Deadline.In(double.PositiveInfinity, cancellation);
        LinearModel linear = kind is Model known
            ? NodeType(traffic, plan, name, known, deadline)
            : Spectrum(plan ?? Solve(traffic, Algorithm.Auto, deadline), deadline);
        return file => write(file, linear, Legend.Of(traffic, name, AsPublished), cancellation);
    }

    private LinearModel NodeType(TrafficSet traffic, Plan? plan, string name, Model kind, Deadline deadline)
    {
        string instead = kind.Spectrum ? $"RMSA and SA are smaller, and {NeedsNoModel}" : NeedsNoModel;
        ModelSize.Of(traffic, kind, AsPublished).Require($"The {name} model of '{traffic.Name}'", instead, solve: false);
        var instance = new Instance(MenuCatalog.OfAllPaths(traffic, new(), deadline, list: false), new());
        foreach ((int index, Request request) in traffic.Requests.Index())
        {
            if (instance.Catalog.Obstacles[index]?.Reason is BlockingReason reason)
            {
                throw new RmssaException(ErrorIds.Infeasible, $"'{traffic.Name}': request {request} cannot be routed ({reason}), so no model has a solution.");
            }
        }

        if (AsPublished)
        {
            return NodeTypeModel.LowestFmax(instance, kind, new(1, instance.Slots), deadline).Linear;
        }

        int? highest = kind.Spectrum ? (plan ?? Solve(traffic, Algorithm.FirstFitGreedy, deadline)).MaxSlotIndex : null;
        return StrongModel.Build(instance, kind, new(1, highest + 1 ?? instance.Slots), deadline);
    }

    private LinearModel Spectrum(Plan plan, Deadline deadline)
    {
        if (plan.MaxSlotIndex is not int highest)
        {
            throw new RmssaException(
                plan.Status == PlanStatus.Infeasible ? ErrorIds.Infeasible : ErrorIds.NoPlanInTime,
                $"The {Sa} model needs a routing, and '{plan.Name}' has none. {plan.Explanation}");
        }

        Network network = plan.TrafficSet.Network;
        var lightpaths = plan.Lightpaths.ToDictionary(lightpath => lightpath.RequestId);
        RoutedRequest[] routing =
        [
            .. plan.TrafficSet.Requests.Select(request => lightpaths[request.Id]).Select(lightpath => new RoutedRequest(
                lightpath.LastSlot - lightpath.FirstSlot + 1, [.. lightpath.Links.Select(link => (link * network.Groups) + lightpath.Group)])),
        ];
        ModelSize.Of(routing).Require($"The {Sa} model of '{plan.Name}'", NeedsNoModel, solve: false);
        int fullest = routing.SelectMany(request => request.Lanes.Select(lane => (lane, request.Width)))
            .GroupBy(use => use.lane).Max(lane => lane.Sum(use => use.Width));
        return new SpectrumModel(routing, new(fullest, AsPublished ? network.Slots : highest + 1), AsPublished, deadline).Linear;
    }

    /// <summary>On one thread, so that the file is the same every time.</summary>
    private Plan Solve(TrafficSet traffic, Algorithm algorithm, Deadline deadline) =>
        RmssaSolver.Solve(traffic, new() { Algorithm = algorithm, Threads = 1, TimeLimitSeconds = TimeLimitSeconds }, deadline.Token);
}
