namespace RmssaTools.Formats.Reports;

/// <summary>What a page of charts shows.</summary>
/// <param name="Name">For the file, where the user names none.</param>
/// <param name="Title">The heading.</param>
/// <param name="Settings">What all the rows share.</param>
/// <param name="CategoryTitle">What the horizontal axis counts or names.</param>
/// <param name="Cells">In the order in which they are drawn.</param>
internal sealed record Results(string Name, string Title, string Settings, string CategoryTitle, IReadOnlyList<ResultCell> Cells)
{
    /// <summary>A sentence on one panel's cells.</summary>
    public Func<IReadOnlyList<ResultCell>, string> Finding { get; init; } = _ => "";
}

/// <summary>One mark of a chart: its panel, its place along the axis, and its colour.</summary>
internal sealed record ResultCell(string Panel, string Category, string Series, Outcome Outcome);

/// <summary>The figures of one or more runs. The means are over the runs that have a plan.</summary>
internal sealed record Outcome(int Runs, int Unproven, int NoPlan, double? MaxSlotIndex, double? LowerBound)
{
    /// <summary>Over the node-type plan, in a k-path comparison.</summary>
    public double? ExcessSlots { get; init; }

    public double? MeanSeconds { get; init; }

    public double? MedianSeconds { get; init; }

    public double? MaxSeconds { get; init; }

    /// <summary>Each run's time, in rising order. Empty where only the summary is known.</summary>
    public double[] Seconds { get; init; } = [];

    /// <summary>Sums up single runs.</summary>
    public static Outcome Of(IReadOnlyCollection<Outcome> runs)
    {
        double[] seconds = [.. runs.SelectMany(run => run.Seconds).Order()];
        Outcome[] planned = [.. runs.Where(run => run.MaxSlotIndex is not null)];
        double? highest = planned.Average(run => run.MaxSlotIndex);
        double? bound = planned.Average(run => run.LowerBound);
        var outcome = new Outcome(runs.Count, runs.Sum(run => run.Unproven), runs.Count - planned.Length, highest, bound)
        {
            ExcessSlots = planned.Average(run => run.ExcessSlots),
            Seconds = seconds,
        };
        return seconds.Length == 0
            ? outcome
            : outcome with { MeanSeconds = seconds.Average(), MedianSeconds = outcome.Quantile(0.5), MaxSeconds = seconds[^1] };
    }

    /// <summary>Of <see cref="Seconds"/>, interpolated between ranks as spreadsheets do.</summary>
    public double Quantile(double share)
    {
        double rank = share * (Seconds.Length - 1);
        return double.Lerp(Seconds[(int)rank], Seconds[(int)Math.Ceiling(rank)], rank % 1);
    }
}
