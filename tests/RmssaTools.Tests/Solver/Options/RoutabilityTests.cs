namespace RmssaTools.Tests;

public class RoutabilityTests
{
    private static Network Square => Network.FromLinks("square", [("a", "b", 100), ("b", "z", 100), ("a", "c", 400), ("c", "z", 400)]);

    [Fact]
    public void A_protected_request_with_no_pair_within_reach_is_named_on_a_large_mesh()
    {
        // The straight path is the only one within reach.
        Network torus = Meshes.Torus(16, new() { Modulations = [new("only", 100, 7 * 150)] });
        Plan plan = RmssaSolver.Solve(new("far", torus, [new("safe", "0.0", "7.0", 100, false, Protection.Link), new("easy", "0.0", "1.1", 100)]));
        Assert.Equal((PlanStatus.Infeasible, "safe", BlockingReason.NoDisjointPath), (plan.Status, Assert.Single(plan.Blocked).RequestId, plan.Blocked[0].Reason));
    }

    [Fact]
    public void Only_the_rules_that_cannot_be_met_together_are_blamed()
    {
        Plan plan = RmssaSolver.Solve(new("ruled", Square, [new("bank", "a", "z", 100) { Avoid = ["b"], MaxLengthKm = 500, MaxHops = 3 }]));
        Assert.Equal((PlanStatus.Infeasible, BlockingReason.RuleNotMet), (plan.Status, Assert.Single(plan.Blocked).Reason));
        Assert.Equal(["MaxLengthKm", "Avoid"], plan.Blocked[0].Rule);
    }

    [Fact]
    public void A_group_with_more_requests_than_disjoint_routes_is_infeasible()
    {
        Plan plan = RmssaSolver.Solve(new("three", Square, "123".Select(id => new Request($"{id}", "a", "z", 100) { DiversityGroup = "core" })));
        Assert.Equal((PlanStatus.Infeasible, BlockingReason.NoDiverseRoute), (plan.Status, Assert.Single(plan.Blocked).Reason));
    }

    [Theory]
    [InlineData(Algorithm.SslcMd, false, PlanObjective.Cost, null)]
    [InlineData(Algorithm.Dmd, true, PlanObjective.Spectrum, 2)]
    public void An_algorithm_that_cannot_keep_to_a_request_refuses_it(Algorithm algorithm, bool asPublished, PlanObjective objective, int? maxHops)
    {
        var traffic = new TrafficSet("refused", Square, [new("1", "a", "z", 100) { MaxHops = maxHops }]);
        var options = new SolveOptions { Algorithm = algorithm, AsPublished = asPublished, Objective = objective };
        Assert.Equal(ErrorIds.NotSupported, Assert.Throws<RmssaException>(() => RmssaSolver.Solve(traffic, options)).ErrorId);
    }
}
