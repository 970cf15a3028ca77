using RmssaTools.Formats.Reports;
using static RmssaTools.Tests.Reports.ReportSamples;

namespace RmssaTools.Tests.Reports;

public class ChartReportTests
{
    private const string RunColumns = "Network,Granularity,Count,OtherSettings,Algorithm,AsPublished,Status,MaxSlotIndex,LowerBound,Seconds";
    private const string CellColumns = "Network,Algorithm,K,Runs,MeanMaxSlotIndex,MeanLowerBound,Unproven,MeanSeconds,MedianSeconds,MaxSeconds";
    private const string KPathColumns = "Name,Model,K,MaxSlotIndex,LowerBound,Solved,ExcessSlots,Seconds";

    [Fact]
    public void Runs_that_differ_in_a_setting_are_not_averaged_together()
    {
        Results results = StudyResults.Read(new(Rows(
            RunColumns,
            "N,1,100,,DMD,False,Optimal,50,50,1",
            "N,1,50,,DMD,False,Optimal,30,30,1",
            "N,1,50,,DMD,False,Optimal,32,32,1",
            "N,1,50,,DMD,True,Optimal,40,40,1",
            "N,2,50,,DMD,False,Optimal,35,35,1",
            "N,2,50,network.slots=640,DMD,False,Optimal,36,36,1")));

        Assert.Equal(("N", "Requests"), (results.Settings, results.CategoryTitle));
        Assert.Equal(
            [
                ("Granularity 1", "50", "DMD", 31),
                ("Granularity 1", "50", "DMD as published", 40),
                ("Granularity 1", "100", "DMD", 50),
                ("Granularity 2", "50", "DMD", 35),
                ("network.slots=640 · Granularity 2", "50", "DMD", 36.0),
            ],
            results.Cells.Select(cell => (cell.Panel, cell.Category, cell.Series, cell.Outcome.MaxSlotIndex.Value)));
    }

    [Fact]
    public void Means_are_over_the_runs_with_a_plan_and_times_over_those_that_did_not_fail()
    {
        Outcome outcome = Assert.Single(StudyResults.Read(new(Rows(
            RunColumns,
            "N,1,50,,Auto,False,Optimal,30,30,1",
            "N,1,50,,Auto,False,Feasible,40,36,10",
            "N,1,50,,Auto,False,Unknown,,300,4",
            "N,1,50,,Auto,False,Failed,,,0"))).Cells).Outcome;

        Assert.Equal((4, 2, 2, 35.0, 33.0), (outcome.Runs, outcome.Unproven, outcome.NoPlan, outcome.MaxSlotIndex, outcome.LowerBound));
        Assert.Equal((5.0, 4.0, 10.0), (outcome.MeanSeconds, outcome.MedianSeconds, outcome.MaxSeconds));
        Assert.Equal((2.5, 7), (outcome.Quantile(0.25), outcome.Quantile(0.75)));
    }

    [Fact]
    public void Cells_keep_their_figures()
    {
        var rows = Rows(CellColumns, "N,KPath,2,30,138.67,120.5,7,0.5,0.25,3", "N,Auto,,30,,,0,,,");
        IReadOnlyList<ResultCell> cells = StudyResults.Read(new(rows)).Cells;

        Assert.Equal(["KPath, K = 2", "Auto"], cells.Select(cell => cell.Series));
        Assert.Equal(new(30, 7, 0, 138.67, 120.5) { MeanSeconds = 0.5, MedianSeconds = 0.25, MaxSeconds = 3 }, cells[0].Outcome);
        Assert.DoesNotContain("NaN", new ChartReport(rows).Render(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("a-seed2,KPath,3,20,20,True,0,1", "K = 3 is the smallest K")]
    [InlineData("a-seed2,KPath,3,21,20,False,1,1", "No K here matches the node-type model. K = 3 comes nearest, with a mean excess of 0.5 slots.")]
    [InlineData("a-seed2,KPath,3,,400,True,,1", "No K here matches the node-type model. K = 2 comes nearest")]
    public void A_k_path_comparison_says_which_k_is_enough(string lastRow, string finding)
    {
        Results results = KPathResults.Read(new(Rows(
            KPathColumns, "a-seed1,Node,,10,10,True,0,1", "a-seed1,KPath,3,10,10,True,0,1", "a-seed1,KPath,2,14,14,True,4,1", lastRow)));

        Assert.Equal([("a", "K = 2"), ("a", "K = 3"), ("a", "Node-type")], results.Cells.Select(cell => (cell.Panel, cell.Category)));
        Assert.StartsWith(finding, results.Finding(results.Cells), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("'Source', 'Target'", "Source,Target", "a,b")]
    [InlineData("Row 1: Seconds 'soon'", RunColumns, "N,1,50,,Auto,False,Optimal,30,30,soon")]
    [InlineData("Row 1: MaxSlotIndex '1e300' is out of range", RunColumns, "N,1,50,,Auto,False,Optimal,1e300,30,1")]
    [InlineData("has the settings of row 1", CellColumns, "N,Auto,,3,1,1,0,1,1,1", "N,Auto,,3,2,2,0,1,1,1")]
    [InlineData("One report takes one kind of row", CellColumns, "N,Auto,,3,1,1,0,1,1,1", "M,Auto,,,,,,,,")]
    public void Rows_that_cannot_be_charted_are_refused_with_the_cause(string cause, params string[] lines) =>
        Assert.Contains(cause, Assert.Throws<RmssaException>(() => new ChartReport(Rows(lines))).Message, StringComparison.Ordinal);

    [Fact]
    public void Axes_cover_their_values_and_the_time_axis_survives_zero()
    {
        Assert.Equal([0, 50, 100, 150], Axis.Linear([134.67, null, -1]).Ticks);
        Axis time = Axis.Time([0, 0.02, 7]);
        Assert.Equal(["0.1 ms", "1 ms", "10 ms", "100 ms", "1 s", "10 s"], time.Ticks.Select(time.Label));
        Assert.Equal(0, time.Share(0));
        Assert.Equal(0.8, time.Share(1), tolerance: 1e-9);
    }
}
