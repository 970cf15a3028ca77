using RmssaTools.Solver.Bounds;
using RmssaTools.Solver.Running;
using RmssaTools.Solver.Search;

namespace RmssaTools.Tests;

public class FlowPricesTests
{
    [Fact]
    public void They_prove_the_mean_load_of_a_torus_in_a_way_that_the_checker_accepts()
    {
        // Each of the 64 nodes is 256 hops from all others together. That is 64 lightpaths of 4 slots on each of the 256 links.
        Network torus = Meshes.Torus(8, new() { Cores = 1, Modulations = [new("only", 100, 1e5)] });
        Run run = Setup.RunOf(WorkedCases.Set(torus, [.. from a in torus.Nodes from z in torus.Nodes where a != z select (a, z, 100.0)]));
        var guide = new Guide();
        new Portfolio(run.Board, [new LoadSpreader(run.Board, guide, makesPlan: true), new FlowPrices(run.Board, guide)]).Run(1, Setup.Ample);
        Plan plan = Setup.PlanOf(run);
        Assert.Equal(((64 * 4) - 1, true), (plan.LowerBound, PlanChecker.Check(plan).BoundVerified));
    }
}
