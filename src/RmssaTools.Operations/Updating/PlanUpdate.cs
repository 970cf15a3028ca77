namespace RmssaTools.Operations;

/// <summary>Tears services down and adds new ones, around those that stay.</summary>
/// <param name="job">The options' existing spectrum and regenerator sites are on the newer network, and add to what is in use.</param>
/// <param name="brisk">Whether the search takes time in proportion to the order, and the whole limit only if the order does not fit.</param>
internal sealed class PlanUpdate(Job job, bool brisk = false)
{
    // A few requests find their best places at once, and the rest of a minute would go to proving that.
    private const double BriskSecondsPerRequest = 0.05;
    private const int LeastBriskRequests = 10;

    // A request that is blocked costs far more than a slot.
    private const double BlockingPatience = 10;

    public Plan Apply(Plan plan, ChangeOrder order)
    {
        PlanGuard.RequireLive(plan, job.Cancellation);
        (TrafficSet traffic, Lightpath[] staying, SolveOptions options) = Prepare(plan, order);

        // Requests that were blocked get another chance, and may stay blocked. That must not let an added one be blocked too.
        HashSet<string> waiting = [.. plan.Blocked.Select(row => row.RequestId).Except(order.Remove)];
        if (waiting.Count > 0 && !options.AllowBlocking && order.Added.Any())
        {
            var urgent = new TrafficSet(traffic.Name, traffic.Network, traffic.Requests.Where(request => !waiting.Contains(request.Id)));
            staying = [.. Grow(urgent, staying, options, job.Deadline.Share(0.5)).Lightpaths];
        }

        options = options with { AllowBlocking = options.AllowBlocking || waiting.Count > 0 };
        return PlanGuard.Checked(Grow(traffic, staying, options, job.Deadline), job);
    }

    /// <summary>All requests and the lightpaths that stay, on the newer network, or one error that names all that stands in the way.</summary>
    private (TrafficSet Traffic, Lightpath[] Staying, SolveOptions Options) Prepare(Plan plan, ChangeOrder order)
    {
        Network earlier = plan.TrafficSet.Network;
        HashSet<string> removed = [.. order.Remove];
        Network network = order.Network ?? earlier;
        var migration = new Migration(earlier, network);
        Lightpath[] staying = [.. plan.Lightpaths.Where(lightpath => !removed.Contains(lightpath.RequestId))];
        Require(plan, [.. order.Faults(plan), .. migration.Faults(staying, plan.Existing).Select(sentence => (ErrorIds.NetworkMismatch, sentence))]);
        foreach (TrafficSet other in order.Add.Where(set => order.Network is null && !IsAlike(set.Network, earlier)))
        {
            job.Warn($"'{other.Name}' is for another network, but is planned on the plan's own. To move the plan to that one, give -Network.");
        }

        Request[] requests = [.. plan.TrafficSet.Requests.Where(request => !removed.Contains(request.Id)).Select(migration.Of), .. order.Added];
        var traffic = new TrafficSet(plan.Name, network, requests, null, index => $"Request '{requests[index].Id}'");
        staying = Array.ConvertAll(staying, migration.Of);
        IEnumerable<string> inUse = staying.Where(row => row.StartsAtRegenerator).Select(row => row.Source);
        SolveOptions options = job.Options with
        {
            Existing = [.. plan.Existing.Select(migration.Of).Union(job.Options.Existing)],
            RegenerateAt = RegeneratorSites.Of(network, [.. job.Options.RegenerateAt, .. inUse.Distinct()]),
        };

        // What stays may not suit the newer network, further existing spectrum, or the Diversity that a new request gives its group.
        PlanCheck check = PlanChecker.Check(
            traffic, staying, options.Existing, allowBlocking: true, regenerateAt: options.RegenerateAt, cancellation: job.Cancellation);
        string errorId = order.Network is not null ? ErrorIds.NetworkMismatch
            : job.Options.Existing.Count > 0 ? ErrorIds.InvalidExisting
            : ErrorIds.InvalidRequest;
        Require(plan, [.. check.Violations.Select(sentence => (errorId, sentence))]);
        return (traffic, staying, options);
    }

    private Plan Grow(TrafficSet traffic, Lightpath[] staying, SolveOptions options, Deadline deadline)
    {
        var kept = new KeptPart(traffic, staying);
        TrafficSet wanted = kept.Others();
        int highest = kept.MaxSlotIndex;
        job.Report(Invariant($"planning {wanted.Requests.Count} requests around {traffic.Requests.Count - wanted.Requests.Count}"));
        SolveOptions around = options with { Existing = [.. options.Existing, .. kept.Spectrum] };
        double seconds = BriskSecondsPerRequest * Math.Max(LeastBriskRequests, wanted.Requests.Count);
        Plan grown = Around.Solve(wanted, kept, around, IsEnough, brisk ? deadline.AtMost(seconds) : deadline);
        if (brisk && !grown.IsProven && !CarriesAllItCan(grown))
        {
            Deadline longer = options.AllowBlocking ? deadline.AtMost(BlockingPatience * seconds) : deadline;
            grown = Attempts.Better(grown, Around.Solve(wanted, kept, around, CarriesAllItCan, longer));
        }

        if (grown.MaxSlotIndex is null)
        {
            throw new RmssaException(grown.FailureId, $"{traffic.Name} is not updated. With the services that stay in place: {grown.Explanation}");
        }

        return Claims.Join(traffic, kept, grown, options.Existing);

        // Nothing is gained by going lower than what stays.
        bool IsEnough(Plan found) => options.Objective == PlanObjective.Spectrum && CarriesAllItCan(found) && found.MaxSlotIndex <= highest;
    }

    private static bool CarriesAllItCan(Plan plan) => plan.CarriedGapPercent == 0;

    private static bool IsAlike(Network one, Network other) => one.Links.Equals(other.Links) && NetworkCopy.OptionsOf(one) == NetworkCopy.OptionsOf(other);

    private static void Require(Plan plan, (string ErrorId, string Sentence)[] faults)
    {
        if (faults.Length > 0)
        {
            string[] lines = [$"{plan.Name} is not updated.", .. faults.Select(fault => fault.Sentence)];
            throw new RmssaException(faults[0].ErrorId, string.Join(Environment.NewLine, lines));
        }
    }
}
