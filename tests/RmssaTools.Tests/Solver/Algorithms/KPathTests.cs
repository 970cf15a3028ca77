namespace RmssaTools.Tests;

public class KPathTests
{
    // Three requests of 4 slots, and three separate ways from a to z.
    private static TrafficSet ThreeWays => WorkedCases.Set(
        Network.FromLinks("ways", [("a", "z", 100), ("a", "b", 100), ("b", "z", 100), ("a", "c", 200), ("c", "z", 200)], options: new() { Cores = 1 }),
        ("a", "z", 200), ("a", "z", 200), ("a", "z", 200));

    [Theory]
    [InlineData(1, 11, PlanStatus.Feasible)]
    [InlineData(2, 7, PlanStatus.Feasible)]
    [InlineData(3, 3, PlanStatus.Optimal)]
    public void Is_optimal_only_at_the_bound_over_all_paths(int k, int highest, PlanStatus status)
    {
        Plan plan = RmssaSolver.Solve(ThreeWays, new() { Algorithm = Algorithm.KPath, K = k });
        Assert.Equal((status, highest, 3), (plan.Status, plan.MaxSlotIndex, plan.LowerBound));
    }

    [Fact]
    public void The_comparison_gives_each_model_its_own_bound() => Assert.Equal(
        [(1, 11, 11, true, 8), (2, 7, 7, true, 4), (null, 3, 3, true, 0)],
        RmssaSolver.CompareKPaths(ThreeWays, [1, 2], new(), null, default)
            .Select(row => (row.K, row.MaxSlotIndex, row.LowerBound, row.Solved, row.ExcessSlots)));

    [Fact]
    public void With_blocking_the_first_bound_ends_although_there_is_no_plan_yet()
    {
        var network = Network.FromLinks("link", [("a", "z", 100)], options: new() { Cores = 1, Slots = 5 });
        Plan plan = RmssaSolver.Solve(WorkedCases.Set(network, ("a", "z", 200), ("a", "z", 150)), new() { Algorithm = Algorithm.KPath, AllowBlocking = true });
        Assert.Equal((StageOutcome.Solved, 200), (plan.Stages[0].Outcome, plan.CarriedGbps));
    }

    [Fact]
    public void A_request_that_fits_off_its_candidates_is_not_told_that_spectrum_lacks()
    {
        var network = Network.FromLinks("triangle", [("a", "z", 100), ("a", "b", 100), ("b", "z", 100)], options: new() { Cores = 1, Slots = 4 });
        TrafficSet traffic = WorkedCases.Set(network, ("a", "z", 200), ("a", "z", 200));
        Plan plan = RmssaSolver.Solve(traffic, new() { Algorithm = Algorithm.KPath, K = 1, AllowBlocking = true });
        Assert.Equal(BlockingReason.NotOnCandidatePaths, Assert.Single(plan.Blocked).Reason);
    }

    [Fact]
    public void A_protected_request_gets_a_disjoint_pair_even_with_one_candidate()
    {
        var traffic = new TrafficSet("safe", ThreeWays.Network, [new("1", "a", "z", 200, protection: Protection.Node)]);
        Assert.Equal(["a;z", "a;b;z"], RmssaSolver.Solve(traffic, new() { Algorithm = Algorithm.KPath, K = 1 }).Lightpaths.Select(path => $"{path.Path}"));
    }
}
