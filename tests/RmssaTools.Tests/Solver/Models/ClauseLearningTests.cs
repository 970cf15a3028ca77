using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Models;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Running;
using static RmssaTools.Tests.TinyInstances;

namespace RmssaTools.Tests;

public class ClauseLearningTests
{
    private static readonly NetworkOptions SlotPerGbps =
        new() { Fiber = Fiber.SMF, Slots = 3000, CarrierGHz = 12.5, GuardGHz = 0, Modulations = [new("1G", 1, 100_000)] };

    [Theory]
    [InlineData(true, true)]
    [InlineData(true, false)]
    [InlineData(false, true)]
    [InlineData(false, false)]
    public void Alone_it_matches_an_exhaustive_search(bool twoWay, bool probes)
    {
        for (int seed = 0; seed < 150; seed++)
        {
            TrafficSet traffic = Draw(seed, twoWay, nodes: 4 + (seed % 3), requests: 4 + (seed % 4), widest: 16);
            Plan plan = Alone(traffic, probes);
            int? optimum = ExhaustiveSearch.Solve(new(traffic, [], false)).MaxSlotIndex;
            Assert.Equal((seed, PlanStatus.Optimal, optimum), (seed, plan.Status, plan.MaxSlotIndex));
            Assert.Empty(PlanChecker.Check(plan).Violations);
        }
    }

    // Too large for an exhaustive search, and with rooms too wide to sum.
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Alone_it_matches_the_full_model(bool twoWay)
    {
        for (int seed = 0; seed < 6; seed++)
        {
            TrafficSet traffic = Draw(seed, twoWay, nodes: 7, requests: 12, widest: 200);
            Plan plan = Alone(traffic, probes: seed % 2 == 0);
            Plan full = RmssaSolver.Solve(traffic, new() { Algorithm = Algorithm.NodeIlp, Threads = 1 });
            Assert.Equal((seed, PlanStatus.Optimal, full.Status, full.MaxSlotIndex), (seed, plan.Status, plan.Status, plan.MaxSlotIndex));
            Assert.Empty(PlanChecker.Check(plan).Violations);
        }
    }

    [Fact]
    public void It_suits_no_instance_with_anything_that_it_does_not_model()
    {
        TrafficSet traffic = Draw(1, twoWay: true, nodes: 5, requests: 6, widest: 16);
        Assert.True(Suits(traffic));
        Assert.False(Suits(traffic, new() { Existing = [new([], null, 0, 0)] }));
        Assert.False(Suits(traffic, new() { Objective = PlanObjective.Cost }));
        Assert.False(Suits(Draw(1, twoWay: true, nodes: 5, requests: 65, widest: 16)));
        Assert.False(Suits(Draw(1, twoWay: true, nodes: 5, requests: 6, widest: 16, SlotPerGbps with { Fiber = Fiber.MCF4 })));
        Assert.False(Suits(Draw(1, twoWay: true, nodes: 5, requests: 6, widest: 16, SlotPerGbps with { Modulations = [new("1G", 1, 300)] })));
        Request[] others =
        [
            new("other", "0", "2", 5),
            new("other", "0", "2", 5, true, Protection.Link),
            new("other", "0", "2", 5, true) { MaxHops = 2 },
            new("other", "0", "2", 5, true) { FirstSlot = 3 },
            new("other", "0", "2", 5, true) { DiversityGroup = "A" },
        ];
        Assert.All(others, other => Assert.False(Suits(new("more", traffic.Network, [.. traffic.Requests, other]))));
    }

    private static bool Suits(TrafficSet traffic, SolveOptions options = null) => ClauseLearning.Suits(Setup.InstanceOf(traffic, options));

    private static Plan Alone(TrafficSet traffic, bool probes)
    {
        Run run = Setup.RunOf(traffic, list: false);
        Assert.True(SmallInstance.Describes(run.Instance));
        new Portfolio(run.Board, [new ClauseLearning(run.Board, new(1), threads: 1, probes)]).Run(1, run.Deadline);
        return Setup.PlanOf(run);
    }

    /// <summary>A ring with chords, some of them parallel or one-way.</summary>
    private static TrafficSet Draw(int seed, bool twoWay, int nodes, int requests, int widest, NetworkOptions options = null)
    {
        var random = new SplitMix64(seed);
        List<(string, string, double)> links = [];
        for (int index = 0, count = nodes + random.Below(4); index < count; index++)
        {
            (string from, string to) = index < nodes ? (Node(index), Node((index + 1) % nodes)) : Ends(random, nodes);
            links.Add((from, to, 100));
            if ((twoWay && index < nodes) || random.Below(3) > 0)
            {
                links.Add((to, from, 100));
            }
        }

        var network = Network.FromLinks("ring", links, directed: true, options ?? SlotPerGbps);
        return new("wide", network, Enumerable.Range(0, requests).Select(id =>
        {
            (string source, string destination) = Ends(random, nodes);
            return new Request(Node(id), source, destination, 1 + random.Below(widest), twoWay);
        }));
    }
}
