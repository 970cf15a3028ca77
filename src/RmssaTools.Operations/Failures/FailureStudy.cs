namespace RmssaTools.Operations;

/// <summary>Tries every single failure on a plan.</summary>
internal static class FailureStudy
{
    // First fit settles many failures at once. The rest of the time goes to the others.
    private const double FirstRoundShare = 0.2;

    public static List<FailureImpact> Of(Plan plan, IEnumerable<FailureKind> kinds, bool restore, Job job)
    {
        PlanGuard.RequireLive(plan, job.Cancellation);
        ILookup<int, Lightpath> crossing = plan.Lightpaths.SelectMany(row => row.Links, (row, link) => (row, link)).ToLookup(use => use.link, use => use.row);
        List<Outage> outages = [];
        foreach (FailureKind kind in kinds.Distinct())
        {
            Failure[] failures = [.. Failure.AllOf(plan.TrafficSet.Network, kind)];
            if (failures.Length == 0)
            {
                job.Warn($"{plan.Name}: no link lies in a risk group, so none can fail. The link table's RiskGroups column names them.");
            }

            foreach (Failure failure in failures)
            {
                job.Cancellation.ThrowIfCancellationRequested();
                outages.Add(new(plan, failure, crossing));
            }
        }

        if (restore)
        {
            Restore(outages, Algorithm.FirstFitGreedy, job.Deadline.Share(FirstRoundShare), job);
            Restore(outages.FindAll(outage => !outage.IsSettled && !job.Deadline.Passed), Algorithm.Auto, job.Deadline, job);
        }

        return outages.ConvertAll(outage => outage.ToRow());
    }

    private static void Restore(List<Outage> outages, Algorithm algorithm, Deadline deadline, Job job)
    {
        int started = 0;
        Sweep.Each(outages, job.Options.Threads, deadline, (outage, share) =>
        {
            job.Report(Invariant($"restoring after failure {Interlocked.Increment(ref started)} of {outages.Count}"));
            outage.Restore(job.Options with { Algorithm = algorithm }, share);
        });
    }
}
