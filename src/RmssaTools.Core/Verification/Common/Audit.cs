namespace RmssaTools.Verification;

/// <summary>What the rules of one check share. Requests go by their index in the traffic set.</summary>
internal sealed class Audit
{
    private readonly Dictionary<string, int> indexOfId;

    public Audit(
        TrafficSet trafficSet,
        IReadOnlyList<OccupiedSpectrum> existing,
        IReadOnlyList<string> regenerateAt,
        PlanObjective objective,
        CancellationToken cancellation)
    {
        Network = trafficSet.Network;
        Requests = [.. trafficSet.Requests];
        Existing = existing;
        Graph = new(Network);
        Widths = new(Network);
        Reaches = new(Network);
        Hazards = new(Network, Graph);
        Effort = new(Requests.Length, cancellation);
        Occupied = ExistingRules.Map(Network, existing, Violations);
        indexOfId = new(Requests.Length);
        for (int index = 0; index < Requests.Length; index++)
        {
            indexOfId.Add(Requests[index].Id, index);
        }

        IsSite = new bool[Graph.NodeCount];
        foreach (string name in regenerateAt)
        {
            if (Network.Names.Find(name) is string node)
            {
                HasSites = IsSite[Network.Names.IndexOf(node)] = true;
            }
            else
            {
                Violations.Add($"RegenerateAt names '{name}', which is not a node of the network.");
            }
        }

        FewestRegenerators = HasSites && objective == PlanObjective.Spectrum;
    }

    public Network Network { get; }

    public Request[] Requests { get; }

    public IReadOnlyList<OccupiedSpectrum> Existing { get; }

    /// <summary>The slots of <see cref="Existing"/>.</summary>
    public SpectrumMap Occupied { get; }

    public LinkGraph Graph { get; }

    public SlotWidths Widths { get; }

    public ModeReaches Reaches { get; }

    public Hazards Hazards { get; }

    /// <summary>By node: whether a route may be regenerated there.</summary>
    public bool[] IsSite { get; }

    public bool HasSites { get; }

    /// <summary>There are sites, and a request may use no more of them than it must.</summary>
    public bool FewestRegenerators { get; }

    public ViolationList Violations { get; } = new();

    public Effort Effort { get; }

    /// <summary>-1 if the traffic set has no such request.</summary>
    public int IndexOf(string? requestId) => requestId is not null && indexOfId.TryGetValue(requestId, out int index) ? index : -1;

    public Demand DemandOf(int index)
    {
        Request request = Requests[index];
        return new(Network.Names.IndexOf(request.Source), Network.Names.IndexOf(request.Destination), request.Bidirectional, request.Protection, request.Rules);
    }

    /// <summary>The order in which requests share most of their searches.</summary>
    public IEnumerable<int> ByDestination(IEnumerable<int> requests) => requests.OrderBy(request => Network.Names.IndexOf(Requests[request].Destination));
}
