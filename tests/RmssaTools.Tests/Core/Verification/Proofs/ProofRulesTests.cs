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
    public void A_partial_plan_s_prices_must_cover_every_way_to_carry_as_much()
    {
        PlanDraft draft = PlanDraft.On("A-B 100, C-D 1", new(), new("x", "A", "B", 200), new("y", "A", "C", 200)).Place("x", [0], 4);
        Assert.True(Accepts(draft.Block("y", BlockingReason.NoPath).Prove(3)).BoundVerified);
        Rejects(draft.Block("y", BlockingReason.NoPath).Prove(7), "The proof does not show LowerBound 7");
        Rejects(Placed.Without(2).Block("3", BlockingReason.NoSpectrum).Prove(7, (0, 4, 1)), "need 2, which is not above the supply of 2");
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
    public void A_reason_is_decided_among_too_many_paths_to_list()
    {
        // There are 2^24 short paths, all over the link from A; the only other way is beyond reach.
        string ladder = string.Join(", ", "BCDEFGHIJKLMNOPQRSTUVWXY".SelectMany(node => Enumerable.Repeat($"{node}-{(char)(node + 1)} 1", 2)));
        PlanDraft draft = PlanDraft.On($"A-B 1, A-Z 7000, {ladder}", new(), new("x", "A", "B", 200), new("y", "A", "Z", 200, protection: Protection.Link));
        Assert.True(Accepts(draft.Place("x", [0], 0).Block("y", BlockingReason.NoDisjointPath).Prove(3)).BoundVerified);
        Assert.True(Accepts(draft.Block("y", BlockingReason.NoDisjointPath).Prove(320).BuildWithoutPlan(PlanStatus.Infeasible)).BoundVerified);
    }

    [Fact]
    public void A_cut_proves_what_no_link_prices_can()
    {
        // Each link carries two of the three requests, but any two of them share a link.
        PlanDraft draft = PlanDraft
            .On("A>B 1, B>C 1, C>A 1, A-D 1", new() { Cores = 1 }, new("x", "A", "C", 200), new("y", "B", "A", 200), new("z", "C", "B", 200))
            .Place("x", [0, 1], 0).Place("y", [1, 2], 4).Place("z", [2, 0], 8);
        Rejects(draft.Prove(11, (0, 4, 1), (1, 4, 1), (2, 4, 1)), "need 6, which is not above the supply of 6");
        Assert.True(Accepts(WithCut([0, 1, 2], 1)).BoundVerified);
        Rejects(WithCut([0, 1, 3], 1), "need 4, which is not above the supply of 11");
        Rejects(WithCut([0, 1, 1], 1), "Cut 1 of the proof: its links 0;1;1 are not one each of three fibre pairs");
        Rejects(WithCut([0, 3, 4], 1), "are not one each of three fibre pairs");
        Rejects(WithCut([0, 1], 1), "are not one each of three fibre pairs");
        Rejects(WithCut([0, 1, 5], 1), "link 5 is unknown");
        Rejects(WithCut([0, 1, 2], -1), "Price is -1");

        PlanDraft WithCut(int[] links, long price) => draft with { LowerBound = 11, Proof = new(ProofKind.Prices, []) { Cuts = new([new(links, price)]) } };
    }

    [Theory]
    [InlineData(400, true)]
    [InlineData(599, true)]
    [InlineData(399.9999995, false)]
    public void Prices_prove_what_can_be_carried(double bound, bool holds)
    {
        // Two of the three requests fit, and what is carried is a multiple of 200 Gb/s.
        PlanDraft full = PlanDraft.On("A-B 100", new() { Cores = 1, Slots = 11 }, PlanDraft.Alike(3, "A", "B", 200))
            .Place("1", [0], 0).Place("2", [0], 4).Block("3", BlockingReason.NoSpectrum).Prove(7, (0, 4, 1));
        PlanCheck check = PlanChecker.Check((full with { Proof = full.Proof with { Carried = full.Proof } }).Build() with { CarriedGbpsBound = bound });
        Assert.Equal((holds, holds), (check.Valid, check.BoundVerified));
        Assert.False(Accepts(full.Build() with { CarriedGbpsBound = bound }).BoundVerified);
        Assert.True(Accepts(full).BoundVerified);
    }

    [Fact]
    public void A_bound_that_leaves_out_only_what_cannot_be_routed_needs_no_prices()
    {
        PlanDraft draft = PlanDraft.On("A-B 100, C-D 1", new(), new("x", "A", "B", 1.0 / 3), new("y", "A", "C", 200))
            .Place("x", [0], 0).Block("y", BlockingReason.NoPath);
        Assert.True(Accepts(draft.Prove(3).Build() with { CarriedGbpsBound = 1.0 / 3 }).BoundVerified);
    }

    [Fact]
    public void A_bound_that_leaves_out_only_what_fits_in_no_free_run_needs_no_prices()
    {
        PlanDraft draft = PlanDraft.On("A-B 100", new() { Slots = 7 }, new Request("x", "A", "B", 200)).Block("x", BlockingReason.NoSpectrum);
        Assert.True(Accepts(Around(3)).BoundVerified);
        Assert.False(Accepts(Around(4)).BoundVerified);

        Plan Around(int slot) => (draft with { Existing = [new([], null, slot, slot)] }).Build() with { CarriedGbpsBound = 0 };
    }

    [Fact]
    public void Prices_prove_the_least_cost()
    {
        // The band holds one cheap wide lightpath of 4 slots and a dear narrow one of 2, but not two cheap ones. A step is 2.
        Modulation[] modes = [new("Cheap", 100, 1000) { CarrierGHz = 50 }, new("Dear", 100, 1000) { CarrierGHz = 25, Cost = 3 }];
        PlanDraft draft = PlanDraft.On("A-B 1", new() { Cores = 1, Slots = 6, GuardGHz = 0, Modulations = modes }, PlanDraft.Alike(2, "A", "B", 100))
            .Place("1", [0], 0).Place("2", [0], 2).Move(1, 0, 2, 5).Change(1, row => row with { Modulation = "Cheap" });
        Assert.True(Accepts(WithProof(8, 1, new(0, 2, 2), new(0, 4, 4))).BoundVerified);
        Assert.True(Accepts(WithProof(4, 1)).BoundVerified);
        Rejects(WithProof(4.5, 1), "The proof does not show CostBound 4.5: at its prices the requests need 2, which is not above the supply of 2");
        Rejects(WithProof(8, -1), "The CostWeight of the proof of CostBound is -1");
        Rejects(WithProof(8, long.MaxValue), "not above");
        Assert.False(Accepts(draft with { CostBound = 8 }).BoundVerified);
        Assert.True(Accepts(draft with { CostBound = 0 }).BoundVerified);
        Rejects(draft with { LowerBound = 5, Proof = new(ProofKind.Prices, []) { CostWeight = 1 } }, "The CostWeight of the proof is 1, but must be 0");

        PlanDraft WithProof(double bound, long weight, params LinkPrice[] prices) =>
            draft with { CostBound = bound, Proof = draft.Proof with { Cost = new(ProofKind.Prices, prices) { CostWeight = weight } } };
    }

    [Fact]
    public void Under_the_spectrum_objective_a_bound_is_on_plans_with_the_fewest_regenerators()
    {
        // The whole route takes 7 slots, and each half would take 4.
        PlanDraft draft = PlanDraft.On("A-B 600, B-C 600", new(), new Request("x", "A", "C", 200)).Place("x", [0, 2], 0).Prove(6) with { RegenerateAt = ["B"] };
        Assert.True(Accepts(draft).BoundVerified);
        Rejects(draft with { CostBound = 0 }, "The proof does not show LowerBound 6");
    }
}
