namespace RmssaTools.Solver.Problem;

/// <summary>What can be minimised. Each is a whole number.</summary>
internal enum Measure
{
    Slots,

    /// <summary>In steps of <see cref="Transmission.CostStep"/>.</summary>
    Cost,

    /// <summary>The worth of the requests left out.</summary>
    Blocked,
}

/// <summary>A measure, and the plans that it is taken over.</summary>
/// <param name="Measure">To minimise.</param>
/// <param name="Partial">Over the plans that carry as much as the best one, and not only those that carry everything.</param>
internal readonly record struct Goal(Measure Measure, bool Partial = false)
{
    public static Goal Slots => new(Measure.Slots);

    public static Goal Blocked => new(Measure.Blocked);
}
