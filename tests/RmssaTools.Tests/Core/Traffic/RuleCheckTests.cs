using static RmssaTools.Tests.Core.Errors;

namespace RmssaTools.Tests.Core;

public class RuleCheckTests
{
    private static readonly Network Ring =
        Network.FromLinks("ring", [("Ash", "Bay", 0.1), ("Bay", "Cove", 0.2), ("Cove", "Dale", 300), ("Dale", "Ash", 400), ("Ash", "Bay", 90)]);

    private static readonly Request Plain = new("r", "Ash", "Cove", 100);

    public static TheoryData<string, Request> Contradictions => new()
    {
        { "MaxLengthKm is 0, but must be positive", Plain with { MaxLengthKm = 0 } },
        { "MaxLatencyMs is NaN", Plain with { MaxLatencyMs = double.NaN } },
        { "MaxHops is -1", Plain with { MaxHops = -1 } },
        { "SpacingGHz is Infinity", Plain with { SpacingGHz = double.PositiveInfinity } },
        { "FirstSlot is 320, but the band has the slots 0 to 319", Plain with { FirstSlot = 320 } },
        { "FirstSlot is -1", Plain with { FirstSlot = -1 } },
        { "Modulations 'QAM' is not one of", Plain with { Modulations = ["QAM"] } },
        { "Avoid names 'Cove', which is one of its ends", Plain with { Avoid = ["cove"] } },
        { "Via and Avoid both name 'Bay'", Plain with { Via = ["Bay"], Avoid = ["BAY"] } },
        { "Route and Avoid both name 'Bay'", Plain with { Route = ["Ash", "Bay", "Cove"], Avoid = ["Bay"] } },
        { "Via names 'Bay' twice", Plain with { Via = ["Bay", "bay"] } },
        { "Route names 'Ash' twice", Plain with { Route = ["Ash", "Bay", "Ash", "Dale", "Cove"] } },
        { "Via names its source 'Ash' after", Plain with { Via = ["Bay", "Ash"] } },
        { "Via names its destination 'Cove' before", Plain with { Via = ["Cove", "Bay"] } },
        { "Route runs from 'Bay' to 'Cove'", Plain with { Route = ["Bay", "Cove"] } },
        { "Route goes from 'Ash' to 'Cove', but no link does", Plain with { Route = ["Ash", "Cove"] } },
        { "Route does not pass Via 'Dale'", Plain with { Route = ["Ash", "Bay", "Cove"], Via = ["Dale"] } },
        { "Route does not pass Via 'Cove;Bay'", new Request("r", "Ash", "Dale", 1) { Route = ["Ash", "Bay", "Cove", "Dale"], Via = ["Cove", "Bay"] } },
        { "Route has 2 hops, but MaxHops is 1", Plain with { Route = ["Ash", "Bay", "Cove"], MaxHops = 1 } },
        { "Route is 700 km long, but MaxLengthKm is 699.9", Plain with { Route = ["Ash", "Dale", "Cove"], MaxLengthKm = 699.9 } },
        { "Route takes 3.4277", Plain with { Route = ["Ash", "Dale", "Cove"], MaxLatencyMs = 3.42 } },
        { "Diversity is Node, but no DiversityGroup", Plain with { Diversity = Diversity.Node, DiversityGroup = " " } },
    };

    [Theory]
    [MemberData(nameof(Contradictions), DisableDiscoveryEnumeration = true)]
    public void A_rule_that_contradicts_itself_names_its_request(string message, Request request) =>
        Refuses(() => Checked(request), "InvalidRequest", $"Row 1: request 'r': {message}");

    [Fact]
    public void An_unknown_node_names_its_rule() =>
        Refuses(() => Checked(Plain with { Via = ["Dael"] }), "UnknownNode", "request 'r': Via 'Dael' is not a node of the network.");

    [Fact]
    public void Rules_take_the_network_s_spelling_and_Via_loses_the_ends()
    {
        Request request = Checked(Plain with { Via = ["ash", " bay", "COVE"], Avoid = ["dale", "Dale"], Modulations = ["dp-qpsk "] })[0];
        Assert.Equal(Plain with { Via = ["Bay"], Avoid = ["Dale"], Modulations = ["DP-QPSK"] }, request);
    }

    [Fact]
    public void Rules_that_say_nothing_are_none() => Assert.False(Checked(Plain with { Via = ["Ash"], Avoid = [], DiversityGroup = "" })[0].HasRules);

    [Fact]
    public void A_route_may_be_exactly_as_long_as_its_limit_over_the_shorter_of_parallel_links() =>
        Assert.Equal(3, Checked(Plain with { Route = ["Ash", "Bay", "Cove"], MaxLengthKm = 0.3, MaxHops = 2 })[0].Route.Count);

    [Fact]
    public void A_two_way_route_keeps_its_limit_in_both_directions()
    {
        var uneven = Network.FromLinks("uneven", [("A", "B", 50), ("B", "A", 60)], directed: true);
        Assert.Single(new TrafficSet("t", uneven, [new("r", "A", "B", 1) { Route = ["A", "B"], MaxLengthKm = 55 }]).Requests);
        Refuses(() => _ = new TrafficSet("t", uneven, [new("r", "A", "B", 1, true) { Route = ["A", "B"], MaxLengthKm = 55 }]), "InvalidRequest", "60 km");
    }

    [Fact]
    public void A_group_has_one_spelling_and_one_diversity()
    {
        Request[] group = [Member("1", "Bank", null), Member("2", "BANK ", Diversity.Node)];
        Assert.All(Checked(group), request => Assert.Equal(("Bank", Diversity.Node), (request.DiversityGroup, request.Diversity)));
        Refuses(() => Checked([.. group, Member("3", "bank", Diversity.Link)]), "InvalidRequest", "request '2' gives the group 'Bank' the Diversity Node");

        static Request Member(string id, string name, Diversity? kind) => Plain.With(id, 1) with { DiversityGroup = name, Diversity = kind };
    }

    private static ValueList<Request> Checked(params Request[] requests) => new TrafficSet("t", Ring, requests).Requests;
}
