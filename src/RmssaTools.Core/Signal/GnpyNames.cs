namespace RmssaTools;

/// <summary>What GNPy calls the parts of a designed network. Only the readers and writers of its files look inside.</summary>
/// <param name="Modes">By modulation.</param>
/// <param name="Sites">By node.</param>
/// <param name="Links">By link: the uid of one of its elements after the design, or nothing if it has none that is certain.</param>
internal sealed record GnpyNames(ValueList<GnpyMode> Modes, ValueList<GnpySite> Sites, ValueList<string> Links)
{
    /// <summary>The topology as it was laid out, in JSON. Null if the design came from lengths alone.</summary>
    public string? Topology { get; init; }

    /// <summary>The type of every fibre in a design from lengths.</summary>
    public string? FiberType { get; init; }

    /// <summary>The type of every ROADM in a design from lengths; null is the equipment's default.</summary>
    public string? RoadmType { get; init; }
}

internal sealed record GnpyMode(string Transceiver, string Format);

/// <param name="Uid">Of the ROADM, or of a transceiver that stands alone.</param>
/// <param name="Transceiver">Where its services start and end; null if it has none.</param>
internal sealed record GnpySite(string Uid, string? Transceiver);
