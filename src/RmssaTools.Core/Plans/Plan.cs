namespace RmssaTools;

/// <summary>The result of a solve. Its figures are claims, which <see cref="PlanChecker"/> tests.</summary>
public sealed record Plan
{
    internal Plan(
        TrafficSet trafficSet,
        IEnumerable<Lightpath> lightpaths,
        IEnumerable<BlockedRequest> blocked,
        IEnumerable<OccupiedSpectrum> existing,
        IEnumerable<Stage> stages,
        Proof proof)
    {
        (Name, TrafficSet, Proof) = (trafficSet.Name, trafficSet, proof);
        Lightpaths = new(SignalQuality.On(trafficSet, lightpaths), "lightpath");
        Blocked = new(Described(blocked, trafficSet), "request");
        Existing = new(existing, "range");
        Stages = new(stages);
        HashSet<string> placed = [.. Lightpaths.Select(lightpath => lightpath.RequestId)];
        CarriedGbps = (double)Request.TotalGbps(trafficSet.Requests.Where(request => placed.Contains(request.Id)));
    }

    public string Name { get; internal init; }

    /// <summary>As it is spelled in PowerShell, such as SSLC-MD.</summary>
    public string Algorithm { get; internal init; } = "";

    public PlanStatus Status { get; internal init; }

    /// <summary>The highest slot of the new lightpaths: -1 if there are none, and null if no plan was found.</summary>
    public int? MaxSlotIndex { get; internal init; }

    /// <summary>No plan that carries as many Gb/s has a lower <see cref="MaxSlotIndex"/>, whatever paths it takes.</summary>
    public int LowerBound { get; internal init; }

    public double? GapPercent => MaxSlotIndex is not int highest ? null : highest < 0 ? 0 : 100.0 * (highest - LowerBound) / (highest + 1);

    public double Seconds { get; internal init; }

    public double CarriedGbps { get; }

    /// <summary>No plan carries more than this.</summary>
    public double CarriedGbpsBound { get; internal init; }

    public TrafficSet TrafficSet { get; }

    public ValueList<Lightpath> Lightpaths { get; }

    /// <summary>What a partial plan leaves out, or the requests that make a plan infeasible each on its own.</summary>
    public ValueList<BlockedRequest> Blocked { get; }

    /// <summary>The spectrum that the plan goes around.</summary>
    public ValueList<OccupiedSpectrum> Existing { get; }

    public ValueList<Stage> Stages { get; internal init; }

    public Proof Proof { get; internal init; }

    /// <summary>Why no better plan exists, or what is known.</summary>
    public string Explanation => Explaining.PlanExplanation.Of(this);

    public PlanObjective Objective { get; internal init; }

    /// <summary>The nodes at which routes could be regenerated.</summary>
    public ValueList<string> RegenerateAt { get; internal init; } = ValueList<string>.None;

    /// <summary>One serves both directions of a route.</summary>
    public int Regenerators => Lightpaths.Count(lightpath => lightpath.StartsAtRegenerator);

    /// <summary>Of all transceivers, those in regenerators too.</summary>
    public double Cost => TransceiverCosts.Of(TrafficSet.Network, Lightpaths);

    /// <summary>No plan that carries as many Gb/s costs less. Null unless the objective is cost.</summary>
    public double? CostBound { get; internal init; }

    public double? CostGapPercent => MaxSlotIndex is null || CostBound is not double bound ? null : PercentBelow(Cost, bound);

    public double? CarriedGapPercent => MaxSlotIndex is null ? null : PercentBelow(CarriedGbpsBound, CarriedGbps);

    /// <summary>The ids of the requests that were held in place. The status and every bound hold only while these stay where they are.</summary>
    public ValueList<string> Kept { get; internal init => field = new(value, "request"); } = new([], "request");

    /// <summary>The steps that lead here from the plan that was defragmented, in order.</summary>
    public ValueList<Move> Moves { get; internal init => field = new(value, "move"); } = new([], "move");

    /// <summary>Whether the solve ended with no plan.</summary>
    internal bool HasFailed => Status is PlanStatus.Infeasible or PlanStatus.Unknown;

    /// <summary>For a plan that <see cref="HasFailed"/>.</summary>
    internal string FailureId => Status == PlanStatus.Infeasible ? ErrorIds.Infeasible : ErrorIds.NoPlanInTime;

    /// <summary>Whether no better plan exists, or none at all, so that more time can change nothing.</summary>
    internal bool IsProven => Status is PlanStatus.Optimal or PlanStatus.Infeasible
        || (CarriedGapPercent == 0 && (Objective == PlanObjective.Cost ? CostGapPercent : GapPercent) == 0);

    /// <summary>Of two plans for one problem, the better has the lower rank. Bounds do not count.</summary>
    internal (double LessGbps, double Cost, int Slot) Rank => (-CarriedGbps, Objective == PlanObjective.Cost ? Cost : 0, MaxSlotIndex ?? int.MaxValue);

    public override string ToString() => Name;

    private static double PercentBelow(double high, double low) => high > low ? 100 * (high - low) / high : 0;

    private static IEnumerable<BlockedRequest> Described(IEnumerable<BlockedRequest> blocked, TrafficSet trafficSet) =>
        from row in blocked
        join request in trafficSet.Requests on row.RequestId equals request.Id into matches
        select matches.FirstOrDefault() is Request request ? row with { Source = request.Source, Destination = request.Destination, Gbps = request.Gbps } : row;
}
