namespace RmssaTools.Operations;

/// <summary>The requests that one failure takes down, and the best restoration found for them so far.</summary>
internal sealed class Outage
{
    private readonly Plan plan;
    private readonly Failure failure;
    private readonly Request[] switched;
    private readonly Request[] down;
    private Plan? restoration;
    private double? bound;

    /// <param name="plan">Valid.</param>
    /// <param name="failure">On its network.</param>
    /// <param name="crossing">The plan's lightpaths by link.</param>
    public Outage(Plan plan, Failure failure, ILookup<int, Lightpath> crossing)
    {
        (this.plan, this.failure) = (plan, failure);
        ILookup<string, LightpathRole> hit = failure.Links.SelectMany(link => crossing[link]).ToLookup(row => row.RequestId, row => row.Role);
        ILookup<bool, Request> affected = plan.TrafficSet.Requests.Where(request => hit[request.Id].Contains(LightpathRole.Working))
            .ToLookup(request => request.Protection != Protection.None && !hit[request.Id].Contains(LightpathRole.Backup));
        (switched, down) = ([.. affected[true]], [.. affected[false]]);
    }

    /// <summary>Whether it is proven that no more can be restored.</summary>
    public bool IsSettled => bound <= (restoration?.CarriedGbps ?? 0);

    /// <summary>
    /// Only the requests that are down give up their spectrum. Each gets one route that keeps its rules, with any number of regenerators
    /// at the plan's sites.
    /// </summary>
    public void Restore(SolveOptions options, Deadline deadline)
    {
        Network network = plan.TrafficSet.Network;
        Request[] wanted = [.. down.Where(request => !failure.TakesAnEndOf(request)).Select(request =>
            new Request(request.Id, request.Source, request.Destination, request.Gbps, request.Bidirectional) { Rules = request.Rules })];
        if (wanted.Length == 0)
        {
            bound = 0;
            return;
        }

        HashSet<string> dark = [.. down.Select(request => request.Id)];
        var kept = new KeptPart(plan.TrafficSet, plan.Lightpaths.Where(lightpath => !dark.Contains(lightpath.RequestId)));
        options = options with
        {
            Threads = 1,
            AllowBlocking = true,
            Existing = failure.Closing(network, [.. plan.Existing, .. kept.Spectrum]),
            RegenerateAt = plan.RegenerateAt,
            Objective = plan.RegenerateAt.Count > 0 ? PlanObjective.Cost : plan.Objective,
        };
        Plan found = Around.Solve(new(plan.Name, network, wanted), kept, options, found => found.CarriedGapPercent == 0, deadline);
        restoration = restoration?.CarriedGbps > found.CarriedGbps ? restoration : found;
        bound = Math.Min(bound ?? double.MaxValue, found.CarriedGbpsBound);
    }

    public FailureImpact ToRow()
    {
        HashSet<string> back = [.. restoration?.Lightpaths.Select(lightpath => lightpath.RequestId) ?? []];
        ILookup<bool, Request> restored = down.ToLookup(request => back.Contains(request.Id));
        Link? cut = failure.Kind == FailureKind.Link ? plan.TrafficSet.Network.Links[failure.Links[0]] : null;
        return new(plan, failure.Name, failure.Kind)
        {
            AffectedGbps = Gbps([.. switched, .. down]),
            ProtectedGbps = Gbps(switched),
            RestoredGbps = Gbps(restored[true]),
            RestorableGbpsBound = bound,
            LostGbps = Gbps(restored[false]),
            LostRequests = Ids(restored[false]),
            ProtectedRequests = Ids(switched),
            RestoredRequests = Ids(restored[true]),
            Restoration = restoration?.Lightpaths ?? new([], "lightpath"),
            Source = cut?.Source,
            Target = cut?.Target,
            Links = new(failure.Links),
        };

        static double Gbps(IEnumerable<Request> requests) => (double)Request.TotalGbps(requests);

        static ValueList<string> Ids(IEnumerable<Request> requests) => new(requests.Select(request => request.Id));
    }
}
