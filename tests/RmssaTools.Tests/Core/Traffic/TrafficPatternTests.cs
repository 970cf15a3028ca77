using static System.FormattableString;
using static RmssaTools.Tests.Core.Errors;

namespace RmssaTools.Tests.Core;

public class TrafficPatternTests
{
    private static readonly Network N6S9 = Network.FromTopology("N6S9");

    // Users' studies name traffic by its seed, so these never change.
    [Theory]
    [InlineData("N6S9", 1, "3>4 974, 2>3 787, 5>2 357, 4>2 645")]
    [InlineData("NSFNET", 2, "8>10 636, 10>4 412, 10>9 325, 10>4 494")]
    [InlineData("NSFNET", -7, "5>7 917, 2>8 827, 7>0 125, 5>9 541")]
    public void A_seed_gives_the_same_requests_in_every_release(string topology, int seed, string requests) => Assert.Equal(
        requests,
        string.Join(", ", new TrafficPattern(4).Draw(Network.FromTopology(topology), seed).Requests
            .Select(request => Invariant($"{request.Source}>{request.Destination} {request.Gbps}"))));

    [Fact]
    public void The_draws_do_not_depend_on_the_links_or_on_the_order_of_the_nodes()
    {
        var other = new Network("other", [new("5", "0", 1, "Row 1")], new(), N6S9.Nodes.Reverse());
        Assert.Equal(new TrafficPattern(50).Draw(N6S9, 3).Requests, new TrafficPattern(50).Draw(other, 3).Requests);
    }

    [Fact]
    public void Every_pair_and_every_rate_is_drawn()
    {
        ValueList<Request> requests = new TrafficPattern(1000) { MinGbps = 10, MaxGbps = 12 }.Draw(N6S9, 1).Requests;
        Assert.Equal(30, requests.DistinctBy(request => (request.Source, request.Destination)).Count());
        Assert.Equal([10, 11, 12], requests.Select(request => request.Gbps).Distinct().Order());
    }

    [Fact]
    public void Ends_can_be_fixed()
    {
        Assert.All(new TrafficPattern(40) { Source = "2" }.Draw(N6S9, 1).Requests, request => Assert.Equal("2", request.Source));
        ValueList<Request> requests = new TrafficPattern(40) { Destination = "3", Hotspot = ("4", "1"), HotspotCount = 7 }.Draw(N6S9, 1).Requests;
        Assert.All(requests.Take(7), request => Assert.Equal(("4", "1"), (request.Source, request.Destination)));
        Assert.All(requests.Skip(7), request => Assert.Equal("3", request.Destination));
    }

    [Fact]
    public void A_bad_pattern_names_the_value()
    {
        Pattern(new(-1), "InvalidOption", "Count is -1");
        Pattern(new(1_000_001), "LimitExceeded", "1,000,001 requests");
        Pattern(new(1) { MinGbps = 5, MaxGbps = 4 }, "InvalidOption", "MinGbps is 5 and MaxGbps is 4");
        Pattern(new(1) { HotspotCount = 1 }, "InvalidOption", "HotspotCount needs a Hotspot");
        Pattern(new(1) { Hotspot = ("0", "1"), HotspotCount = 2 }, "InvalidOption", "HotspotCount is 2");
        Pattern(new(1) { Source = "6" }, "UnknownNode", "Source '6' is not a node");
        Pattern(new(1) { Source = "1", Destination = "1" }, "InvalidRequest", "both '1'");

        static void Pattern(TrafficPattern pattern, string errorId, string message) => Refuses(() => pattern.Draw(N6S9, 1), errorId, message);
    }
}
