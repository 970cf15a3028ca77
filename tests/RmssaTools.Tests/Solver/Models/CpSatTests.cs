namespace RmssaTools.Tests;

public class CpSatTests
{
    /// <summary>With its search for symmetry, CP-SAT ends the whole process on many of these.</summary>
    [Fact]
    public void Models_with_twin_routes_in_one_group_are_solved()
    {
        for (int seed = 0; seed < 30; seed++)
        {
            var random = new SplitMix64(seed);
            var options = new NetworkOptions
            {
                Cores = 1,
                Slots = 14 + random.Below(4),
                CarrierGHz = 12.5,
                GuardGHz = 0,
                Modulations = [new("near", 100, 350), new("far", 50, 2000)],
            };
            var network = Network.FromLinks("kite", [("hub", "tail", 330), ("mid", "hub", 220), ("tip", "mid", 310), ("tip", "hub", 420)], options: options);
            (string From, string To, bool Both)[] ends = [("hub", "tip", true), ("tip", "hub", false), ("tail", "tip", false)];
            var traffic = new TrafficSet($"kite {seed}", network, ends.Concat(ends).Select(
                (end, index) => new Request($"r{index}", end.From, end.To, 50 * (1 + random.Below(5)), end.Both)));
            Plan plan = RmssaSolver.Solve(traffic, new() { Algorithm = Algorithm.NodeIlp, Threads = 1 });
            Assert.Equal(ExhaustiveSearch.Solve(new(traffic, [], AllowBlocking: false)).Feasible ? PlanStatus.Optimal : PlanStatus.Infeasible, plan.Status);
        }
    }
}
