using RmssaTools.Verification;

namespace RmssaTools.Tests.Core;

public class DisjointPairsTests
{
    [Theory]
    [InlineData("NSFNET", Protection.Link)]
    [InlineData("NSFNET", Protection.Node)]
    [InlineData("EURO16", Protection.Link)]
    [InlineData("EURO16", Protection.Node)]
    public void Where_every_path_is_within_reach_the_flow_and_the_list_agree(string topology, Protection protection)
    {
        var graph = new LinkGraph(Network.FromTopology(topology, new() { Modulations = [new("Far", 100, 1e6)] }));
        (var flow, var pairs, var random) = (new DisjointFlow(graph), new DisjointPairs(graph, default), new SplitMix64(1));
        for (int source = 0; source < graph.NodeCount; source++)
        {
            foreach (int destination in Enumerable.Range(0, graph.NodeCount).Where(node => node != source))
            {
                long[] prices = [.. graph.Length.Select(_ => (long)Math.Max(0, random.Below(20) - 5))];
                var demand = new Demand(source, destination, false, protection);
                Assert.Equal(flow.Cheapest(demand, prices), pairs.Cheapest(demand, path => path.Links.Sum(link => prices[link])));
            }
        }
    }

    [Theory]
    [InlineData("", 4000)]
    [InlineData(", A>E 6301", 4000)]
    [InlineData(", A>E 6300", null)]
    public void Paths_are_listed_up_to_the_limit(string shortcut, int? count)
    {
        (string Link, int Parallel)[] hops = [("A>B 1", 10), ("B>C 1", 10), ("C>D 1", 10), ("D>E 1", 4)];
        string links = string.Join(", ", hops.SelectMany(hop => Enumerable.Repeat(hop.Link, hop.Parallel)));
        Assert.Equal(count, Paths(links + shortcut, destination: 4)?.Count);
    }

    [Fact]
    public void A_dense_dead_end_is_not_searched_through()
    {
        // The nodes from C on are all joined, and their only way to B is back through A.
        const string Pocket = "CDEFGHIJKLMNOPQRSTUVWXYZ";
        string links = string.Join(", ", Pocket.SelectMany(one => Pocket.Where(other => other > one).Select(other => $"{one}-{other} 1")));
        Assert.Equal(2, Paths($"A-B 1, A-C 1, {links}, A-B 2", destination: 1).Count);
    }

    private static List<SimplePath> Paths(string links, int destination) =>
        new SimplePaths(new(PlanDraft.On(links, new()).Network), default).Between(new(0, destination, false, Protection.Link));
}
