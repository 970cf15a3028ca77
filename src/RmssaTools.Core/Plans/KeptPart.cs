namespace RmssaTools;

/// <summary>The requests that a plan holds in place, with what they add to its figures.</summary>
internal sealed class KeptPart
{
    private readonly TrafficSet traffic;
    private readonly HashSet<string> ids;

    /// <param name="traffic">All requests, kept or not.</param>
    /// <param name="lightpaths">Of the kept ones.</param>
    public KeptPart(TrafficSet traffic, IEnumerable<Lightpath> lightpaths)
    {
        this.traffic = traffic;
        Lightpaths = [.. lightpaths];
        ids = [.. Lightpaths.Select(lightpath => lightpath.RequestId)];
    }

    public IReadOnlyList<Lightpath> Lightpaths { get; }

    public IEnumerable<Request> Requests => traffic.Requests.Where(request => ids.Contains(request.Id));

    public int MaxSlotIndex => Lightpath.HighestSlot(Lightpaths);

    public decimal Gbps => Request.TotalGbps(Requests);

    public decimal Cost => (decimal)TransceiverCosts.Of(traffic.Network, Lightpaths);

    /// <summary>What the other requests must go around.</summary>
    public IEnumerable<OccupiedSpectrum> Spectrum => Lightpaths.Select(lightpath => lightpath.Spectrum);

    public static KeptPart Of(Plan plan)
    {
        HashSet<string> kept = [.. plan.Kept];
        return new(plan.TrafficSet, plan.Lightpaths.Where(lightpath => kept.Contains(lightpath.RequestId)));
    }

    public bool Holds(string requestId) => ids.Contains(requestId);

    /// <summary>The requests that are not kept.</summary>
    public TrafficSet Others() => new(traffic.Name, traffic.Network, traffic.Requests.Where(request => !ids.Contains(request.Id)));
}
