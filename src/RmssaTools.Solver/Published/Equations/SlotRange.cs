namespace RmssaTools.Solver.Published;

/// <summary>The bounds that a model starts from, as slot counts. The paper's Fmax is an index, and so one less.</summary>
internal sealed record SlotRange(int Lowest, int Highest)
{
    /// <summary>Large enough, because no lightpath ends above it.</summary>
    public int BigM => Highest;

    public int AddFmax(LinearModel model) => model.Integer(Lowest - 1, Highest - 1, new("Fmax"));

    public int[] AddFirstSlots(LinearModel model, int requests) =>
        [.. Enumerable.Range(0, requests).Select(r => model.Integer(0, Highest - 1, new("f_r{0}", r)))];
}
