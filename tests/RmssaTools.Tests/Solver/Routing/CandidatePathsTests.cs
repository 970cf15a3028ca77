using RmssaTools.Solver;

namespace RmssaTools.Tests;

public class CandidatePathsTests
{
    [Theory]
    [InlineData(PathRule.Hops)]
    [InlineData(PathRule.Length)]
    [InlineData(PathRule.Diverse)]
    public void Searching_finds_the_same_candidates_as_ranking_all_paths(PathRule rule)
    {
        // Lengths with no ties, so that one order is right.
        var random = new SplitMix64(3);
        IEnumerable<Link> fibers = Network.FromTopology("NSFNET").Links.Where(link => link.Id < link.ReverseId);
        var network = Network.FromLinks("uneven", fibers.Select(link => (link.Source, link.Target, link.LengthKm + random.Fraction())));
        var deadline = Deadline.In(60);
        var catalog = RouteCatalog.OfAllPaths(new TrafficPattern(60).Draw(network, 1), deadline);
        var candidates = new CandidatePaths(catalog.Graph, 6, rule, deadline);
        foreach (NodePair pair in catalog.Fans.SelectMany(fan => fan))
        {
            Assert.Equal(candidates.Of(pair, listed: true).Select(route => route.Links), candidates.Of(pair, listed: false).Select(route => route.Links));
        }
    }

    [Theory]
    [InlineData(PathRule.Hops, "a;z a;b;z")]
    [InlineData(PathRule.Length, "a;b;z a;b;c;z")]
    public void Each_rule_ranks_in_its_own_way(PathRule rule, string expected)
    {
        var network = Network.FromLinks("rules", [("a", "z", 500), ("a", "b", 10), ("b", "z", 10), ("b", "c", 10), ("c", "z", 10)]);
        var catalog = RouteCatalog.OfAllPaths(WorkedCases.Set(network, ("a", "z", 100)), Deadline.In(60));
        Assert.Equal(expected, string.Join(' ', new CandidatePaths(catalog.Graph, 2, rule, Deadline.In(60)).Of(catalog.PairOf(0), listed: true)
            .Select(route => "a;" + string.Join(';', route.Links.Select(link => network.Links[link].Target)))));
    }
}
