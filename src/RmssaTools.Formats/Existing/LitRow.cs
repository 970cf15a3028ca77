using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Existing;

/// <summary>A row of a planner's list, placed on a network: a circuit in service, or a reserved band.</summary>
/// <param name="Row">For errors, and for the columns that say more about the circuit.</param>
/// <param name="CircuitId">Empty where the row has none.</param>
/// <param name="Route">Where it runs.</param>
/// <param name="Group">Null means every group.</param>
/// <param name="Slots">Every slot that it touches.</param>
internal sealed record LitRow(TableRow Row, string CircuitId, LitRoute Route, int? Group, LitSlots Slots)
{
    public OccupiedSpectrum Range => new([.. Route.Links, .. Route.WayBack], Group, Slots.First, Slots.Last);
}

/// <param name="Links">Link ids; empty means every link. Where the row names its sites, they run from the first to the last.</param>
/// <param name="FromSites">Whether the row's sites, not its link ids, gave the direction.</param>
internal sealed record LitRoute(IReadOnlyList<int> Links, bool FromSites = false)
{
    /// <summary>The other direction of a two-way circuit, unless that has a row of its own.</summary>
    public IReadOnlyList<int> WayBack { get; init; } = [];
}

/// <summary>A run of slots. A channel that is off the network's grid fills only a part of its first or last slot.</summary>
internal readonly record struct LitSlots(int First, int Last, bool FirstInPart = false, bool LastInPart = false);
