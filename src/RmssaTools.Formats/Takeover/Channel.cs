using RmssaTools.Formats.Existing;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Takeover;

/// <summary>A row of a planner's list as one lightpath, with its way back if it has one. What the row does not state is null.</summary>
/// <param name="Origin">Starts an error, such as "live.csv, line 3".</param>
/// <param name="Lit">The row on the network.</param>
/// <param name="Links">From one end to the other.</param>
/// <param name="TwoWay">Whether the reverse links are lit too.</param>
internal sealed record Channel(string Origin, LitRow Lit, IReadOnlyList<Link> Links, bool TwoWay)
{
    public int FirstSlot { get; init; }

    public int LastSlot { get; init; }

    public int Group => Lit.Group ?? 0;

    public string From => Links[0].Source;

    public string To => Links[^1].Target;

    public double? Gbps { get; init; }

    /// <summary>Its place among the network's modes.</summary>
    public int? Mode { get; init; }

    public LightpathRole? Role { get; init; }

    public Protection Protection { get; init; }

    public RequestRules Rules { get; init; } = RequestRules.None;

    public bool Mirrors(Channel other) => (Group, FirstSlot, LastSlot) == (other.Group, other.FirstSlot, other.LastSlot)
        && Links.Select(link => link.ReverseId).SequenceEqual(other.Links.Reverse().Select(link => (int?)link.Id));

    /// <summary>A two-way channel, seen from its other end.</summary>
    public Channel Turned(Network network) => this with { Links = [.. Links.Reverse().Select(link => network.Links[link.ReverseId!.Value])] };

    public RmssaException Error(string cause) => new(ErrorIds.InvalidPlan, $"{Origin}: circuit {CellText.Quote(Lit.CircuitId)} {cause}.");
}
