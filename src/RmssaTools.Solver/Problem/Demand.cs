using RmssaTools.Solver.Options;

namespace RmssaTools.Solver.Problem;

/// <summary>Requests that no model can tell apart, so that bounds and routings treat them once.</summary>
internal sealed class Demand(int index, Menu menu, long worth)
{
    public int Index { get; } = index;

    public Menu Menu { get; } = menu;

    public Terms Terms => Menu.Terms;

    /// <summary>Of carrying one of them.</summary>
    public long Worth { get; } = worth;

    public List<int> Requests { get; } = [];

    public int Count => Requests.Count;

    /// <summary>How many routes they take together.</summary>
    public int LegCount => Terms.Roles.Length * Count;

    public int NarrowestWidth => Terms.Formats[0].Width;
}
