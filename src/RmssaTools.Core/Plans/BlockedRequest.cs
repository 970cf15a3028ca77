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
}

/// <summary>A request that the plan does not carry.</summary>
public sealed record BlockedRequest
{
    internal BlockedRequest(string requestId, BlockingReason reason) => (RequestId, Reason) = (requestId, reason);

    public string RequestId { get; }

    public BlockingReason Reason { get; }

    public override string ToString() => $"{RequestId}: {Reason}";
}
