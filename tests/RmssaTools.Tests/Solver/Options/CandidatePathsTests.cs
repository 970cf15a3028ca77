using RmssaTools.Solver.Options;
using RmssaTools.Solver.Problem;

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
        IEnumerable<Request> requests = new TrafficPattern(60).Draw(network, 1).Requests;
        Instance instance = Setup.InstanceOf(new("some with a rule", network, requests.Select(
            (request, index) => request with { MaxHops = rule != PathRule.Diverse && index % 2 == 0 ? 6 : null })));
        var candidates = new CandidatePaths(instance.Graph, 6, rule, Setup.Ample);
        foreach (Menu menu in instance.Demands.Select(demand => demand.Menu))
        {
            Assert.Equal(candidates.Of(menu, listed: true).Select(route => route.Links), candidates.Of(menu, listed: false).Select(route => route.Links));
        }
    }

    [Theory]
    [InlineData(PathRule.Hops, "a;z a;b;z")]
    [InlineData(PathRule.Length, "a;b;z a;b;c;z")]
    public void Each_rule_ranks_in_its_own_way(PathRule rule, string expected)
    {
        var network = Network.FromLinks("rules", [("a", "z", 500), ("a", "b", 10), ("b", "z", 10), ("b", "c", 10), ("c", "z", 10)]);
        Instance instance = Setup.InstanceOf(WorkedCases.Set(network, ("a", "z", 100)));
        Assert.Equal(expected, string.Join(' ', new CandidatePaths(instance.Graph, 2, rule, Setup.Ample).Of(instance.DemandOf[0].Menu, listed: true)
            .Select(route => "a;" + string.Join(';', route.Links.Select(link => network.Links[link].Target)))));
    }
}
