using static RmssaTools.Tests.Core.Errors;

namespace RmssaTools.Tests.Core;

public class TrafficSetTests
{
    private static readonly Network Cities = Network.FromLinks("cities", [("New York", "Z\u00fcrich", 1), ("Ulm", "ULM", 1)]);

    [Fact]
    public void Node_names_take_the_network_s_spelling()
    {
        var set = new TrafficSet("t", Cities, [new("1", " new  york", "Zu\u0308rich", 0.1), new("2", "ULM", "Ulm", 0.2)]);
        Assert.Equal([("New York", "Z\u00fcrich"), ("ULM", "Ulm")], set.Requests.Select(request => (request.Source, request.Destination)));
        Assert.Equal(0.3, set.TotalGbps);
    }

    [Theory]
    [InlineData("2", "New Yrok", 1, "UnknownNode", "Row 2: Source 'New Yrok' is not a node of the network. Did you mean 'New York'?")]
    [InlineData("2", "ulm", 1, "UnknownNode", "Row 2: Source 'ulm'")]
    [InlineData("2", null, 1, "UnknownNode", "Row 2: Source '' is not a node")]
    [InlineData("2", "Ulm", 1, "InvalidRequest", "Row 2: Source and Destination are both 'Ulm'")]
    [InlineData("2", "ULM", 0, "InvalidRequest", "Row 2: Gbps is 0")]
    [InlineData("2", "ULM", -5, "InvalidRequest", "Row 2: Gbps is -5")]
    [InlineData("2", "ULM", double.NaN, "InvalidRequest", "Row 2: Gbps is NaN")]
    [InlineData(" ", "ULM", 1, "InvalidRequest", "Row 2: Id is empty")]
    [InlineData("1", "ULM", 1, "DuplicateId", "Row 2: Id '1' is a duplicate (Row 1 has it too)")]
    public void A_bad_request_names_its_row(string id, string? source, double gbps, string errorId, string message) =>
        Refuses(() => _ = new TrafficSet("t", Cities, [new("1", "ULM", "Ulm", 1), new(id, source, "Ulm", gbps)]), errorId, message);

    [Fact]
    public void A_name_that_is_not_valid_text_is_an_unknown_node() =>
        Assert.All(["\ud800", "\ufffe"], name => Refuses(() => _ = new TrafficSet("t", Cities, [new("1", name, "Ulm", 1)]), "UnknownNode", "Row 1"));
}
