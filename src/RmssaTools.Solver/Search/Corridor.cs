namespace RmssaTools.Solver.Search;

/// <summary>
/// The links near a request's cheapest paths, as a list of steps. Taking them in order finds the cheapest way through at any link costs,
/// for all channels at once.
/// </summary>
/// <param name="Steps">Their nodes are numbered afresh, the source as 0.</param>
/// <param name="Destination">Its number.</param>
/// <param name="Width">Of the format that the cheapest path takes.</param>
internal sealed record Corridor(Corridor.Step[] Steps, int Destination, int Width)
{
    /// <param name="Link">From one node to the other.</param>
    /// <param name="From">A node that an earlier step has reached.</param>
    /// <param name="To">The other.</param>
    /// <param name="IsFirst">Whether no earlier step reaches that one.</param>
    internal readonly record struct Step(ushort Link, ushort From, ushort To, bool IsFirst);
}
