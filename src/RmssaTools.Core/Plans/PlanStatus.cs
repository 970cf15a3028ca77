namespace RmssaTools;

public enum PlanStatus
{
    /// <summary>Every request is placed, and the highest slot meets the lower bound.</summary>
    Optimal,

    /// <summary>Every request is placed; the gap is open.</summary>
    Feasible,

    /// <summary>Blocking was allowed, and some requests are blocked.</summary>
    Partial,

    /// <summary>Proven not to fit.</summary>
    Infeasible,

    /// <summary>The run ended with no plan that fits, and no proof that none exists.</summary>
    Unknown,
}
