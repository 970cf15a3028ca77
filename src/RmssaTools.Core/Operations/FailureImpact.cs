namespace RmssaTools;

public enum FailureKind
{
    /// <summary>Both directions of a fibre pair.</summary>
    Link,

    Node,

    /// <summary>Every fibre pair that lies in it.</summary>
    RiskGroup,
}

/// <summary>What one failure does to a plan's services.</summary>
public sealed record FailureImpact
{
    internal FailureImpact(Plan plan, string failure, FailureKind kind) => (Plan, Failure, Kind) = (plan, failure, kind);

    /// <summary>The plan's name.</summary>
    public string Name => Plan.Name;

    /// <summary>The name of the node, risk group or link. A link without one goes by its ends, as in A-B.</summary>
    public string Failure { get; }

    /// <summary>Of the requests whose working route is hit.</summary>
    public double AffectedGbps { get; internal init; }

    /// <summary>Of those of them whose backup survives.</summary>
    public double ProtectedGbps { get; internal init; }

    /// <summary>Of those that found a new route. It is 0 if restoration was not asked for.</summary>
    public double RestoredGbps { get; internal init; }

    /// <summary>No restoration brings back more. Null if it was not asked for.</summary>
    public double? RestorableGbpsBound { get; internal init; }

    /// <summary>Affected, and neither protected nor restored.</summary>
    public double LostGbps { get; internal init; }

    public ValueList<string> LostRequests { get; internal init; } = ValueList<string>.None;

    public ValueList<string> ProtectedRequests { get; internal init; } = ValueList<string>.None;

    public ValueList<string> RestoredRequests { get; internal init; } = ValueList<string>.None;

    /// <summary>The new lightpaths of the restored requests.</summary>
    public ValueList<Lightpath> Restoration { get; internal init; } = new([], "lightpath");

    public FailureKind Kind { get; }

    /// <summary>One end of a link that fails. Null for other failures, as is the next.</summary>
    public string? Source { get; internal init; }

    public string? Target { get; internal init; }

    /// <summary>The ids of the links that go down.</summary>
    public ValueList<int> Links { get; internal init; } = ValueList<int>.None;

    /// <summary>The one that was studied.</summary>
    internal Plan Plan { get; }

    public override string ToString() => Failure;
}
