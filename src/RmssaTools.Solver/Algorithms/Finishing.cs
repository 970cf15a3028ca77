using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Options;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Running;
using RmssaTools.Solver.Search;

namespace RmssaTools.Solver.Algorithms;

/// <summary>What a run ends with.</summary>
/// <param name="Board">Its best plan and its bounds. No worker can still write to it.</param>
/// <param name="Obstacles">By position in the traffic set: why a request is not carried.</param>
internal sealed record Ending(Board Board, Obstacle?[] Obstacles);

/// <summary>After any algorithm: admits what still fits, shortens detours, and finds out why each request that is left out does not fit.</summary>
internal static class Finishing
{
    private static readonly Obstacle Undecided = new(BlockingReason.Undecided);

    public static Ending Of(Run run, Deadline deadline)
    {
        // A worker that was left behind may still write to the run's board. Its floors hold for later plans too, so they are read first.
        Instance instance = run.Instance;
        var ending = new Ending(new(instance, Model.Rmssa, new()), [.. instance.Catalog.Obstacles]);
        run.Board.Bound.CopyTo(ending.Board.Bound, withProofs: true);
        Solution empty = Solution.WithSpectrum(instance, new Placement[instance.RequestCount]), best = run.Board.Best ?? empty;
        if (instance.AllowBlocking || (instance.IsRoutable && run.Board.Best is not null && (best.IsComplete || !ending.Board.IsInfeasible)))
        {
            (best, bool[] refused) = Settle(run.Candidates ?? instance, best, deadline);
            ending.Board.Offer(best);
            if (instance.AllowBlocking && !best.IsComplete)
            {
                NameBlocked(run, ending, refused, deadline);
                Shortfall.BoundPartialPlan(ending.Board, deadline);
            }
        }
        else if (ending.Board.IsInfeasible)
        {
            NameFixedSlots(instance, new(instance, empty, deadline), ending.Obstacles);
        }

        deadline.Token.ThrowIfCancellationRequested();
        return ending;
    }

    /// <summary>A shorter route can make room for a blocked request. If time runs out, the last plan that was checked for that stands.</summary>
    private static (Solution Plan, bool[] Refused) Settle(Instance instance, Solution start, Deadline deadline)
    {
        var refit = new Refit(instance, start, deadline);
        bool[] refused = start.IsComplete ? [] : refit.Admit();
        Solution plan = start.IsComplete ? start : refit.ToSolution();
        while ((plan.IsComplete || instance.AllowBlocking) && refit.Shorten(plan.Slots))
        {
            if (plan.IsComplete)
            {
                return (refit.ToSolution(), refused);
            }

            bool[] stillRefused = refit.Admit();
            (plan, refused) = deadline.Passed ? (plan, refused) : (refit.ToSolution(), stillRefused);
        }

        return (plan, refused);
    }

    private static void NameBlocked(Run run, Ending ending, bool[] refused, Deadline deadline)
    {
        (Instance instance, Solution plan) = (run.Instance, ending.Board.Best!);
        var refit = new Refit(instance, plan, deadline);
        foreach (int request in Enumerable.Range(0, refused.Length).Where(request => plan.Placements[request].Option is null))
        {
            bool? fits = !refused[request] ? null : run.Candidates is null ? false : refit.Fits(request);
            ending.Obstacles[instance.Positions[request]] = fits is null ? Undecided
                : fits is true ? new(BlockingReason.NotOnCandidatePaths)
                : refit.CanBeDiverse(request) ? NoSpectrum(instance, request)
                : new(BlockingReason.NoDiverseRoute, nameof(Request.DiversityGroup));
        }
    }

    /// <summary>A fixed first slot that existing spectrum or the band's end rules out makes the plan infeasible on its own.</summary>
    private static void NameFixedSlots(Instance instance, Refit alone, Obstacle?[] obstacles)
    {
        foreach (int request in instance.Demands.Where(demand => demand.Terms.Rules.FirstSlot is not null).SelectMany(demand => demand.Requests))
        {
            obstacles[instance.Positions[request]] = alone.Fits(request) == false ? NoSpectrum(instance, request) : null;
        }
    }

    private static Obstacle NoSpectrum(Instance instance, int request) =>
        new(BlockingReason.NoSpectrum, instance.DemandOf[request].Terms.Rules.FirstSlot is null ? [] : [nameof(Request.FirstSlot)]);
}
