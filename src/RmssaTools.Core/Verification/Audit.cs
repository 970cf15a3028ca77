namespace RmssaTools.Verification;

/// <summary>What the rules of one check share. Requests go by their index in the traffic set.</summary>
internal sealed class Audit
{
    private readonly Dictionary<string, int> indexOfId;

    public Audit(TrafficSet trafficSet, IReadOnlyList<OccupiedSpectrum> existing, CancellationToken cancellation)
    {
        (Network, Requests, Existing, Cancellation) = (trafficSet.Network, [.. trafficSet.Requests], existing, cancellation);
        Graph = new(Network);
        Widths = new(Network);
        Occupied = ExistingRules.Map(Network, existing, Violations);
        indexOfId = new(Requests.Length);
        for (int index = 0; index < Requests.Length; index++)
        {
            indexOfId.Add(Requests[index].Id, index);
        }
    }

    public Network Network { get; }

    public Request[] Requests { get; }

    public IReadOnlyList<OccupiedSpectrum> Existing { get; }

    /// <summary>The slots of <see cref="Existing"/>.</summary>
    public SpectrumMap Occupied { get; }

    public LinkGraph Graph { get; }

    public SlotWidths Widths { get; }

    public ViolationList Violations { get; } = new();

    public CancellationToken Cancellation { get; }

    /// <summary>-1 if the traffic set has no such request.</summary>
    public int IndexOf(string? requestId) => requestId is not null && indexOfId.TryGetValue(requestId, out int index) ? index : -1;

    public Demand DemandOf(int index)
    {
        Request request = Requests[index];
        return new(Network.Names.IndexOf(request.Source), Network.Names.IndexOf(request.Destination), request.Bidirectional, request.Protection);
    }
}

/// <summary>What decides the paths that a request may take, with nodes by index.</summary>
internal readonly record struct Demand(int Source, int Destination, bool Bidirectional, Protection Protection)
{
    /// <summary>Sorts demands that can share a search next to each other.</summary>
    public long SearchOrder => ((((long)Source * 2) + (Bidirectional ? 1 : 0)) * Limits.Nodes) + Destination;
}
