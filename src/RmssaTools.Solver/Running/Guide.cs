namespace RmssaTools.Solver;

/// <summary>What the relaxations have learnt that helps the searches. None of it is proven. Each part is replaced whole, never changed.</summary>
internal sealed class Guide
{
    /// <summary>A route for each leg that loads the links evenly, and what a slot on each link costs at those loads.</summary>
    public Spread? Spread { get; set; }

    /// <summary>From the latest LP that converged. They rule routes out, and name the tight links.</summary>
    public Prices? Duals { get; set; }

    /// <summary>With blocking: what a slot on each link is worth in traffic that it could carry. The dearest costs about 1.</summary>
    public double[]? Scarcity { get; set; }

    /// <summary>A routing that an integer model found to fit.</summary>
    public Suggestion? Suggestion { get; set; }
}

/// <param name="Routes">By leg.</param>
/// <param name="Costs">By link; the dearest costs about 1.</param>
internal sealed record Spread(Route[] Routes, double[] Costs)
{
    /// <summary>Even an empty link costs this much of the dearest, since each hop makes a lightpath harder to fit.</summary>
    public const double HopCost = 0.02;
}

/// <param name="Routes">By leg.</param>
/// <param name="Groups">By leg, if the model chose them.</param>
/// <param name="Slots">The ceiling that they are meant to fit under.</param>
internal sealed record Suggestion(Route[] Routes, int[]? Groups, int Slots);
