using static RmssaTools.Tests.Core.Errors;

namespace RmssaTools.Tests.Formats;

public sealed class Net2PlanTests : Reading
{
    private const string Parallel = """
        <node id="1" name="P"/><node id="2" name="Q"/>
        <layer id="0">
          <link id="5" originNodeId="1" destinationNodeId="2" lengthInKm="9" bidirectionalPairId="8"/>
          <link id="6" originNodeId="1" destinationNodeId="2" lengthInKm="9" bidirectionalPairId="7"/>
          <link id="7" originNodeId="2" destinationNodeId="1" lengthInKm="9" bidirectionalPairId="6"/>
          <link id="8" originNodeId="2" destinationNodeId="1" lengthInKm="9" bidirectionalPairId="5"/>
          <demand id="20" ingressNodeId="1" egressNodeId="2" offeredTraffic="1" intendedRecoveryType="PROTECTION_REVERT"/>
          <demand id="21" ingressNodeId="1" egressNodeId="2" offeredTraffic="1" intendedRecoveryType="RESTORATION"
            maximumAcceptableE2EWorstCaseLatencyInMs="4"/>
        </layer>
        """;

    [Fact]
    public void Links_keep_their_stated_pairs() =>
        Assert.Equal([3, 2, 1, 0], ReadNetwork($"<network>{Parallel}</network>").Links.Select(link => link.ReverseId));

    [Theory]
    [InlineData("""<srg id="30" name="Duct" nodes="" links="5 8"/>""", "Duct")]
    [InlineData("""<srg id="30"><link layerId="0" linkId="8"/><link layerId="1" linkId="6"/></srg>""", "SRG 30")]
    [InlineData("""<srgInfo><srg><linkEntry id="5"/></srg></srgInfo>""", "SRG 0")]
    public void Risk_groups_are_read_from_every_version(string groups, string name) =>
        Assert.Equal([name, "", "", name], ReadNetwork($"<network>{Parallel}{groups}</network>").Links.Select(link => link.RiskGroups.ToString()));

    [Theory]
    [InlineData("", Protection.Link)]
    [InlineData("""<srg id="30" links="5"/>""", Protection.RiskGroup)]
    public void Protection_and_latency_limits_are_kept(string groups, Protection protection)
    {
        string text = $"<network>{Parallel}{groups}</network>";
        Assert.Equal(
            [(protection, null), (Protection.None, 4)],
            ReadSet(text, ReadNetwork(text)).Requests.Select(request => (request.Protection, request.MaxLatencyMs)));
        Warned("recovery types other than protection are not honoured, for the requests '21'");
    }

    [Theory]
    [InlineData("""<node name="n0"/><node name="n1"/><node name="n2"/>""")]
    [InlineData("")]
    public void Traffic_whose_nodes_have_no_names_is_matched_by_position(string nodes)
    {
        Assert.Equal("Köln>A 30", Requests(ReadSet(Traffic(nodes))));
        Warned("matched by position");
    }

    [Theory]
    [InlineData("""<node name="A"/><node name="B"/><node name="Bonn"/>""")]
    [InlineData("""<node name="n0"/><node name="n1"/><node name="n2"/><node name="n3"/>""")]
    public void Traffic_for_another_network_is_refused(string nodes) => Refuses(() => ReadSet(Traffic(nodes)), "UnknownNode", "is not a node");

    private static string Traffic(string nodes) =>
        $"""<network>{nodes}<layer><demand ingressNodeId="2" egressNodeId="0" offeredTraffic="30"/></layer></network>""";
}
