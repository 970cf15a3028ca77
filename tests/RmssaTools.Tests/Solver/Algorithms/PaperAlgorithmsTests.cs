namespace RmssaTools.Tests;

public class PaperAlgorithmsTests
{
    [Fact]
    public void SslcMd_keeps_the_SLC_value_as_a_bound_and_goes_on_to_RMSA() => Assert.Equal(
        ["SLC-RMSA Solved 3", "Fewest lane changes Infeasible ", "RMSA Solved 7", "SA Skipped ", "RMSSA Skipped "],
        Stages(WorkedCases.Triangle(), Algorithm.SslcMd));

    [Fact]
    public void AslcMd_falls_back_to_DMD() => Assert.Equal(
        ["SLC-RMSA Solved 3", "SA Solved 3", "SLC-RMSSA Solved 3", "Fewest lane changes Infeasible ", "RMSA Solved 7", "SA Skipped ", "RMSSA Skipped "],
        Stages(WorkedCases.Triangle(), Algorithm.AslcMd));

    [Fact]
    public void The_bound_of_SA_is_not_taken_for_the_whole_problem() =>
        Assert.Equal(["RMSA Solved 7", "SA Solved 11", "RMSSA Solved 11"], Stages(WorkedCases.Pentagon(), Algorithm.Dmd));

    [Fact]
    public void NodeIlp_is_one_stage() => Assert.Equal(["RMSSA Solved 11"], Stages(WorkedCases.Pentagon(), Algorithm.NodeIlp));

    private static IEnumerable<string> Stages(TrafficSet traffic, Algorithm algorithm) =>
        RmssaSolver.Solve(traffic, new() { Algorithm = algorithm }).Stages.Select(stage => $"{stage.Name} {stage.Outcome} {stage.MaxSlotIndex}");
}
