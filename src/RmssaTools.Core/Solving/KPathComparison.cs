namespace RmssaTools;

public enum RoutingModel
{
    KPath,
    Node,
}

/// <summary>How one k-path model, or the node-type model over all paths, did on a traffic set.</summary>
public sealed record KPathComparison
{
    internal KPathComparison()
    {
    }

    public string Name { get; internal init; } = "";

    public RoutingModel Model { get; internal init; }

    /// <summary>Null for the node-type model.</summary>
    public int? K { get; internal init; }

    /// <summary>Null if no plan was found.</summary>
    public int? MaxSlotIndex { get; internal init; }

    /// <summary>Holds for this model's paths only.</summary>
    public int LowerBound { get; internal init; }

    /// <summary>Whether this model's optimum was proven.</summary>
    public bool Solved { get; internal init; }

    /// <summary>How many more slots this plan takes than the node-type plan.</summary>
    public int? ExcessSlots { get; internal init; }

    public double Seconds { get; internal init; }

    public override string ToString() => Name;
}
