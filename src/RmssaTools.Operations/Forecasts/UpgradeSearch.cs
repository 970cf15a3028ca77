namespace RmssaTools.Operations;

/// <summary>Doubles each fibre pair in turn and solves again: briefly for all, and then longer for the best.</summary>
internal sealed class UpgradeSearch(TrafficSet traffic, Job job)
{
    private const double TodayShare = 0.15;
    private const double FirstRoundShare = 0.6;
    private const int FinalistsPerRow = 2;

    private readonly Fibers fibers = new(traffic.Network);
    private readonly SolveOptions options = job.Options with { AllowBlocking = true };
    private readonly Plan?[] plans = new Plan?[traffic.Network.Links.Count];

    /// <summary>The most Gb/s first, then the least cost if that is the objective, and then the fewest slots.</summary>
    public List<Upgrade> Best(int count)
    {
        job.Report("solving as it is");
        Plan today = RmssaSolver.Solve(traffic, options.Within(job.Deadline.SecondsLeft * TodayShare), job.Cancellation);
        Link[] suspects = [.. LinkLoads.Of(today).OrderByDescending(load => (load.Bottleneck, load.UtilizationPercent))
            .Select(load => fibers.FirstOf(load.Link)).Distinct()];
        Try(suspects, today, job.Deadline.Share(FirstRoundShare));
        IEnumerable<Link> finalists = Ranked().Take(int.CreateSaturating((long)FinalistsPerRow * count));
        Try([.. finalists.Where(link => !plans[link.Id]!.IsProven)], today, job.Deadline);
        if (suspects.Length - Ranked().Count() is int untried and > 0)
        {
            job.Warn(Invariant($"{traffic.Name}: {untried} of {suspects.Length} fibre pairs, the emptiest, were not tried. Raise -TimeLimitSeconds."));
        }

        return [.. Ranked().Take(count).Select(link => new Upgrade(fibers.NameOf(link.Id), link, plans[link.Id]!, today))];

        IEnumerable<Link> Ranked() => suspects.Where(link => plans[link.Id] is not null).OrderBy(link => plans[link.Id]!.Rank);
    }

    private void Try(Link[] links, Plan today, Deadline deadline)
    {
        int started = 0;
        Sweep.Each(links, options.Threads, deadline, (link, share) =>
        {
            if (!deadline.Passed)
            {
                job.Report(Invariant($"doubling {fibers.NameOf(link.Id)}, {Interlocked.Increment(ref started)} of {links.Length}"));
                var doubled = new TrafficSet(traffic.Name, NetworkCopy.Doubled(traffic.Network, link), traffic.Requests);
                Plan plan = RmssaSolver.Solve(doubled, options.Within(share.SecondsLeft) with { Threads = 1 }, job.Cancellation);
                plans[link.Id] = NoWorseThan(plans[link.Id] ?? today, plan);
            }
        });
    }

    /// <summary>A short solve may miss a plan that is known, and that still fits with a fibre more unless that changes a request's choices.</summary>
    private Plan NoWorseThan(Plan known, Plan plan) =>
        known.Rank.CompareTo(plan.Rank) < 0 && Claims.Borrow(plan, known.Lightpaths, known.Blocked) is var carried
        && PlanGuard.Violations(carried, job.Cancellation).Count == 0
            ? carried
            : plan;
}
