using RmssaTools.Formats;
using RmssaTools.Formats.Files;
using static RmssaTools.Tests.Core.Errors;

namespace RmssaTools.Tests.Formats;

public sealed class GraphFileTests : Reading
{
    private const string Labelled = """{"nodes": [{"id": 4, "name": "P"}, {"id": 9, "name": "Q"}], "links": [{"source": 4, "target": 9, "km": 5}]}""";

    [Theory]
    [InlineData("""{"nodes": [{"id": [2, 3]}, {"id": ["a", 1]}], "links": [{"source": [2, 3], "target": ["a", 1], "km": 5}]}""", "(2, 3)=(a, 1) 5")]
    [InlineData("""{"nodes": [{"id": "P"}, {"id": "Q"}], "links": [{"source": 1, "target": 0, "km": 5}]}""", "Q=P 5")]
    [InlineData("""{"graph": [], "nodes": [{"id": 2}, {"id": 0}, {"id": 1}], "links": [{"source": 0, "target": 1, "km": 5}]}""", "2=0 5")]
    [InlineData("""{"graph": {}, "nodes": [{"id": 2}, {"id": 0}, {"id": 1}], "links": [{"source": 0, "target": 1, "km": 5}]}""", "0=1 5")]
    [InlineData(
        """{"nodes": [{"id": "NaN x", "pos": [NaN, NaN]}, {"id": "Q", "a": -Infinity}], "links": [{"src": "NaN x", "dst": "Q", "km": 5}]}""", "NaN x=Q 5")]
    [InlineData("graph [ node [ id 1 Latitude NAN Longitude NAN ] node [ id 2 ] edge [ source 1 target 2 length 5 ] ]", "1=2 5")]
    public void Graphs_are_read_as_their_tools_write_them(string text, string links) => Assert.Equal(links, Links(ReadNetwork(text)));

    [Fact]
    public void NaN_is_no_setting() => Refuses(() => ReadNetwork("""{"slots": NaN, "links": []}"""), "InvalidFile", "'slots' must be a number");

    [Fact]
    public void The_widest_link_gives_the_band()
    {
        Network network = ReadNetwork("graph [ edge [ source 1 target 2 km 5 slots 400 ] edge [ source 2 target 3 km 5 slots 90 ] ]");
        Assert.Equal(400, network.Slots);
        Assert.Equal([null, null, 90, 90], network.Links.Select(link => link.Slots));
    }

    [Fact]
    public void The_labels_of_yEd_name_nodes_and_give_lengths() => Assert.Equal("Quay=Mill 42", Links(ReadNetwork(Foreign("drawing.graphml"))));

    [Fact]
    public void GeoJSON_lines_join_the_sites_that_they_name_or_touch()
    {
        Network network = ReadNetwork(Foreign("routes.geojson"));
        Assert.Equal(("Quay=Mill 222.39, Fort=Quay 130.5", "bridge"), (Links(network), network.Links[0].RiskGroups.ToString()));
        Assert.Equal(19, network.Coordinates.Single(place => place.Node == "Fort").Longitude);
        Warned("1 of 2 lines have no LengthKm, and get their length as drawn");
        Refuses(() => ReadNetwork(Foreign("routes.geojson").Replace("[19, 0]", "[530000, 180000]", StringComparison.Ordinal)), "InvalidFile", "WGS 84");
    }

    [Fact]
    public void Demands_may_name_nodes_by_the_ids_in_the_file() => Assert.Equal("Q>P 10", Requests(ReadSet("From,To,Gbps\n9,4,10", ReadNetwork(Labelled))));

    [Fact]
    public void Ids_that_are_also_names_stand_for_nothing() => Refuses(
        () => ReadSet("From,To,Gbps\n4,Q,10", ReadNetwork(Labelled.Replace("\"P\"", "\"9\"", StringComparison.Ordinal))), "UnknownNode", "'4' is not a node");

    [Theory]
    [InlineData(10, 13)]
    [InlineData(179, -178)]
    public void Junctions_are_spaced_between_their_neighbours_and_a_spur_gets_the_median(int west, int east)
    {
        string text = FormattableString.Invariant($"graph [ node [ id 0 Longitude {west} Latitude 0 ] node [ id 3 Longitude {east} Latitude 0 ] ")
            + "node [ id 1 ] node [ id 2 ] node [ id 4 ] "
            + "edge [ source 0 target 1 ] edge [ source 1 target 2 ] edge [ source 2 target 3 ] edge [ source 1 target 4 ] ]";
        Network network = ReadNetwork(text);
        Assert.Equal(8, network.Links.Count(link => Math.Abs(link.LengthKm - 111.195) < 0.05));
        Assert.Equal(2, network.Coordinates.Count);
        Warned("placed between their neighbours, so the lengths of their links are a guess: '1', '2'", "no coordinates for '4'. They get the median");
        Assert.All(ReadNetwork(text, new() { DefaultLengthKm = 7 }).Links, link => Assert.Equal(7, link.LengthKm));
    }

    [Theory]
    [InlineData("<kml><Document/></kml>", "KML")]
    [InlineData("<?xml version=\"1.0\"?><gexf/>", "GEXF")]
    [InlineData("graph G {\n a -- b\n}", "Graphviz DOT")]
    [InlineData("*Vertices 2\n1 a\n2 b\n*Edges\n1 2 5", "Pajek")]
    [InlineData("""{"elements": {"nodes": [], "edges": []}}""", "Cytoscape JSON")]
    [InlineData("""{"devices": [], "cables": []}""", "JSON or YAML with the keys 'devices', 'cables'")]
    [InlineData("%PDF-1.7", "PDF")]
    [InlineData("PK\u0003\u0004mimetypeapplication/vnd.oasis.opendocument.spreadsheet", "an OpenDocument file")]
    public void A_format_that_is_not_read_is_called_so(string text, string format)
    {
        InputFile file = FileOf(text);
        Refuses(() => NetworkFile.Read(file, new()), "InvalidFile", $"this is {format}, a format that is not read");
        Refuses(() => TrafficFile.Read(file, Triangle), "InvalidFile", $"this is {format}, a format that is not read");
    }
}
