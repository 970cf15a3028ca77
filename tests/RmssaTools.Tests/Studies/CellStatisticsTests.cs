using RmssaTools.Studies;

namespace RmssaTools.Tests.Studies;

public class CellStatisticsTests
{
    [Fact]
    public void Slots_are_averaged_over_plans_and_times_over_the_runs_that_did_not_fail()
    {
        StudyRun blank = new(new StudySettings());
        StudyCell cell = CellStatistics.Of(
            new() { Network = "ring" },
            [
                blank with { Status = "Optimal", MaxSlotIndex = 10, LowerBound = 10, Proven = true, CarriedGbps = 100, Seconds = 1 },
                blank with { Status = "Feasible", MaxSlotIndex = 14, LowerBound = 12, CarriedGbps = 300, Seconds = 9 },
                blank with { Status = "Infeasible", LowerBound = 400, Proven = true, Seconds = 2 },
                blank with { Status = "Unknown", LowerBound = 300, Seconds = 4 },
                blank with { Status = "Failed", Seconds = 1000 },
            ],
            missing: 7);

        Assert.Equal(("ring", 5, 2, 2, 1, 7), (cell.Network, cell.Runs, cell.Unproven, cell.NoPlan, cell.Failed, cell.Missing));
        Assert.Equal([12, 2, 11, 200], new[] { cell.MeanMaxSlotIndex, cell.StandardError, cell.MeanLowerBound, cell.MeanCarriedGbps });
        Assert.Equal([4, 3, 9], new[] { cell.MeanSeconds, cell.MedianSeconds, cell.MaxSeconds });
    }

    [Fact]
    public void A_cell_with_no_run_has_no_figures()
    {
        StudyCell cell = CellStatistics.Of(new(), [], missing: 3);

        Assert.All([cell.MeanMaxSlotIndex, cell.StandardError, cell.MeanLowerBound, cell.MeanSeconds, cell.MedianSeconds, cell.MaxSeconds], Assert.Null);
    }
}
