using RmssaTools.Verification;
using static RmssaTools.Tests.Core.Checks;

namespace RmssaTools.Tests.Core;

public class OptionSearchTests
{
    [Theory]
    [InlineData("NSFNET", Protection.Link)]
    [InlineData("NSFNET", Protection.Node)]
    [InlineData("CORONET", Protection.Link)]
    [InlineData("CORONET", Protection.Node)]
    public void Where_every_path_is_within_reach_the_branching_finds_the_price_of_the_flow(string topology, Protection protection)
    {
        var network = Network.FromTopology(topology, new() { Modulations = [new("Far", 100, 1e6)] });
        (Audit audit, var random) = (AuditOf(new(new("none", network, []), [], false)), new SplitMix64(1));
        for (int trial = 0; trial < 100; trial++)
        {
            (int source, int step) = (random.Below(network.Nodes.Count), 1 + random.Below(network.Nodes.Count - 1));
            var demand = new Demand(source, (source + step) % network.Nodes.Count, false, protection, RequestRules.None);
            long[] prices = [.. network.Links.Select(_ => (long)Math.Max(0, random.Below(12) - 8))];
            var cuts = new CutTable(audit.Graph, []);
            var options = new OptionSearch(audit, new(audit.Graph, [.. prices.Select((price, link) => new LinkPrice(link, 1, price))]), cuts);
            Leg[] legs = options.Legs(demand, [new(audit.Reaches.Of(0, null), 1, 0)], 1, regenerates: false);
            audit.Effort.Allow(Effort.MostSteps);
            Assert.Equal(
                new(new DisjointFlow(audit.Graph).Cheapest(demand, prices, legs[0].Closed), true),
                new DisjointRoutes(audit, new(audit, cuts), legs, [new(0, 1, protection)]).Cheapest(floor: 0));
        }
    }

    [Fact]
    public void A_route_does_not_turn_back_from_a_site_or_a_Via_node()
    {
        // C is a dead end beside B.
        PlanDraft draft = PlanDraft.On("A-B 4000, B-C 1, B-D 4000, A-E 1, E-B 1, B-F 1", new(),
            new("x", "A", "D", 100) { Avoid = ["E"] }, new("y", "E", "F", 100) { Via = ["C"] });
        Accepts((draft with { RegenerateAt = ["C"] }).Block("x", BlockingReason.RuleNotMet).Block("y", BlockingReason.RuleNotMet));
        Rejects((draft with { RegenerateAt = ["B"] }).Block("x", BlockingReason.RuleNotMet).Block("y", BlockingReason.RuleNotMet), "Request 'x' is blocked");
    }

    [Fact]
    public void A_search_that_is_cut_short_decides_nothing()
    {
        PlanDraft draft = PlanDraft.On("A-B 1, B-C 1, A-C 7000", new(), new Request("x", "A", "C", 100, protection: Protection.Link));
        Audit audit = AuditOf(new(draft.TrafficSet, [], false));
        Assert.Equal(Routing.NoDisjointPath, new Routability(audit, audit.Reaches).Of(audit.DemandOf(0)));
        Assert.Equal(Routing.Undecided, new Routability(audit, audit.Reaches, steps: 2).Of(audit.DemandOf(0)));
    }
}
