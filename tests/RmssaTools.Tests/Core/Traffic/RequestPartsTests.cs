using static RmssaTools.Tests.Core.Errors;

namespace RmssaTools.Tests.Core;

public class RequestPartsTests
{
    private static readonly Network Line = Network.FromLinks("line", [("A", "B", 1), ("B", "C", 1)]);

    [Theory]
    [InlineData(1000, 400, new[] { 400, 400, 200.0 })]
    [InlineData(800, 400, new[] { 400, 400.0 })]
    [InlineData(400, 400, new[] { 400.0 })]
    [InlineData(0.3, 0.1, new[] { 0.1, 0.1, 0.1 })]
    public void A_large_request_is_cut_into_full_parts_and_a_rest(double gbps, double most, double[] parts) =>
        Assert.Equal(parts, Split(most, new Request("r", "A", "C", gbps)).Select(request => request.Gbps));

    [Fact]
    public void Parts_keep_the_rules_and_take_free_ids()
    {
        var large = new Request("r", "A", "C", 150, true, Protection.Node) { Via = ["B"], MaxHops = 2 };
        var other = new Request("r#1", "A", "B", 1);
        Assert.Equal([large.With("r#2", 100), large.With("r#3", 50), other], Split(100, large, other));
        Assert.Equal("B", Assert.Single(Split(100, large)[1].Via));
    }

    [Fact]
    public void Too_many_parts_are_refused_before_they_are_made() =>
        Refuses(() => Split(1e-6, new Request("r", "A", "C", 1e6)), "LimitExceeded", "requests are more than the limit");

    private static ValueList<Request> Split(double most, params Request[] requests) => RequestParts.Split(new("t", Line, requests), most, Assert.Fail).Requests;
}
