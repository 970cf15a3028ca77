namespace RmssaTools.Solver;

/// <summary>Requests that no model can tell apart, so that bounds and routings treat them once.</summary>
internal sealed class Demand(int index, NodePair pair, Protection protection, int[] widths)
{
    public int Index { get; } = index;

    public NodePair Pair { get; } = pair;

    public Protection Protection { get; } = protection;

    public bool IsProtected => Protection != Protection.None;

    /// <summary>Slots by reach level, never falling.</summary>
    public int[] Widths { get; } = widths;

    /// <summary>For each reach level, the width's position in <see cref="Instance.Widths"/>.</summary>
    public int[] WidthIndices { get; } = new int[widths.Length];

    /// <summary>The working leg of each request. Its backup, if any, is the next leg.</summary>
    public List<int> Legs { get; } = [];

    public int Count => Legs.Count;

    public int LegCount => IsProtected ? 2 * Count : Count;

    public int WidthOn(Route route) => Widths[route.Level];
}
