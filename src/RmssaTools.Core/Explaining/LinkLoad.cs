namespace RmssaTools;

/// <summary>How full one link is in a plan. Slots are summed over the link's groups.</summary>
public sealed record LinkLoad
{
    internal LinkLoad(string name, Link link) => (Name, Link, Source, Target) = (name, link.Id, link.Source, link.Target);

    /// <summary>The plan's name.</summary>
    public string Name { get; }

    /// <summary>The link's id.</summary>
    public int Link { get; }

    public string Source { get; }

    public string Target { get; }

    /// <summary>Held by the plan's new lightpaths.</summary>
    public int UsedSlots { get; internal init; }

    /// <summary>Held by the spectrum that the plan goes around.</summary>
    public int ExistingSlots { get; internal init; }

    /// <summary>The highest slot of the new lightpaths, or -1 if there are none.</summary>
    public int MaxSlotIndex { get; internal init; }

    /// <summary>New and existing slots, as a share of those that the link has in all its groups.</summary>
    public double UtilizationPercent { get; internal init; }

    /// <summary>The proof puts a price on this link. Where it prices none, the link is among the fullest.</summary>
    public bool Bottleneck { get; internal init; }

    public override string ToString() => $"{Source} to {Target}";
}
