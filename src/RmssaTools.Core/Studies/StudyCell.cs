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

    // PowerShell lists inherited properties last. The settings stand here again, so that later columns follow them in Export-Csv.
    public new string Network => base.Network;

    public new Fiber? Fiber => base.Fiber;

    public new int Cores => base.Cores;

    public new int Granularity => base.Granularity;

    public new int Groups => base.Groups;

    public new string Traffic => base.Traffic;

    public new int? Count => base.Count;

    public new string Algorithm => base.Algorithm;

    public new bool AsPublished => base.AsPublished;

    public new int? K => base.K;

    public new PathRule? PathRule => base.PathRule;

    public new double TimeLimitSeconds => base.TimeLimitSeconds;

    public new string OtherSettings => base.OtherSettings;

    /// <summary>Over the runs that have a plan, as are the next two.</summary>
    public double? MeanRegenerators { get; internal init; }

    public double? MeanCost { get; internal init; }

    /// <summary>Null unless the objective is cost.</summary>
    public double? MeanCostBound { get; internal init; }

    public override string ToString() => $"{Network}, {Traffic}, {Algorithm}";
}
