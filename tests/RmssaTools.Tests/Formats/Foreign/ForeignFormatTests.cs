using System.Globalization;
using RmssaTools.Formats;
using RmssaTools.Formats.Files;
using static RmssaTools.Tests.Core.Errors;

namespace RmssaTools.Tests.Formats;

public sealed class ForeignFormatTests : Reading
{
    [Theory]
    [InlineData("edges.txt", "1=2 100, 2=3 250.5, 1=3 70", 0)]
    [InlineData("ring.gml", "Köln=Hub (1) 111.195, Köln=Hub (1) 111.195, Hub (1)=Hub (2) 111.195, 3=Köln 250.5", 4)]
    [InlineData("ring.graphml", "A & Co=B 120.5, B>n2 80", 0)]
    [InlineData("nodelink.json", "A=B 90, B=C 0", 3)]
    [InlineData("sndlib.txt", "A=B 111.195, B=C 111.195", 3)]
    [InlineData("sndlib.xml", "A=B 111.195, B=C 111.195", 3)]
    [InlineData("layers.n2p", "A>B 80, B>A 81", 0)]
    [InlineData("gnpy.json", "A>B 80.3, B>A 80", 1)]
    public void The_format_is_told_from_the_content(string file, string links, int coordinates)
    {
        Network network = ReadNetwork(Foreign(file));
        Assert.Equal((links, coordinates), (Links(network), network.Coordinates.Count));
    }

    [Theory]
    [InlineData("sndlib.txt", "A>C 1.1, C>B 400", "admissible paths")]
    [InlineData("sndlib.xml", "A>C 1.1, C>B 400", "admissible paths")]
    [InlineData("nodelink.json", "A>B 10, C>A 2.5", "-Scale", "of zero")]
    [InlineData("layers.n2p", "A>B 1100")]
    [InlineData("gnpy-services.json", "A>B 150, B>A 400", "route constraints")]
    public void Demands_are_in_Gbps_and_constraints_get_a_warning(string file, string requests, params string[] warnings)
    {
        Assert.Equal(requests, Requests(ReadSet(Foreign(file), ReadNetwork("A B 1\nB C 1"))));
        Warned(warnings);
    }

    [Theory]
    [InlineData("sndlib.txt")]
    [InlineData("sndlib.xml")]
    public void The_hop_limits_of_SNDlib_are_kept(string file) =>
        Assert.Equal([null, 3], ReadSet(Foreign(file), ReadNetwork("A B 1\nB C 1")).Requests.Select(request => request.MaxHops));

    [Fact]
    public void Scale_gives_demands_their_unit()
    {
        Assert.Equal("A>B 11, C>A 2.75", Requests(ReadSet(Foreign("nodelink.json"), ReadNetwork("A B 1\nB C 1"), 1.1)));
        Assert.DoesNotContain(Warnings, warning => warning.Contains("Scale", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("ring.gml", "source 3", "source 9", "UnknownNode", "line 12: Source '9' is not a node")]
    [InlineData("ring.gml", "id 3", "id 2", "InvalidNetwork", "line 7: the node '2' is listed twice")]
    [InlineData("ring.gml", "250.5 ]", "250.5", "InvalidFile", "ends before a '[' is closed")]
    [InlineData("sndlib.txt", "L2 ( B C )", "L2 B C", "InvalidFile", "line 13: 'L2 B C")]
    [InlineData("sndlib.txt", "  )\n)", "", "InvalidFile", "ends inside the ADMISSIBLE_PATHS section")]
    [InlineData("gnpy.json", "\"to_node\": \"hut\"", "\"to_node\": \"hat\"", "UnknownNode", "line 15: 'hat' is not an element. Did you mean 'hut'?")]
    [InlineData("gnpy.json", "\"to_node\": \"roadm B\"", "\"to_node\": \"hut\"", "InvalidLink", "lines split or join at 'hut'")]
    [InlineData("gnpy.json", "\"m\"", "\"ft\"", "InvalidFile", "line 8: length_units is 'ft'")]
    public void A_fault_is_named_with_its_line(string file, string old, string replacement, string errorId, string message) =>
        Refuses(() => ReadNetwork(Foreign(file).Replace(old, replacement, StringComparison.Ordinal)), errorId, message);

    [Fact]
    public void Public_files_hold_what_is_expected()
    {
        Network network = null;
        foreach (string[] row in File.ReadLines(SharedData.PathOf("inputs", "expected.csv")).Skip(1).Select(line => line.Split(',')))
        {
            // A file of demands alone follows its network.
            string path = SharedData.PathOf("inputs", row[0]);
            if (row[1].Length > 0)
            {
                network = NetworkFile.Read(path, new(), Warnings.Add);
                Assert.Equal((row[0], Figure(row[1]), Figure(row[2])), (row[0], network.Nodes.Count, network.Links.Count));
                Assert.True(row[3].Length == 0 || Math.Abs(Figure(row[3]) - network.Links.Sum(link => link.LengthKm)) < 1, row[0]);
            }

            Assert.True(row[4].Length == 0 || Figure(row[4]) == TrafficFile.Read(InputFile.Open(path, Warnings.Add), network, scale: 1)[0].Requests.Count, row[0]);
        }

        static int Figure(string text) => int.Parse(text, CultureInfo.InvariantCulture);
    }

    [Fact]
    public void The_workbook_of_GNPy_agrees_with_its_JSON()
    {
        string[] Read(string extension) =>
            [.. NetworkFile.Read(SharedData.PathOf("inputs", "gnpy", $"meshTopologyExampleV2.{extension}"), new(), Warnings.Add).Links
                .Select(link => $"{link} {link.LengthKm}").Order()];
        Assert.Equal(Read("json"), Read("xls"));
    }
}
