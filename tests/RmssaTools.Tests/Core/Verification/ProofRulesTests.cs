using static RmssaTools.Tests.Core.Checks;

namespace RmssaTools.Tests.Core;

public class ProofRulesTests
{
    private const long HighestPrice = (1L << 40) - 1;

    // Three lightpaths of 4 slots share the two groups of link 0, so one group holds two.
    private static readonly PlanDraft Unplaced = PlanDraft.On("A-B 100, C-D 1", new() { Cores = 2 }, PlanDraft.Alike(3, "A", "B", 200));
    private static readonly PlanDraft Placed = Unplaced.Place("1", [0], 0).Place("2", [0], 4).Place("3", [0], 0, 1);

    [Fact]
    public void Prices_prove_the_optimum() => Assert.True(Accepts(Placed.Prove(7, (0, 4, 1))).BoundVerified);

    [Fact]
    public void A_hurried_check_tests_the_rules_and_leaves_the_proof_open()
    {
        Assert.True(PlanChecker.Check(Placed.Prove(7, (0, 4, 1)).Build(), default, hurry: new(canceled: true)) is { Valid: true, BoundVerified: false });
        Assert.False(PlanChecker.Check(Placed.Without(0).Build(), default, hurry: new(canceled: true)).Valid);
    }

    [Fact]
    public void A_width_pays_the_highest_price_of_the_rows_that_it_reaches() =>
        Assert.True(Accepts(Placed.Prove(7, (0, 4, 2), (0, 4, 9), (0, 3, 1), (0, 5, 3), (0, 8, 1000))).BoundVerified);

    [Fact]
    public void One_wide_request_needs_no_prices()
    {
        Assert.True(Accepts(Placed.Prove(3)).BoundVerified);
        Rejects(Placed.Prove(4), "the requests need 0, which is not above the supply of 0");
    }

    [Fact]
    public void A_solver_s_proof_is_valid_but_not_verified() => Assert.False(Accepts(Placed with { LowerBound = 7 }).BoundVerified);

    [Theory]
    [InlineData(0, 4, 0, "The proof does not show LowerBound 7")]
    [InlineData(1, 4, 1, "need 0, which is not above the supply of 2")]
    [InlineData(0, 3, 1, "need 3, which is not above the supply of 4")]
    [InlineData(0, 5, 1, "need 0")]
    [InlineData(4, 4, 1, "Price row 1 of the proof: link 4 is unknown")]
    [InlineData(-1, 4, 1, "link -1 is unknown")]
    [InlineData(0, 0, 1, "Width is 0")]
    [InlineData(0, 4, -1, "Price is -1")]
    [InlineData(0, 4, HighestPrice + 1, "Price is 1099511627776")]
    [InlineData(0, 4, long.MaxValue, "Price is 9223372036854775807")]
    public void A_spoiled_proof_is_a_violation(int link, int width, long price, string violation) =>
        Assert.False(Rejects(Placed.Prove(7, (link, width, price)), violation).BoundVerified);

    [Fact]
    public void A_negative_price_cannot_shrink_the_supply() => Assert.False(Rejects(Placed.Prove(7, (0, 4, 1), (2, 4, -5)), "Price row 2").BoundVerified);

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    [InlineData(2_000_000)]
    public void The_highest_prices_and_bound_do_not_overflow(int width) =>
        Assert.False(Rejects(Unplaced.Prove(int.MaxValue, (0, width, HighestPrice)).BuildWithoutPlan(PlanStatus.Infeasible), "not above").BoundVerified);

    [Theory]
    [InlineData(1999, true)]
    [InlineData(2000, false)]
    public void An_infeasible_plan_s_bound_may_lie_beyond_the_band(int lowerBound, bool holds)
    {
        PlanDraft draft = PlanDraft.On("A-B 100", new() { Cores = 2 }, PlanDraft.Alike(1000, "A", "B", 200));
        PlanCheck check = PlanChecker.Check(draft.Prove(lowerBound, (0, 4, HighestPrice)).BuildWithoutPlan(PlanStatus.Infeasible));
        Assert.Equal((holds, holds), (check.Valid, check.BoundVerified));
    }

    [Fact]
    public void Existing_spectrum_splits_a_lane_into_runs()
    {
        // Slots 0 to 2 are too few for a lightpath.
        PlanDraft draft = Unplaced.Place("1", [0], 4).Place("2", [0], 8).Place("3", [0], 4, 1).Prove(11, (0, 4, 1));
        Assert.True(Accepts(draft with { Existing = [new([0], null, 3, 3)] }).BoundVerified);
        Rejects(draft with { Existing = [new([0], 0, 3, 3)] }, "need 3, which is not above the supply of 3");
    }

    [Fact]
    public void A_partial_plan_s_prices_leave_out_only_what_cannot_be_routed()
    {
        PlanDraft draft = PlanDraft.On("A-B 100, C-D 1", new(), new("x", "A", "B", 200), new("y", "A", "C", 200)).Place("x", [0], 4);
        Assert.True(Accepts(draft.Block("y", BlockingReason.NoPath).Prove(3)).BoundVerified);
        Rejects(draft.Block("y", BlockingReason.NoPath).Prove(7), "The proof does not show LowerBound 7");
        Rejects(Placed.Without(2).Block("3", BlockingReason.NoSpectrum).Prove(7, (0, 4, 1)), "request '3', which is blocked but could be routed");
    }

    [Fact]
    public void An_unroutable_request_proves_that_no_plan_exists()
    {
        PlanDraft draft = PlanDraft.On("A-B 100, C-D 1", new(), new Request("x", "A", "C", 200)).Block("x", BlockingReason.NoPath);
        Assert.True(Accepts(draft.Prove(320).BuildWithoutPlan(PlanStatus.Infeasible)).BoundVerified);
    }

    [Fact]
    public void A_backup_s_width_counts()
    {
        PlanDraft draft = PlanDraft.On("A-B 100, A-B 4000", new(), new Request("x", "A", "B", 200, protection: Protection.Link));
        Assert.True(Accepts(draft.Place("x", [0], 0).Place("x", [2], 0, 0, LightpathRole.Backup).Prove(12)).BoundVerified);
    }

    [Fact]
    public void A_reason_that_cannot_be_decided_leaves_the_bound_unverified()
    {
        // There are 2^12 short paths, all over the link from A; the only other way is beyond reach.
        string ladder = string.Join(", ", "BCDEFGHIJKLM".SelectMany(node => Enumerable.Repeat($"{node}-{(char)(node + 1)} 1", 2)));
        PlanDraft draft = PlanDraft.On($"A-B 1, A-N 7000, {ladder}", new(), new("x", "A", "B", 200), new("y", "A", "N", 200, protection: Protection.Link));
        Assert.False(Accepts(draft.Place("x", [0], 0).Block("y", BlockingReason.NoDisjointPath).Prove(3)).BoundVerified);
        Assert.False(Accepts(draft.Block("y", BlockingReason.NoDisjointPath).Prove(320).BuildWithoutPlan(PlanStatus.Infeasible)).BoundVerified);
    }
}
