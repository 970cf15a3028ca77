using RmssaTools.Formats.Foreign;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Tests.Formats;

public sealed class GnpySiteTests : Reading
{
    [Theory]
    [InlineData("P,ROADM\nHut,ILA\nQ,ROADM", "P,Hut,15,,\nHut,Q,,,", "", "P=Q 95")]
    [InlineData("P,\nHut,\nQ,", "P,Hut,15,,\nHut,Q,20,,", "", "P=Q 35")]
    [InlineData("P,\nHut,\nQ,", "P,Hut,15,,\nHut,Q,20,,", "trx hut,Q,100", "P=Hut 15, Hut=Q 20")]
    [InlineData("P,\nQ,\nR,", "P,Q,1,,\nQ,R,2,,\nR,P,3,,", "", "P=Q 1, Q=R 2, R=P 3")]
    [InlineData("P,\nQ,ROADM\nR,", "P,Q,1,,\nQ,R,2,,\nR,P,3,,", "", "P=Q 1, Q=R 2, R=P 3")]
    [InlineData("P,\nQ,\nR,\nS,", "P,Q,1,,\nQ,R,2,,\nR,S,3,,\nS,P,4,,", "P,R,100", "P=Q 1, Q=R 2, R=S 3, S=P 4")]
    public void A_workbook_joins_spans_only_at_sites_that_need_not_be_nodes(string sites, string spans, string services, string links) =>
        Assert.Equal(links, Links(ReadWorkbook(sites, spans, services)));

    [Fact]
    public void A_blank_span_gets_a_warning()
    {
        ReadWorkbook("P,\nQ,", "P,Q,,,", "");
        Warned("spans with no distance get 80 km, as in GNPy: 'P to Q'");
    }

    [Fact]
    public void The_rows_of_a_workbook_pair_parallel_lines() => Assert.Equal(
        [2, 3, 0, 1],
        ReadWorkbook("P,ROADM\nQ,ROADM\nN,\nS,", "P,N,10,,11\nP,S,11,,10\nN,Q,5,,\nS,Q,5,,", "").Links.Select(link => link.ReverseId));

    [Fact]
    public void The_cables_in_a_request_to_the_API_pair_parallel_lines()
    {
        (string Uid, string From, string To, int Km)[] fibers =
        [
            ("fiber (P → Q)-a", "P", "Q", 10), ("fiber (P → Q)-b", "P", "Q", 11),
            ("fiber (Q → P)-b", "Q", "P", 10), ("fiber (Q → P)-a", "Q", "P", 11),
        ];
        IEnumerable<string> elements = fibers.Select(fiber =>
            $$$"""{"uid": "{{{fiber.Uid}}}", "type": "Fiber", "params": {"length": {{{fiber.Km}}}, "length_units": "km"}}""");
        IEnumerable<string> connections = fibers.Select(fiber =>
            $$"""{"from_node": "{{fiber.From}}", "to_node": "{{fiber.Uid}}"}, {"from_node": "{{fiber.Uid}}", "to_node": "{{fiber.To}}"}""");
        Network network = ReadNetwork($$"""
            {"gnpy-api:api": {"gnpy-eqpt-config:equipment": {}, "gnpy-network-topology:topology": {
              "elements": [{"uid": "P", "type": "Roadm"}, {"uid": "Q", "type": "Roadm"}, {{string.Join(',', elements)}}],
              "connections": [{{string.Join(',', connections)}}] } } }
            """);
        Assert.Equal([3, 2, 1, 0], network.Links.Select(link => link.ReverseId));
    }

    private Network ReadWorkbook(string sites, string spans, string services)
    {
        string[] sheets = [$"City,Type\n{sites}", $"Node A,Node Z,Distance (km),Fiber type,Distance (km)\n{spans}", $"Source,Destination,Rate\n{services}"];
        return GnpyWorkbook.From(FileOf(""), [.. sheets.Select(sheet => CsvText.Read(FileOf(sheet)))]).ReadNetwork().Build(new());
    }
}
