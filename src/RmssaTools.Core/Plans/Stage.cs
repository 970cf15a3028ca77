namespace RmssaTools;

public enum StageOutcome
{
    /// <summary>The stage finished its own problem, which may be a relaxation or a part of the whole.</summary>
    Solved,

    /// <summary>The stage's methods ended with its problem still open.</summary>
    Open,

    /// <summary>The stage's share of the time ran out.</summary>
    TimedOut,

    /// <summary>The stage proved that its problem has no solution.</summary>
    Infeasible,

    /// <summary>The stage had nothing left to do.</summary>
    Skipped,
}

/// <summary>One step of an algorithm, with the bounds on that step's own problem when it ended.</summary>
public sealed record Stage
{
    internal Stage(string name, StageOutcome outcome, int? lowerBound, int? maxSlotIndex, double seconds) =>
        (Name, Outcome, LowerBound, MaxSlotIndex, Seconds) = (name, outcome, lowerBound, maxSlotIndex, seconds);

    public string Name { get; }

    public StageOutcome Outcome { get; }

    public int? LowerBound { get; }

    public int? MaxSlotIndex { get; }

    public double Seconds { get; }

    public override string ToString() => Name;
}
