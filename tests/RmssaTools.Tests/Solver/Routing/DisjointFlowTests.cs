using RmssaTools.Solver;

namespace RmssaTools.Tests;

public class DisjointFlowTests
{
    [Theory]
    [InlineData(Protection.Link)]
    [InlineData(Protection.Node)]
    public void Finds_the_cheapest_of_all_disjoint_pairs_also_over_free_links(Protection protection)
    {
        var network = Network.FromTopology("EURO16", new() { Modulations = [new("far", 100, 1e6)] });
        var catalog = RouteCatalog.OfAllPaths(new TrafficPattern(100).Draw(network, 2), Deadline.In(60));
        (var random, var flow) = (new SplitMix64(5), new DisjointFlow(catalog.Graph));
        Assert.True(catalog.IsComplete);
        foreach (NodePair pair in catalog.Fans.SelectMany(fan => fan))
        {
            long[] prices = ParetoSearch.Tariff(catalog.Graph, _ => random.Below(3) * random.Below(5), bidirectional: false);
            long[] costs = Array.ConvertAll(pair.Routes, route => route.Links.Sum(link => prices[link]));
            Assert.Equal(DisjointChoice.Cheapest(catalog.Graph, pair.Routes, costs, protection, out _), flow.Run(pair, protection, prices));
            RouteChoice found = flow.AddTo(pair).Value;
            Assert.True(catalog.Graph.AreDisjoint(found.Working, found.Backup, protection));
        }
    }
}
