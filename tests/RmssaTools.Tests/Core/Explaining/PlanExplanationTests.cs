namespace RmssaTools.Tests.Core;

public class PlanExplanationTests
{
    private static readonly PlanDraft Unplaced = PlanDraft.On("A-B 100, B-C 100, A-C 100, A-C 100", new(), new("x", "A", "B", 200), new("y", "A", "C", 400));
    private static readonly PlanDraft Placed = Unplaced.Place("x", [0], 0).Place("y", [0, 2], 4);

    [Fact]
    public void An_empty_plan() => Assert.Equal("There are no requests to plan.", PlanDraft.On("A-B 1", new()).Build().Explanation);

    [Fact]
    public void Prices_name_the_links_and_tell_parallel_ones_apart()
    {
        Assert.Equal("Link A to B cannot carry its traffic in 10 slots.", Placed.Prove(10, (0, 4, 1), (0, 7, 2), (2, 4, 0), (4, 11, 9)).Build().Explanation);
        Assert.Equal("Links A to C (id 6) and A to B cannot carry their traffic in 10 slots.", Placed.Prove(10, (0, 4, 1), (6, 4, 2)).Build().Explanation);
        Assert.Equal(
            "Link A to B cannot carry its traffic in 10 slots, around the existing spectrum.",
            (Placed.Prove(10, (0, 4, 1)) with { Existing = [new([0], 1, 0, 9)] }).Build().Explanation);
    }

    [Fact]
    public void A_long_list_is_shortened() => Assert.Equal(
        "Links A to B, B to A, B to C, C to B, A to C (id 4) and 3 more cannot carry their traffic in 10 slots.",
        Placed.Prove(10, [.. Enumerable.Range(0, 8).Select(link => (link, 4, 1L))]).Build().Explanation);

    [Fact]
    public void An_open_gap_and_a_proof_by_one_request() => Assert.Equal(
        "This plan takes 11 slots; one with as few as 7 may exist. Request 'y' (row 2, A to C) alone takes more than 6 slots, whatever its path.",
        Placed.Prove(6).Build().Explanation);

    [Fact]
    public void A_solver_s_proof() =>
        Assert.Equal("The solver has shown that no plan fits in 10 slots, whatever its paths.", (Placed with { LowerBound = 10 }).Build().Explanation);

    [Theory]
    [InlineData(200, "no plan carries more.")]
    [InlineData(400.5, "no plan carries more than 400.5 Gb/s.")]
    [InlineData(600, "a plan that carries all may still exist.")]
    public void A_partial_plan_says_what_could_be_carried(double bound, string limit) => Assert.Equal(
        $"This plan carries 200 of 600 Gb/s, and {limit} Request 'y' (row 2, A to C) is blocked: there is not enough free spectrum. "
            + "The solver has shown that no plan that carries as much fits in 3 slots, whatever its paths.",
        ((Placed.Without(1).Block("y", BlockingReason.NoSpectrum) with { LowerBound = 3 }).Build() with { CarriedGbpsBound = bound }).Explanation);

    [Fact]
    public void An_infeasible_plan_names_the_requests_with_their_rows_and_causes()
    {
        PlanDraft draft = PlanDraft
            .On("A>B 7000", new(), new("x", "A", "B", 1), new("y", "B", "A", 1), new("z", "B", "A", 1))
            .Block("z", BlockingReason.NoPath).Block("x", BlockingReason.BeyondReach).Block("y", BlockingReason.NoPath);
        Assert.Equal(
            "Requests 'y' (row 2, B to A) and 'z' (row 3, B to A) cannot be placed: no path leads from the source to the destination. "
                + "Request 'x' (row 1, A to B) cannot be placed: every path is beyond the longest reach, 6300 km. AllowBlocking plans as much as fits.",
            draft.BuildWithoutPlan(PlanStatus.Infeasible).Explanation);
    }

    [Fact]
    public void An_infeasible_plan_says_how_many_slots_it_would_take() => Assert.Equal(
        "The traffic needs at least 401 slots, but the network has 320. Link A to B cannot carry its traffic in 400 slots. "
            + "AllowBlocking plans as much as fits.",
        Unplaced.Prove(400, (0, 4, 1)).BuildWithoutPlan(PlanStatus.Infeasible).Explanation);

    [Theory]
    [InlineData("Auto", StageOutcome.TimedOut, "Time ran out with no plan that fits in 320 slots; one may still exist.")]
    [InlineData("KPath", StageOutcome.TimedOut, "Time ran out with no plan that fits in 320 slots; one may still exist.")]
    [InlineData("FF-G", StageOutcome.Open, "FF-G found no plan that fits in 320 slots, but it is a heuristic; Auto may find one.")]
    [InlineData("KPath", StageOutcome.Infeasible, "KPath found no plan that fits in 320 slots on its candidate paths; a higher K or Auto may find one.")]
    [InlineData("DMD", StageOutcome.Open, "The run ended with no plan that fits in 320 slots; one may still exist.")]
    public void A_run_without_a_plan_blames_time_only_if_it_ran_out(string algorithm, StageOutcome outcome, string explanation)
    {
        Plan plan = (Unplaced with { Stages = [new("Stage", outcome, null, null, 1)] }).BuildWithoutPlan(PlanStatus.Unknown);
        Assert.Equal(explanation, (plan with { Algorithm = algorithm }).Explanation);
    }
}
