namespace RmssaTools.Tests;

public class RmssaSolverTests
{
    public static TheoryData<Algorithm> Algorithms => [.. Enum.GetValues<Algorithm>()];

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void An_empty_set_has_an_empty_optimal_plan(Algorithm algorithm)
    {
        Plan plan = RmssaSolver.Solve(Random("N6S9", 0), new() { Algorithm = algorithm });
        Assert.Equal((PlanStatus.Optimal, -1, -1, 0), (plan.Status, plan.MaxSlotIndex, plan.LowerBound, plan.Lightpaths.Count));
    }

    [Theory]
    [InlineData(Algorithm.Auto)]
    [InlineData(Algorithm.SslcMd)]
    [InlineData(Algorithm.KPath)]
    [InlineData(Algorithm.FirstFitGreedy)]
    public void One_thread_repeats_its_plan(Algorithm algorithm)
    {
        var options = new SolveOptions { Algorithm = algorithm, Threads = 1, Seed = 7 };
        Assert.Equal(RmssaSolver.Solve(Random("N6S9", 100), options).Lightpaths, RmssaSolver.Solve(Random("N6S9", 100), options).Lightpaths);
    }

    [Fact]
    public void Too_much_traffic_is_told_how_many_slots_it_needs()
    {
        Plan plan = RmssaSolver.Solve(Random("N6S9", 100, new() { Slots = 20 }));
        Assert.Equal((PlanStatus.Infeasible, 55), (plan.Status, plan.LowerBound));
        Assert.True(PlanChecker.Check(plan).BoundVerified);
    }

    [Fact]
    public void A_request_wider_than_any_band_is_infeasible()
    {
        var network = Network.FromTopology("N6S9", new() { Modulations = [new("slow", 0.001, 9000)] });
        Plan plan = RmssaSolver.Solve(WorkedCases.Set(network, ("0", "1", 1e6), ("0", "2", 1)));
        Assert.Equal((PlanStatus.Infeasible, 1_000_000), (plan.Status, plan.LowerBound));
    }

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void A_large_network_gets_a_plan_and_a_checked_bound_from_a_short_limit(Algorithm algorithm)
    {
        var reach = new NetworkOptions { Slots = 2000, Modulations = [new("near", 200, 1500), new("far", 100, 9000)] };
        Plan plan = RmssaSolver.Solve(Random("CORONET", 300, reach), new() { Algorithm = algorithm, TimeLimitSeconds = 1.5 });
        Assert.Equal(300, plan.Lightpaths.Count);
        Assert.InRange(plan.LowerBound, 30, plan.MaxSlotIndex.Value);
    }

    [Fact]
    public void With_blocking_a_run_that_made_no_plan_still_carries_what_fits()
    {
        var run = Setup.RunOf(WorkedCases.Triangle(slots: 4), new() { AllowBlocking = true }, seconds: 0);
        run.Board.Bound.Raise(5);
        Plan plan = Setup.PlanOf(run);
        Assert.Equal((PlanStatus.Partial, true), (plan.Status, PlanChecker.Check(plan).Valid));
        Assert.NotEmpty(plan.Lightpaths);
        Assert.All(plan.Blocked, request => Assert.Equal(BlockingReason.NoSpectrum, request.Reason));
    }

    [Fact]
    public void A_heuristic_that_blocks_what_would_fit_still_bounds_its_slots()
    {
        // One candidate holds two of the three requests. Both ways together hold all three, and two need 4 slots.
        var network = Network.FromLinks("two", [("a", "z", 100), ("a", "z", 200)], options: new() { Cores = 1, Slots = 8 });
        TrafficSet traffic = WorkedCases.Set(network, ("a", "z", 200), ("a", "z", 200), ("a", "z", 200));
        Plan plan = RmssaSolver.Solve(traffic, new() { Algorithm = Algorithm.KPath, K = 1, AllowBlocking = true });
        Assert.Equal((400, 7, 3), (plan.CarriedGbps, plan.MaxSlotIndex, plan.LowerBound));
    }

    [Fact]
    public void A_request_that_can_never_fit_does_not_keep_the_others_from_being_packed()
    {
        TrafficSet easy = Random("EURO16", 400);
        var traffic = new TrafficSet("one too wide", easy.Network, [.. easy.Requests, new("huge", easy.Network.Nodes[0], easy.Network.Nodes[1], 1e5)]);
        Plan plan = RmssaSolver.Solve(traffic, new() { AllowBlocking = true, TimeLimitSeconds = 3 });
        Assert.Equal(["huge"], plan.Blocked.Select(request => request.RequestId));
        Assert.True(plan.MaxSlotIndex < plan.Stages.Single(stage => stage.Name == "Load spreading").MaxSlotIndex);
    }

    [Fact]
    public void A_routing_stage_reports_no_bound_above_its_own_solution()
    {
        // The lane has 4 free slots below 6, but 4 in a row only from slot 4.
        TrafficSet traffic = WorkedCases.Set(Network.FromLinks("link", [("a", "b", 1)], options: new() { Cores = 1 }), ("a", "b", 200));
        Plan plan = RmssaSolver.Solve(traffic, new() { Algorithm = Algorithm.Dmd, Existing = [new([], null, 2, 3)] });
        Assert.Equal((5, 5, 7), (plan.Stages[0].LowerBound, plan.Stages[0].MaxSlotIndex, plan.LowerBound));
    }

    [Fact]
    public void Cancelling_ends_a_solve_with_no_time_limit()
    {
        using var cancellation = new CancellationTokenSource();
        Assert.ThrowsAny<OperationCanceledException>(() => RmssaSolver.Solve(
            Random("NSFNET", 400),
            new() { TimeLimitSeconds = double.PositiveInfinity },
            progress => CancelAt(progress.Stage),
            cancellation.Token));

        void CancelAt(string stage)
        {
            if (stage == "Link prices")
            {
                cancellation.Cancel();
            }
        }
    }

    [Fact]
    public void No_result_contradicts_the_reference()
    {
        foreach (ReferenceCase known in SharedData.Paper().Where((_, index) => index % 12 == 0).Concat(SharedData.Large()))
        {
            Plan plan = RmssaSolver.Solve(known.TrafficSet, new() { TimeLimitSeconds = 0.5 });
            Assert.True(plan.LowerBound <= known.BestMaxSlotIndex && !(plan.MaxSlotIndex < known.LowerBound), known.Name);
        }
    }

    private static TrafficSet Random(string topology, int count, NetworkOptions options = null) =>
        new TrafficPattern(count).Draw(Network.FromTopology(topology, options), 1);
}
