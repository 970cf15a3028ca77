namespace RmssaTools;

/// <summary>The runs of a study that differ in their traffic set alone. A figure is null where no run gives one.</summary>
public sealed record StudyCell : StudySettings
{
    internal StudyCell(StudySettings settings)
        : base(settings)
    {
    }

    /// <summary>Those stored so far, failed ones included.</summary>
    public int Runs { get; internal init; }

    /// <summary>Over the runs that have a plan.</summary>
    public double? MeanMaxSlotIndex { get; internal init; }

    /// <summary>Of <see cref="MeanMaxSlotIndex"/>; it takes two plans.</summary>
    public double? StandardError { get; internal init; }

    /// <summary>Over the runs that have a plan, so that it compares with <see cref="MeanMaxSlotIndex"/>.</summary>
    public double? MeanLowerBound { get; internal init; }

    /// <summary>Over the runs that have a plan.</summary>
    public double? MeanCarriedGbps { get; internal init; }

    /// <summary>Runs that ended with the gap open, or with neither a plan nor a proof that none exists.</summary>
    public int Unproven { get; internal init; }

    /// <summary>Runs that ended Infeasible or Unknown.</summary>
    public int NoPlan { get; internal init; }

    public int Failed { get; internal init; }

    /// <summary>Runs that are not stored yet.</summary>
    public int Missing { get; internal init; }

    /// <summary>The times are over the runs that did not fail.</summary>
    public double? MeanSeconds { get; internal init; }

    public double? MedianSeconds { get; internal init; }

    public double? MaxSeconds { get; internal init; }

    public override string ToString() => $"{Network}, {Traffic}, {Algorithm}";
}
