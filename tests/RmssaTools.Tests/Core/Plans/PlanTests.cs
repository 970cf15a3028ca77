namespace RmssaTools.Tests.Core;

public class PlanTests
{
    private static readonly PlanDraft Draft =
        PlanDraft.On("A-B 1", new(), new("x", "A", "B", 100, bidirectional: true), new("y", "A", "B", 50)).Place("x", [0], 6) with { LowerBound = 7 };

    [Fact]
    public void The_gap_is_a_share_of_the_slots_in_use()
    {
        Assert.Equal(20, Draft.Build().GapPercent);
        Assert.Null(Draft.BuildWithoutPlan(PlanStatus.Unknown).GapPercent);
    }

    [Fact]
    public void A_request_s_rate_counts_once() => Assert.Equal(100, Draft.Build().CarriedGbps);

    [Fact]
    public void Lists_print_as_one_cell()
    {
        Plan plan = Draft.Build();
        Assert.Equal(("2 lightpaths", "0 requests", "B;A"), ($"{plan.Lightpaths}", $"{plan.Blocked}", $"{plan.Lightpaths[1].Path}"));
    }

    [Fact]
    public void Plans_compare_by_content()
    {
        Assert.Equal(Draft.Build(), Draft.Move(0, 0, 6, 9).Build());
        Assert.NotEqual(Draft.Build(), Draft.Move(0, 1, 6, 9).Build());
    }
}
