using RmssaTools.Solver.Options;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Routing;

namespace RmssaTools.Tests;

public class DisjointFlowTests
{
    [Theory]
    [InlineData(Protection.Link)]
    [InlineData(Protection.Node)]
    public void Finds_the_cheapest_of_all_disjoint_pairs_also_over_free_links(Protection protection)
    {
        var network = Network.FromTopology("EURO16", new() { Modulations = [new("far", 100, 1e6)] });
        IEnumerable<Request> requests = new TrafficPattern(100).Draw(network, 2).Requests;
        Instance instance = Setup.InstanceOf(
            new("safe", network, requests.Select(one => new Request(one.Id, one.Source, one.Destination, 100, false, protection))));
        (Graph graph, var random, var flow) = (instance.Graph, new SplitMix64(5), new DisjointFlow(instance.Graph));
        Assert.True(instance.IsListed);
        foreach (Menu menu in instance.Demands.Select(demand => demand.Menu))
        {
            Gauge prices = graph.Fares(_ => random.Below(3) * random.Below(5), bidirectional: false);
            Assert.Equal(
                Choice.Cheapest(menu.Terms, menu.Legs, (leg, _) => prices.Over(leg.Route.Links)).Price,
                flow.Run(menu.Pair, protection, prices.ByLink));
            Assert.True(graph.Risks.AreDisjoint(menu.Pair.Add(flow.TakePath(menu.Pair)), menu.Pair.Add(flow.TakePath(menu.Pair)), protection));
        }
    }
}
