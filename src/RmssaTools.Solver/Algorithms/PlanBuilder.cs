using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Options;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Running;

namespace RmssaTools.Solver.Algorithms;

/// <summary>Turns a finished run into the plan that users see.</summary>
internal static class PlanBuilder
{
    private static readonly Floor Trivial = new(0, null);

    public static Plan Build(Run run, Deadline deadline)
    {
        ((Board board, Obstacle?[] obstacles), Instance instance) = (Finishing.Of(run, deadline), run.Instance);
        Solution? shown = board.Best is Solution best && (instance.AllowBlocking || best.IsComplete) ? best : null;

        // A request that may have a route after all could change every bound on a plan that leaves it out.
        double undecidedGbps = instance.Traffic.Requests
            .Where((_, at) => instance.Catalog.Obstacles[at]?.Reason == BlockingReason.Undecided)
            .Sum(request => request.Gbps);
        Floor FloorOf(Measure measure) => undecidedGbps > 0 ? Trivial : board.Bound[new(measure, Partial: shown?.IsComplete == false)];
        (Floor slots, Floor cost, Floor lost) = (FloorOf(Measure.Slots), FloorOf(Measure.Cost), board.Bound[Goal.Blocked]);
        long mostWorth = instance.TotalWorth - lost.Value;
        if (slots.Value > shown?.Slots || cost.Value > shown?.Cost || mostWorth < shown?.Worth)
        {
            string bounds = Figures(slots.Value, cost.Value, mostWorth), found = Figures(shown!.Slots, shown.Cost, shown.Worth);
            throw new RmssaException(ErrorIds.SolverFault, $"'{instance.Traffic.Name}': bounds of {bounds} contradict a plan of {found}.");
        }

        BlockedRequest[] blocked = [.. obstacles.Index().Where(at => at.Item is not null)
            .Select(at => new BlockedRequest(instance.Traffic.Requests[at.Index].Id, at.Item!.Reason) { Rule = new(at.Item.Rules) })];
        Proof proof = ProofOf(instance, slots, cost, undecidedGbps > 0 ? Trivial : lost);
        var plan = new Plan(instance.Traffic, shown is null ? [] : Lightpaths.Of(instance, shown), blocked, run.Options.Existing, run.Stages, proof)
        {
            Status = shown is null
                ? (slots.Value > instance.Slots || blocked.Any(row => row.Reason != BlockingReason.Undecided) ? PlanStatus.Infeasible : PlanStatus.Unknown)
                : blocked.Length > 0 ? PlanStatus.Partial
                : shown.ValueOf(instance.Objective) == FloorOf(instance.Objective).Value ? PlanStatus.Optimal
                : PlanStatus.Feasible,
            MaxSlotIndex = shown?.Slots - 1,
            LowerBound = (int)slots.Value - 1,
            Objective = run.Options.Objective,
            RegenerateAt = instance.Catalog.Sites,
            CostBound = instance.Objective == Measure.Cost ? (double)(cost.Value * instance.Catalog.Transmission.CostStep) : null,
        };
        double mostGbps = mostWorth == shown?.Worth && (shown.IsComplete || instance.Rates?.Slack == 0) ? plan.CarriedGbps
            : instance.Rates?.Gbps(mostWorth) ?? (double)instance.Positions.Sum(position => (decimal)instance.Traffic.Requests[position].Gbps);
        return plan with { CarriedGbpsBound = Math.Min(mostGbps + undecidedGbps, instance.Traffic.TotalGbps) };
    }

    /// <summary>For a solve whose time ended before its requests were even routed.</summary>
    public static Plan OutOfTime(TrafficSet traffic, SolveOptions options, Stage stage) =>
        new(traffic, [], [], options.Existing, [stage], new(ProofKind.Prices, []))
        {
            Status = PlanStatus.Unknown,
            LowerBound = -1,
            CarriedGbpsBound = traffic.TotalGbps,
            Objective = options.Objective,
            RegenerateAt = RegeneratorSites.Of(traffic.Network, options.RegenerateAt),
            CostBound = options.Objective == PlanObjective.Cost ? 0 : null,
        };

    private static string Figures(long slots, long cost, long worth) => Invariant($"{slots} slots, {cost} steps of cost and a carried worth of {worth}");

    private static Proof ProofOf(Instance instance, Floor slots, Floor cost, Floor lost) =>
        (slots.Proof?.ToProof((int)slots.Value - 1) ?? new(slots.Value > 0 ? ProofKind.Solver : ProofKind.Prices, [])) with
        {
            Carried = lost.Proof?.ToProof(instance.Slots),
            Cost = cost.Proof?.ToProof(instance.Slots),
            NeedsExactPricing = slots.Proof is not null && Array.Exists(instance.Demands, demand =>
                (demand.Terms.Roles.Length > 1 && !demand.Menu.IsListed) || (demand.Menu.Pair.Bidirectional && instance.Graph.KmBack != instance.Graph.Km)),
        };
}
