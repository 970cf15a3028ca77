namespace RmssaTools;

/// <summary>The requests to plan together on one network.</summary>
public sealed record TrafficSet
{
    public TrafficSet(string name, Network network, IEnumerable<Request> requests)
        : this(name, network, requests, null, null)
    {
    }

    /// <param name="name">For display.</param>
    /// <param name="network">Node and mode names in the requests and their rules are matched to its spelling.</param>
    /// <param name="requests">Checked here.</param>
    /// <param name="seed">Of a random set.</param>
    /// <param name="origin">Where the request at an index came from, to start an error with. Null gives "Row 1" for index 0.</param>
    /// <param name="faults">Of the rows that gave no request, to be reported with those found here.</param>
    /// <param name="expected">About how many requests there are, if that is known.</param>
    internal TrafficSet(
        string name, Network network, IEnumerable<Request> requests, int? seed, Func<int, string>? origin, RowFaults? faults = null, int expected = 0)
    {
        faults ??= new();
        origin ??= index => Invariant($"Row {index + 1}");
        var firstUse = new Dictionary<string, int>(expected);
        (Name, Network, Seed) = (name, network, seed);
        var rules = new RuleCheck(network);
        var sound = new List<Request>(expected);
        int index = 0;
        faults.Try(requests, request => sound.Add(Checked(request, index++, firstUse, rules, origin)));
        faults.ThrowIfAny();
        Requests = new(sound.Select(rules.InGroup), "request");
        TotalGbps = (double)Request.TotalGbps(sound);
    }

    public string Name { get; }

    public Network Network { get; }

    public ValueList<Request> Requests { get; }

    public int? Seed { get; }

    /// <summary>A bidirectional or protected request counts once.</summary>
    public double TotalGbps { get; }

    public override string ToString() => Name;

    private Request Checked(Request request, int index, Dictionary<string, int> firstUse, RuleCheck rules, Func<int, string> origin)
    {
        Limits.Require(index + 1, Limits.Requests, "requests");
        string source = Network.Names.Find(request.Source) ?? throw Network.Names.Unknown(request.Source, $"{origin(index)}: Source");
        string destination = Network.Names.Find(request.Destination) ?? throw Network.Names.Unknown(request.Destination, $"{origin(index)}: Destination");
        string? cause =
            string.IsNullOrWhiteSpace(request.Id) ? "Id is empty"
            : source == destination ? $"Source and Destination are both '{source}'"
            : !(request.Gbps >= Limits.Resolution && request.Gbps <= Limits.Gbps)
                ? Invariant($"Gbps is {request.Gbps}, but must be positive, from {Limits.Resolution:0.######} to {Limits.Gbps:N0}")
            : !Enum.IsDefined(request.Protection) ? $"Protection is {request.Protection}, but must be None, Link, Node or RiskGroup"
            : null;
        if (cause is not null)
        {
            throw new RmssaException(ErrorIds.InvalidRequest, $"{origin(index)}: {cause}.");
        }

        if (!firstUse.TryAdd(request.Id, index))
        {
            throw new RmssaException(ErrorIds.DuplicateId, $"{origin(index)}: Id '{request.Id}' is a duplicate ({origin(firstUse[request.Id])} has it too).");
        }

        Request spelled = source == request.Source && destination == request.Destination
            ? request
            : new(request.Id, source, destination, request.Gbps, request.Bidirectional, request.Protection) { Rules = request.Rules };
        return request.HasRules ? spelled with { Rules = rules.Checked(spelled, origin(index)) } : spelled;
    }
}
