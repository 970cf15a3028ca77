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
                + "Request 'x' (row 1, A to B) cannot be placed: every path is beyond the longest reach, 6300 km. "
                + "-RegenerateAt names nodes at which a route may be regenerated. AllowBlocking plans as much as fits.",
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

    [Theory]
    [InlineData(BlockingReason.RuleNotMet, "MaxHops", "no route within reach keeps the rule MaxHops = 1.")]
    [InlineData(BlockingReason.RuleNotMet, "Via;MaxHops", "no route within reach keeps the rules Via = B and MaxHops = 1.")]
    [InlineData(BlockingReason.NoSpectrum, "FirstSlot", "no route has free spectrum that keeps the rule FirstSlot = 7.")]
    [InlineData(BlockingReason.NoDiverseRoute, "", "no route is disjoint from those of the others in DiversityGroup 'g'.")]
    [InlineData(BlockingReason.NotOnCandidatePaths, "", "there is room only on paths that are not among the candidates, which a higher K or Auto may find.")]
    public void A_blocked_request_is_named_with_its_rule(BlockingReason reason, string rule, string cause)
    {
        PlanDraft draft = PlanDraft.On("A-B 1, B-C 1", new(), new Request("x", "A", "C", 1) { MaxHops = 1, Via = ["B"], FirstSlot = 7, DiversityGroup = "g" });
        Assert.EndsWith(
            $"Request 'x' (row 1, A to C) is blocked: {cause}",
            draft.Block("x", reason, rule.Split(';', StringSplitOptions.RemoveEmptyEntries)).Build().Explanation,
            StringComparison.Ordinal);
    }

    [Fact]
    public void A_run_without_a_plan_names_the_request_that_it_could_not_decide() => Assert.EndsWith(
        "Request 'y' (row 2, A to C) was not placed: the search ended with no route, and no proof that there is none; a higher TimeLimitSeconds may tell.",
        Unplaced.Block("y", BlockingReason.Undecided).BuildWithoutPlan(PlanStatus.Unknown).Explanation,
        StringComparison.Ordinal);

    [Theory]
    [InlineData(false, "The best route of 'x' falls 1.50 dB short and that of 'y' 3.01 dB. -RegenerateAt names nodes")]
    [InlineData(true, "The best route of 'x' falls 1.50 dB short and that of 'y' 1.50 dB. More nodes in -RegenerateAt may help.")]
    public void A_request_beyond_every_mode_s_signal_quality_says_how_far_short_it_falls(bool regenerates, string sentences)
    {
        // The longer way from A to B is the cleaner. On to C, 0.007079 and 0.002921 add up to 20 dB.
        double[] gsnrDb = [15, 21.5, 25.3];
        Modulation[] modes = [new("Dense", 200, 1000) { RequiredGsnrDb = 26 }, new("Robust", 100, 1000) { RequiredGsnrDb = 22 }];
        Request[] requests = [new("x", "A", "B", 1), new("y", "A", "C", 1)];
        PlanDraft draft = PlanDraft
            .OnPlant("A-B 1, A-B 2, B-C 1", link => new() { GsnrDb = gsnrDb[link / 2] }, new() { Modulations = modes, MarginDb = 1 }, requests)
            .Block("x", BlockingReason.BeyondReach).Block("y", BlockingReason.BeyondReach);
        Assert.Contains(sentences, (draft with { RegenerateAt = regenerates ? ["B"] : [] }).Build().Explanation, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(19, "every mode. Every route of 'x' has more dispersion, PMD or PDL than its modes tolerate.")]
    [InlineData(22, "The best route of 'x' falls 2.00 dB short before penalties. Every route of 'x' has more dispersion")]
    public void A_request_beyond_a_penalty_table_says_so(double requiredDb, string sentences)
    {
        // The link has a GSNR of 20 dB, and 11 ps of PMD.
        var signal = new ModeSignal(new([0L, 0L]), 2.5, 0.01) { PmdPenalty = new([new(0, 0), new(10, 2.5)]) };
        var model = new SignalModel(
            new([signal]), new(Enumerable.Repeat(new Impairments(0, 121_000_000, 0), 2)), new(Enumerable.Repeat(new Terminal(0, default), 2)), 0);
        var options = new NetworkOptions { Modulations = [new("Dense", 100, 10) { RequiredGsnrDb = requiredDb }], Signal = model };
        PlanDraft draft = PlanDraft.On("A-B 1", options, new Request("x", "A", "B", 100)).Block("x", BlockingReason.BeyondReach);
        Assert.Contains(sentences, draft.Build().Explanation, StringComparison.Ordinal);
    }

    [Fact]
    public void A_plan_for_the_least_cost_speaks_of_cost()
    {
        Assert.Equal(
            "This plan costs 6; one that costs as little as 4 may exist. The solver has shown that none that costs less than 4 fits in 320 slots.",
            (Placed with { CostBound = 4 }).Build().Explanation);
        Assert.Equal("This plan costs 6, and no plan costs less. Even the cheapest transceivers for each request come to 6.", Proven().Explanation);
        Assert.EndsWith(
            "One that costs less than 6 would not fit in 320 slots on link A to B.", Proven(new LinkPrice(0, 4, 1)).Explanation, StringComparison.Ordinal);

        static Plan Proven(params LinkPrice[] prices) =>
            (Placed with { CostBound = 6, Proof = Placed.Proof with { Cost = new(ProofKind.Prices, prices) } }).Build();
    }

    [Fact]
    public void Cuts_and_the_prices_of_what_is_carried_name_their_links()
    {
        var cut = new Proof(ProofKind.Prices, []) { Cuts = new([new([0, 2, 4], 1)]) };
        Assert.Equal(
            "Links A to B, B to C and A to C (id 4) cannot carry their traffic in 10 slots.",
            (Placed with { LowerBound = 10, Proof = cut }).Build().Explanation);
        Proof carried = Placed.Proof with { Carried = new(ProofKind.Prices, [new(2, 4, 1)]) };
        PlanDraft partial = Placed.Without(1).Block("y", BlockingReason.NoSpectrum) with { Proof = carried };
        Assert.StartsWith(
            "This plan carries 200 of 600 Gb/s, and no plan carries more, for want of room on link B to C.",
            (partial.Build() with { CarriedGbpsBound = 200 }).Explanation,
            StringComparison.Ordinal);
    }

    [Fact]
    public void A_bound_with_regenerators_says_which_plans_it_is_on()
    {
        PlanDraft draft = PlanDraft.On("A-B 4000, B-C 4000", new(), new Request("x", "A", "C", 100)).Place("x", [0], 0).Place("x", [2], 0, segment: 1).Prove(6);
        Assert.Equal(
            "Request 'x' (row 1, A to C) alone takes more than 6 slots, whatever its path. "
                + "Each request has the fewest regenerators that it can, 1 in all, and the bound is on such plans.",
            (draft with { RegenerateAt = ["B"] }).Build().Explanation);
    }
}
