namespace RmssaTools;

/// <summary>Traffic to carry between two nodes. It is checked when it joins a <see cref="TrafficSet"/>.</summary>
public sealed record Request
{
    public Request(string id, string source, string destination, double gbps, bool bidirectional = false, Protection protection = Protection.None) =>
        (Id, Source, Destination, Gbps, Bidirectional, Protection) = (id, source, destination, gbps, bidirectional, protection);

    public string Id { get; }

    public string Source { get; }

    public string Destination { get; }

    public double Gbps { get; }

    /// <summary>The same fibre pairs, group and slots also carry the reverse direction.</summary>
    public bool Bidirectional { get; }

    public Protection Protection { get; }

    /// <summary>The whole route, working and backup, in each direction.</summary>
    public double? MaxLengthKm { get => Rules.MaxLengthKm; init => Rules = Rules with { MaxLengthKm = value }; }

    /// <summary>The whole route, working and backup, in each direction.</summary>
    public double? MaxLatencyMs { get => Rules.MaxLatencyMs; init => Rules = Rules with { MaxLatencyMs = value }; }

    /// <summary>Links on the whole route, working and backup.</summary>
    public int? MaxHops { get => Rules.MaxHops; init => Rules = Rules with { MaxHops = value }; }

    /// <summary>Nodes that neither route may pass.</summary>
    public IReadOnlyList<string> Avoid { get => Rules.Avoid; init => Rules = Rules with { Avoid = new(value) }; }

    /// <summary>Nodes that the working route passes, in this order. In a traffic set, its ends are not among them.</summary>
    public IReadOnlyList<string> Via { get => Rules.Via; init => Rules = Rules with { Via = new(value) }; }

    /// <summary>Every node of the working route, its ends included.</summary>
    public IReadOnlyList<string> Route { get => Rules.Route; init => Rules = Rules with { Route = new(value) }; }

    /// <summary>Of each lightpath of the working route.</summary>
    public int? FirstSlot { get => Rules.FirstSlot; init => Rules = Rules with { FirstSlot = value }; }

    /// <summary>The modes that it may use; empty means all.</summary>
    public IReadOnlyList<string> Modulations { get => Rules.Modulations; init => Rules = Rules with { Modulations = new(value) }; }

    /// <summary>The least width of each carrier.</summary>
    public double? SpacingGHz { get => Rules.SpacingGHz; init => Rules = Rules with { SpacingGHz = value }; }

    /// <summary>The working routes of the requests that name one group are disjoint.</summary>
    public string? DiversityGroup { get => Rules.DiversityGroup; init => Rules = Rules with { DiversityGroup = value }; }

    /// <summary>Null means <see cref="RmssaTools.Diversity.Link"/>. In a traffic set, a group has one spelling and one value of this.</summary>
    public Diversity? Diversity { get => Rules.Diversity; init => Rules = Rules with { Diversity = value }; }

    /// <summary>In a traffic set, a request without rules has <see cref="RequestRules.None"/> itself.</summary>
    internal RequestRules Rules { get; init; } = RequestRules.None;

    internal bool HasRules => !ReferenceEquals(Rules, RequestRules.None);

    public override string ToString() => Invariant($"{Id}: {Source} to {Destination}, {Gbps} Gb/s");

    /// <summary>In decimal, so that the order of the requests changes no digit.</summary>
    internal static decimal TotalGbps(IEnumerable<Request> requests) => requests.Sum(request => (decimal)request.Gbps);

    /// <summary>The same request, with all its rules, under another id or at another rate.</summary>
    internal Request With(string id, double gbps) => new(id, Source, Destination, gbps, Bidirectional, Protection) { Rules = Rules };
}
