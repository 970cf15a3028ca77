namespace RmssaTools;

public enum BlockingReason
{
    /// <summary>No links lead from the source to the destination.</summary>
    NoPath,

    /// <summary>Every path is longer than the longest reach.</summary>
    BeyondReach,

    /// <summary>No two paths within reach are disjoint, as the request's protection demands.</summary>
    NoDisjointPath,

    NoSpectrum,

    /// <summary>The request could be routed but for the rules that <see cref="BlockedRequest.Rule"/> names.</summary>
    RuleNotMet,

    /// <summary>No route is disjoint from those of the other requests in its diversity group.</summary>
    NoDiverseRoute,

    /// <summary>It would fit on a path that is not one of the k-path model's candidates.</summary>
    NotOnCandidatePaths,

    /// <summary>The search ended with no route, and no proof that there is none.</summary>
    Undecided,
}

/// <summary>A request that the plan does not carry.</summary>
public sealed record BlockedRequest
{
    internal BlockedRequest(string requestId, BlockingReason reason) => (RequestId, Reason) = (requestId, reason);

    public string RequestId { get; }

    public BlockingReason Reason { get; }

    /// <summary>The request's own. Empty, as are the other two, if the plan's traffic has no such request.</summary>
    public string Source { get; internal init; } = "";

    public string Destination { get; internal init; } = "";

    public double Gbps { get; internal init; }

    /// <summary>The request's columns that are to blame, such as Via or MaxHops.</summary>
    public ValueList<string> Rule { get; internal init; } = ValueList<string>.None;

    public override string ToString() => $"{RequestId}: {Reason}";
}
