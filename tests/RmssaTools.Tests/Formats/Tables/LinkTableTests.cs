using RmssaTools.Formats.Importing;
using RmssaTools.Formats.Tables;
using static RmssaTools.Tests.Core.Errors;

namespace RmssaTools.Tests.Formats;

public sealed class LinkTableTests : Reading
{
    [Theory]
    [InlineData("From,To,km,Fibre pairs\nP,Q,5,2\nQ,R,7,", "P=Q 5, P=Q 5, Q=R 7", null)]
    [InlineData("From,To,km,Fibres\nP,Q,5,2", "P=Q 5, P=Q 5", "'Fibres' is read as the number of parallel fibre pairs")]
    [InlineData("From,To,km,Fibre count\nP,Q,5,48\nQ,R,7,96", "P=Q 5, Q=R 7", "is taken for the size of each cable")]
    [InlineData("From,To,km,Fibres\nP,Q,5,G.652", "P=Q 5", "'Fibres' is not read")]
    [InlineData("From,To,km,dB\nP,Q,80,17", "P=Q 80", "'dB' is not read")]
    [InlineData("From,To,km,Pairs\nP,Q,5,1\nQ,R,7,0", "P=Q 5", "rows with no fibre pairs are left out: 'Q to R'")]
    [InlineData("Node_A,Node_B,Computed Length (km)\nP,Q,5", "P=Q 5", null)]
    [InlineData("P Q 5\nQ P 5\nQ R 7\nR Q 7\nR P 9", "P=Q 5, Q=R 7, R>P 9", "These lack theirs, and stay one-way: 'R to P'")]
    [InlineData("```csv\nFrom,To,km\nP,Q,5\n```", "P=Q 5", null)]
    [InlineData("P Q 65000", "P=Q 65000", "'P to Q, 65,000 km' are longer than 20,000 km")]
    [InlineData("Bristol Bath 5\nBath Wells 7\nWells Bristl 9", "Bristol=Bath 5, Bath=Wells 7, Wells=Bristl 9", "'Bristl' and 'Bristol'")]
    [InlineData("LON1 Hub 5\nLON2 Hub 5\nSiteA Hub 5\nSiteB Hub 5\nEast Hub 5\nWest Hub 5", null, null)]
    public void Rows_are_read_as_meant(string text, string? links, string? warning)
    {
        string read = Links(ReadNetwork(text));
        Assert.Equal((links ?? read, warning is null), (read, Warnings.Count == 0));
        Warned(warning is null ? [] : [warning]);
    }

    [Theory]
    [InlineData(0.0125, "SlotGHz is 0.0125 GHz. If that is in THz, give 12.5.")]
    [InlineData(6250, "SlotGHz is 6250 GHz. If that is in MHz, give 6.25.")]
    public void A_width_in_another_unit_gets_a_warning(double slotGHz, string warning)
    {
        ReadNetwork("P Q 5", new() { Options = new() { SlotGHz = slotGHz } });
        Warned(warning);
    }

    [Theory]
    [InlineData("Name,From,To,km,Pairs\nL1,P,Q,5,2\n,Q,R,7,1", "L1/1;L1/2;")]
    [InlineData("Id,From,To,km\n10,P,Q,5\n20,Q,R,7", "10;20")]
    [InlineData("Id,Span ID,From,To,km\n1,S7,P,Q,5\n2,S8,Q,R,7", "S7;S8")]
    [InlineData("Route ID,From,To,km\nF1,P,Q,5\nF2,Q,R,7", "F1;F2")]
    [InlineData("Id,From,To,km\n10,P,Q,5\n10,Q,R,7", ";")]
    [InlineData("Id,From,To,km,ReverseId\n0,P,Q,5,1\n1,Q,P,5,0", "")]
    public void Links_keep_the_planners_names(string text, string names) =>
        Assert.Equal(names, string.Join(';', ReadNetwork(text).Links.Where(link => link.Id % 2 == 0).Select(link => link.Name)));

    [Fact]
    public void The_plant_is_read_from_columns()
    {
        Network network = ReadNetwork(
            "From,To,km,Cores,Slots,GSNR (dB),SRLG\nP,Q,5,2,,21.5 dB,\"Duct 1, Bridge\"\nQ,P,5,,100,22,duct 1;Road\nQ,R,7,,,30,none\nR,Q,7,,,30,");
        Assert.Equal(
            [(2, null, 21.5, "Duct 1;Bridge;Road"), (null, 100, 22, "Duct 1;Bridge;Road"), (null, null, 30, ""), (null, null, 30, "")],
            network.Links.Select(link => (link.Cores, link.Slots, link.GsnrDb, link.RiskGroups.ToString())));
    }

    [Theory]
    [InlineData("Cores", "5", "1", "line 2: Cores of 'P' to 'Q' is 5, but must be from 1 to the network's 4. Give -Cores")]
    [InlineData("Slots", "1", "0", "line 3: Slots of 'Q' to 'R' is 0, but must be from 1 to the network's 320")]
    [InlineData("GsnrDb", "20", "", "line 3: 'Q' to 'R' has no GsnrDb, though other links do")]
    [InlineData("GsnrDb", "-3", "20", "line 2: GsnrDb of 'P' to 'Q' is -3, but must be from 0 to 100")]
    [InlineData("Name", "L1", "l1", "line 3: the name 'l1' is that of another fibre pair (f.txt, line 2)")]
    [InlineData("Pairs", "1.5", "1", "line 2: FiberPairs '1.5' is not a whole number")]
    public void A_bad_value_is_named_with_its_row(string column, string first, string second, string message) =>
        Refuses(() => ReadNetwork($"From,To,km,{column}\nP,Q,5,{first}\nQ,R,7,{second}"), "InvalidLink", message);

    [Theory]
    [InlineData("1,2", "1;2")]
    [InlineData("Mill,Quay", "Quay;Mill")]
    public void A_sheet_of_nodes_is_matched_by_the_column_that_the_links_use(string ends, string nodes)
    {
        string[] sheets = ["Node_ID,Latitude,Longitude,Location Name\n1,0,20,Quay\n2,0,21,Mill", $"Source,Destination\n{ends}"];
        Network network = new TableContent(FileOf(""), [.. sheets.Select(sheet => CsvText.Read(FileOf(sheet)))]).ReadNetwork().Build(new());
        Assert.Equal((nodes, 111.195), (network.Nodes.ToString(), network.Links[0].LengthKm));
        Assert.Equal(network.Nodes, [network.Names.Find("quay"), network.Names.Find("2")]);
    }
}
