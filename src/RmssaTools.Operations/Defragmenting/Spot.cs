using RmssaTools.Solver.Plant;

namespace RmssaTools.Operations;

/// <summary>A path, and the mode and width that a channel would have on it.</summary>
internal sealed record Way(Route Route, Transmission.Setting Setting)
{
    /// <summary>The slots that it takes on all links together.</summary>
    public int Area => Route.Footprint.Length * Setting.Width;
}

/// <summary>Where a channel lies.</summary>
internal sealed record Spot(Way Way, int Group, int Start)
{
    /// <summary>The first slot after it.</summary>
    public int End { get; } = Start + Way.Setting.Width;

    public Route Route => Way.Route;

    public bool Overlaps(Spot other) => Start < other.End && other.Start < End && SharesLane(other.Route, other.Group);

    public bool SharesLane(Route route, int group) => group == Group && Route.Footprint.AsSpan().ContainsAny(route.Footprint);
}

/// <summary>A move of the channel with this index.</summary>
internal readonly record struct Step(int Channel, Spot From, Spot To);
