using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Bounds;
using RmssaTools.Solver.Running;
using RmssaTools.Solver.Search;

namespace RmssaTools.Tests;

public class CheckableProofTests
{
    [Fact]
    public void Replaces_a_solvers_word_with_prices_for_the_same_bound()
    {
        // Three lightpaths of 4 slots and one of 7 total 19, but two lanes of 10 cannot hold them.
        var network = Network.FromLinks("link", [("a", "b", 1)], options: new() { Cores = 2 });
        TrafficSet traffic = WorkedCases.Set(network, ("a", "b", 200), ("a", "b", 200), ("a", "b", 200), ("a", "b", 400));
        (Run run, Deadline deadline) = (Setup.RunOf(traffic), Setup.Ample);
        new LoadSpreader(run.Board, new(), makesPlan: true).Work(new(Effort.Second, deadline));
        run.Board.Bound.Raise(11);
        Assert.Equal(ProofKind.Solver, Setup.PlanOf(run).Proof.Kind);

        CheckableProof.Seek(run.Board, deadline);
        Plan plan = Setup.PlanOf(run);
        Assert.Equal((PlanStatus.Optimal, 10, true), (plan.Status, plan.LowerBound, PlanChecker.Check(plan).BoundVerified));
    }
}
