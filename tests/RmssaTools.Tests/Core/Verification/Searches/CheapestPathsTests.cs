using RmssaTools.Verification;

namespace RmssaTools.Tests.Core;

public class CheapestPathsTests
{
    [Theory]
    [InlineData("NSFNET")]
    [InlineData("EURO16")]
    public void The_cheapest_path_within_any_reach_is_the_cheapest_in_the_list_of_all_paths(string topology)
    {
        var network = Network.FromTopology(topology);
        var graph = new LinkGraph(network);
        var random = new SplitMix64(1);
        for (int source = 0; source < graph.NodeCount; source++)
        {
            // Short links are dear, so that the reach decides; and many prices tie.
            long[] prices = [.. graph.Length.Select(length => random.Below(3) * (graph.Length.Max() / length))];
            var search = new CheapestPaths(graph, prices, default);
            PathCost[] shortest = new CheapestPaths(graph, new long[graph.LinkCount], default).From(source);
            foreach (int destination in Enumerable.Range(0, graph.NodeCount).Where(node => node != source))
            {
                long best = CheapestPaths.Infinite;
                IEnumerable<Link[]> paths = Routes.Paths(network, new("x", network.Nodes[source], network.Nodes[destination], 1), []);
                foreach (IGrouping<long, Link[]> alike in paths.GroupBy(path => path.Sum(link => graph.Length[link.Id])).OrderBy(group => group.Key))
                {
                    Assert.Equal(best, search.Within(source, destination, alike.Key - 1, shortest));
                    best = Math.Min(best, alike.Min(path => path.Sum(link => prices[link.Id])));
                    Assert.Equal(best, search.Within(source, destination, alike.Key, shortest));
                }
            }
        }
    }
}
