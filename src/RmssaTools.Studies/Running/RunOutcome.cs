using System.Diagnostics;

namespace RmssaTools.Studies;

/// <summary>Solves one run, and fills in its row.</summary>
internal static class RunOutcome
{
    private static readonly string ModuleVersion = typeof(Plan).Assembly.GetName().Version!.ToString(3);

    /// <summary>Whatever goes wrong in a solve is that run's failure, and no reason to lose the rest of the study.</summary>
    public static (StudyRun Row, Plan? Plan) Of(PlannedRun run, int threads, CancellationToken cancellation)
    {
        long start = Stopwatch.GetTimestamp();
        StudyRun row = run.Row with { ModuleVersion = ModuleVersion };
        try
        {
            Plan plan = RmssaSolver.Solve(run.Traffic(), run.Options with { Threads = threads }, cancellation);
            return (Describe(row, plan), plan);
        }
        catch (Exception fault) when (!cancellation.IsCancellationRequested)
        {
            return (row with { Status = StudyRun.FailedStatus, Error = fault.Message, Seconds = Stopwatch.GetElapsedTime(start).TotalSeconds }, null);
        }
    }

    private static StudyRun Describe(StudyRun row, Plan plan) => row with
    {
        Status = plan.Status.ToString(),
        MaxSlotIndex = plan.MaxSlotIndex,
        LowerBound = plan.LowerBound,

        // A bound over all paths holds for the candidates too, so the highest of any stage is theirs.
        KPathLowerBound = row.K is not null && plan is { Objective: PlanObjective.Spectrum, Status: PlanStatus.Optimal or PlanStatus.Feasible }
            ? plan.Stages.Select(stage => stage.LowerBound).Append(plan.LowerBound).Max()
            : null,
        GapPercent = plan.GapPercent,
        Proven = plan.IsProven,
        CarriedGbps = plan.MaxSlotIndex is null ? null : plan.CarriedGbps,
        Seconds = plan.Seconds,
        Regenerators = plan.MaxSlotIndex is null ? null : plan.Regenerators,
        Cost = plan.MaxSlotIndex is null ? null : plan.Cost,
        CostBound = plan.CostBound,
        CostGapPercent = plan.CostGapPercent,
        CarriedGapPercent = plan.CarriedGapPercent,
    };
}
