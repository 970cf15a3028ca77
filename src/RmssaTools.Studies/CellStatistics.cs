namespace RmssaTools.Studies;

/// <summary>Sums up the runs of one cell.</summary>
internal static class CellStatistics
{
    public static StudyCell Of(StudySettings settings, IReadOnlyList<StudyRun> runs, int missing)
    {
        StudyRun[] ended = [.. runs.Where(run => run.Status != StudyRun.FailedStatus)];
        StudyRun[] planned = [.. ended.Where(run => run.MaxSlotIndex is not null)];
        double[] seconds = [.. ended.Select(run => run.Seconds).Order()];
        double? mean = planned.Average(run => run.MaxSlotIndex);
        double squares = planned.Sum(run => Math.Pow(run.MaxSlotIndex!.Value - mean!.Value, 2));
        return new(settings)
        {
            Runs = runs.Count,
            MeanMaxSlotIndex = mean,
            StandardError = planned.Length > 1 ? Math.Sqrt(squares / (planned.Length - 1) / planned.Length) : null,
            MeanLowerBound = planned.Average(run => run.LowerBound),
            MeanCarriedGbps = planned.Average(run => run.CarriedGbps),
            Unproven = ended.Count(run => !run.Proven),
            NoPlan = ended.Length - planned.Length,
            Failed = runs.Count - ended.Length,
            Missing = missing,
            MeanSeconds = seconds.Length > 0 ? seconds.Average() : null,
            MedianSeconds = seconds.Length > 0 ? (seconds[(seconds.Length - 1) / 2] + seconds[seconds.Length / 2]) / 2 : null,
            MaxSeconds = seconds.Length > 0 ? seconds[^1] : null,
            MeanRegenerators = MeanOfAll(planned, run => run.Regenerators),
            MeanCost = MeanOfAll(planned, run => run.Cost),
            MeanCostBound = MeanOfAll(planned, run => run.CostBound),
        };
    }

    // Runs that an older release stored lack these figures, and a mean of the rest would not compare with the other means.
    private static double? MeanOfAll(StudyRun[] runs, Func<StudyRun, double?> figure) => runs.All(run => figure(run) is not null) ? runs.Average(figure) : null;
}
