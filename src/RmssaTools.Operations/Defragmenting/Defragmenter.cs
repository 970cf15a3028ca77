using RmssaTools.Solver.Options;

namespace RmssaTools.Operations;

/// <summary>Brings a live plan into less spectrum, by moves that never interrupt a service.</summary>
internal static class Defragmenter
{
    private const string Name = "Defrag";
    private const double SearchShare = 0.8;

    // Without the requests' routes there is no true bound, so finding them may overrun a short limit.
    private const double RoutingGraceSeconds = 30;

    public static Plan Apply(Plan plan, int? maxMoves, Job job)
    {
        PlanGuard.RequireLive(plan, job.Cancellation);

        // Bounds that needed nothing kept in place hold after any moves.
        bool isBounded = plan is { Kept.Count: 0, LowerBound: > 0 } && PlanGuard.Violations(plan, job.Cancellation).Count == 0;
        var channels = new Channels(plan, job.Cancellation);
        Deadline searching = job.Deadline.Share(SearchShare);
        var search = new MoveSearch(channels, plan.TrafficSet.Network.Slots, job);
        List<Step> steps = search.Best(maxMoves ?? int.MaxValue, floor: isBounded ? plan.LowerBound + 1 : 0, searching);
        StageOutcome outcome = searching.Passed ? StageOutcome.TimedOut : StageOutcome.Solved;
        double seconds = job.Seconds;

        Move[] moves = [.. steps.Select((step, index) => new Move(index + 1, channels.LightpathsAt(step.Channel, step.To)[0]))];
        Dictionary<object, Lightpath> moved = [];
        foreach (Lightpath lightpath in steps.SelectMany(step => channels.LightpathsAt(step.Channel, step.To)))
        {
            moved[KeyOf(lightpath)] = lightpath;
        }

        Lightpath[] lightpaths = [.. plan.Lightpaths.Select(lightpath => moved.GetValueOrDefault(KeyOf(lightpath), lightpath))];
        Plan bounded = isBounded ? Claims.Borrow(plan, lightpaths, plan.Blocked) : Bounded(plan, lightpaths, job);
        var stage = new Stage(Name, outcome, null, bounded.MaxSlotIndex, seconds);
        return PlanGuard.Checked(bounded with { Name = plan.Name, Algorithm = Name, Moves = new(moves), Stages = new([stage]) }, job);

        static object KeyOf(Lightpath row) => (row.RequestId, row.Role, row.Direction, row.Segment);
    }

    /// <summary>With bounds on any plan for the same traffic. Those are on plans with the fewest regenerators, so a request with more counts as kept.</summary>
    private static Plan Bounded(Plan plan, Lightpath[] lightpaths, Job job)
    {
        job.Report("bounding");
        SolveOptions options = job.Options with
        {
            Algorithm = Algorithm.FirstFitGreedy,
            AllowBlocking = plan.Blocked.Count > 0,
            RegenerateAt = plan.RegenerateAt,
            Objective = plan.Objective,
        };
        HashSet<string> lavish = plan is { Objective: PlanObjective.Spectrum, Regenerators: > 0 } ? WithSpareRegenerators(plan, options, job) : [];
        var kept = new KeptPart(plan.TrafficSet, lightpaths.Where(row => lavish.Contains(row.RequestId)));
        double seconds = Math.Min(job.Deadline.SecondsLeft, options.TimeLimitSeconds * (1 - SearchShare));
        SolveOptions around = options.Within(seconds) with { Existing = [.. plan.Existing, .. kept.Spectrum] };
        Plan fresh = RmssaSolver.Solve(kept.Others(), around, job.Cancellation);
        Plan others = Claims.Borrow(fresh, lightpaths.Where(row => !kept.Holds(row.RequestId)), plan.Blocked);
        return Claims.Join(plan.TrafficSet, kept, others, plan.Existing);
    }

    /// <summary>Only a request that was kept in place can have more regenerators than it needs.</summary>
    private static HashSet<string> WithSpareRegenerators(Plan plan, SolveOptions options, Job job)
    {
        var used = KeptPart.Of(plan).Lightpaths.Where(row => row.StartsAtRegenerator)
            .CountBy(row => row.RequestId).ToDictionary();
        Request[] requests = [.. plan.TrafficSet.Requests.Where(request => used.ContainsKey(request.Id))];
        var regenerated = new TrafficSet(plan.Name, plan.TrafficSet.Network, requests);
        Menu?[] menus = MenuCatalog.OfAllPaths(regenerated, options with { AllowBlocking = true }, job.Deadline.Later(RoutingGraceSeconds)).Menus;
        return [.. requests.Where((request, index) => !(menus[index]?.Terms.Regenerators >= used[request.Id])).Select(request => request.Id)];
    }
}
