namespace RmssaTools;

/// <summary>Slots that are in service or reserved, and that new lightpaths must go around.</summary>
public sealed record OccupiedSpectrum
{
    public OccupiedSpectrum(IEnumerable<int> links, int? group, int firstSlot, int lastSlot) =>
        (Links, Group, FirstSlot, LastSlot) = (new(links), group, firstSlot, lastSlot);

    /// <summary>Link ids; empty means every link.</summary>
    public ValueList<int> Links { get; }

    /// <summary>Null means every group.</summary>
    public int? Group { get; }

    public int FirstSlot { get; }

    public int LastSlot { get; }

    public override string ToString() => Invariant($"slots {FirstSlot}-{LastSlot}");

    internal IEnumerable<int> LinksOn(Network network) => Links.Count > 0 ? Links : Enumerable.Range(0, network.Links.Count);
}
