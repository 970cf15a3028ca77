namespace RmssaTools.Tests;

public class CutFinderTests
{
    [Fact]
    public void Three_paths_that_meet_in_pairs_are_proven_to_need_three_layers()
    {
        // Each arm of the star holds only two of the three lightpaths of 4 slots.
        var star = Network.FromLinks("star", [("a", "hub", 100), ("b", "hub", 100), ("c", "hub", 100)], options: new() { Cores = 1 });
        Plan plan = RmssaSolver.Solve(new("star", star, [new("1", "a", "b", 200, true), new("2", "b", "c", 200, true), new("3", "c", "a", 200, true)]));
        Assert.Equal((PlanStatus.Optimal, 11, true), (plan.Status, plan.LowerBound, PlanChecker.Check(plan).BoundVerified));
        Assert.Equal(3, Assert.Single(plan.Proof.Cuts).Links.Count);
    }
}
