using RmssaTools.Formats.Foreign;
using RmssaTools.Formats.Tables;
using RmssaTools.Tests.Formats.Equipment;
using static RmssaTools.Tests.Core.Errors;

namespace RmssaTools.Tests.Formats.Foreign;

public sealed class GnpyWorkbookPlantTests : Equipping
{
    private const string Sites = "City,Type,Booster_restriction,Preamp_restriction\nAsh,ROADM,,\nBirch,ROADM,,\nCedar,ROADM,,\nPole,FUSED,,\nHut,ILA,,";

    private const string Spans = """
        Node A,Node Z,Distance (km),Fiber type,lineic att,Cable id,Distance (km),Fiber type,lineic att,Cable id
        Ash,Birch,340,,,north,,,0.22,
        Birch,Pole,12,,,,,,,
        Pole,Hut,18,,,,,,,
        Hut,Cedar,125,,,,,,,
        """;

    private const string Services = """
        route id,Source,Destination,TRX type,Mode,System: spacing,routing: disjoint from,routing: path,routing: is loose?,path bandwidth
        1,Ash,Cedar,Lark,400G,87.5,,roadm Ash | Birch,no,800
        2,Birch,Ash,Lark,,50,1,,,100
        """;

    [Fact]
    public void A_workbook_is_designed_as_the_same_lines_in_JSON_are()
    {
        (Network workbook, Network json) = (Read("Birch,Pole,high,1,,"), Designed());
        Assert.All(["Ash;Birch;Cedar", "Birch;Ash"], route => Assert.Equal(Over(json, route, "Wren 200G").GsnrDb, Over(workbook, route, "Wren 200G").GsnrDb));
        Assert.Equal(
            ["fiber (Ash → Birch)-north_(1/4)", "fiber (Birch → Ash)-north_(1/4)", "east edfa in Birch to Pole", "fiber (Cedar → Hut)-"],
            workbook.Signal.Names.Links);
    }

    [Theory]
    [InlineData("Birch,Pole,,,masked,", "Cedar;Birch")]
    [InlineData("Hut,Cedar,masked,,,", "Birch;Cedar")]
    [InlineData("Hut,Pole,,,masked,", "Birch;Cedar")]
    public void An_east_amplifier_sends_towards_Node_Z_and_a_west_one_receives_from_there(string amplifier, string route)
    {
        Network network = Read(amplifier);
        Assert.Equal(Over(network, route, "Lark 400G").Links, network.Links.Select(link => link.Id).Where(id => network.Signal.Links[id].PdlSquared > 1e6));
    }

    [Fact]
    public void An_amplifier_on_no_span_is_an_error() => Refuses(() => Read("Ash,Cedar,high,,,"), "InvalidNetwork", "no span runs from 'Ash' to 'Cedar'");

    [Fact]
    public void The_service_sheet_gives_requests_their_rules()
    {
        Assert.Equal(
            ["1 800 Lark 400G 87.5 Birch 2 Node", "2 100 Lark 100G 50  2 Node"],
            ReadSet(Services, Designed()).Requests.Select(request => FormattableString.Invariant(
                $"{request.Id} {request.Gbps} {request.Modulations} {request.SpacingGHz} {request.Via} {request.DiversityGroup} {request.Diversity}")));
        Assert.Empty(Warnings);
    }

    private Network Read(string amplifiers)
    {
        string[] sheets = [Sites, Spans, $"Node A,Node Z,amp type,delta p,amp type,delta p\n{amplifiers}"];
        return GnpyWorkbook.From(FileOf(""), [.. sheets.Select(sheet => CsvText.Read(FileOf(sheet)))]).ReadNetwork().Build(new() { Options = Equipment() });
    }
}
