using RmssaTools.Formats;
using RmssaTools.Formats.Files;
using static RmssaTools.Tests.Core.Errors;

namespace RmssaTools.Tests.Formats;

public sealed class RuleColumnsTests : Reading, IDisposable
{
    private static readonly Request Plain = new("1", "A", "B", 100);

    private static readonly Request[] EachRule =
    [
        Plain with { MaxLengthKm = 1234.5 },
        Plain with { MaxLatencyMs = 1.234 },
        Plain with { MaxHops = 3 },
        Plain with { Avoid = ["Köln"] },
        Plain with { Via = ["Köln"] },
        Plain with { Route = ["A", "B"] },
        Plain with { FirstSlot = 0 },
        Plain with { Modulations = ["DP-QPSK", "DP-BPSK"] },
        Plain with { SpacingGHz = 62.5 },
        Plain with { DiversityGroup = "none" },
        Plain with { DiversityGroup = "=1.0", Diversity = Diversity.Link },
        new("1", "A", "B", 100, protection: Protection.RiskGroup),
    ];

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Every_rule_is_read_from_a_table()
    {
        TrafficSet set = ReadSet("""
            From,To,Gbps,Max length (m),Max latency,MaxHops,Avoid,Via,Route,First slot,Modulations,Spacing,Diversity group,Diversity
            A,B,100,600000,3000 us,2,-,köln,A > Köln > B,4,dp-qpsk; dp-bpsk,50 GHz,Bank,SRLG
            A,B,100,n/a,,-,none,,,,any,,N/A,
            """);
        Request all = Plain with { MaxLengthKm = 600, MaxLatencyMs = 3, MaxHops = 2, Via = ["Köln"], Route = ["A", "Köln", "B"], FirstSlot = 4 };
        all = all with { Modulations = ["DP-QPSK", "DP-BPSK"], SpacingGHz = 50, DiversityGroup = "Bank", Diversity = Diversity.RiskGroup };
        Assert.Equal([all, Plain.With("2", 100)], set.Requests);
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData("requests:\n  - { source: A, destination: B, gbps: 100, via: [köln], count: 2, protection: node }")]
    [InlineData("""[{ "Source": "A", "Destination": "B", "Gbps": 100, "Via": ["köln"], "Avoid": [], "Diversity": null, "Count": 2, "Protection": 2 }]""")]
    public void Documents_take_real_lists(string text)
    {
        var request = new Request("1#1", "A", "B", 100, protection: Protection.Node) { Via = ["Köln"] };
        Assert.Equal([request, request.With("1#2", 100)], ReadSet(text).Requests);
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData("Via", "Koln", "UnknownNode", "line 2: request '1': Via 'Koln' is not a node of the network. Did you mean 'Köln'?")]
    [InlineData("Route", "A;Koln;B", "UnknownNode", "line 2: request '1': Route 'Koln'")]
    [InlineData("Route", "B;A", "InvalidRequest", "line 2: request '1': Route runs from 'B' to 'A'")]
    [InlineData("Route", "Köln", "InvalidRequest", "line 2: request '1': Route runs from 'Köln' to 'Köln'")]
    [InlineData("Quantity", "two", "InvalidRequest", "line 2: Count 'two' is not a number")]
    [InlineData("MaxHops", "few", "InvalidRequest", "line 2: MaxHops 'few' is not a number")]
    [InlineData("MaxLengthKm", "-5", "InvalidRequest", "MaxLengthKm is -5")]
    [InlineData("Modulations", "DP-QPSK;QAM", "InvalidRequest", "Modulations 'QAM' is not one of the network's")]
    public void A_bad_rule_is_named(string column, string cell, string errorId, string message) =>
        Refuses(() => ReadSet($"From,To,Gbps,{column}\nA,B,100,{cell}"), errorId, message);

    [Fact]
    public void The_route_and_slots_of_a_lightpath_are_no_rules()
    {
        TrafficSet set = ReadSet("RequestId,Source,Destination,Gbps,Direction,Path,Modulation,FirstSlot,LastSlot\n1,A,B,100,Forward,A;B,DP-QPSK,4,7");
        Assert.Equal([Plain], set.Requests);
        Warned("'Path', 'Modulation', 'FirstSlot', 'LastSlot' are not read");
    }

    [Theory]
    [InlineData("yaml", "version: {0}\n")]
    [InlineData("json", "\"version\": {0},")]
    [InlineData("csv", ",{0}\n")]
    public void Each_rule_is_saved_and_needs_version_2(string extension, string version)
    {
        string path = folder[$"set.{extension}"];
        foreach (Request request in EachRule.Append(Plain))
        {
            var set = new TrafficSet("set", Triangle, [request]);
            TrafficFile.Write(path, OutputFormats.Of(path), [set]);
            Assert.Equal([set], TrafficFile.Read(InputFile.Open(path, Warnings.Add), Triangle));
            Assert.Contains(version.Replace("{0}", request == Plain ? "1" : "2", StringComparison.Ordinal), File.ReadAllText(path), StringComparison.Ordinal);
        }

        Assert.Empty(Warnings);
    }

    [Fact]
    public void CSV_keeps_a_name_with_a_semicolon_unless_it_could_be_two()
    {
        var network = Network.FromLinks("odd", [("A", "x", 1), ("x", "y", 1), ("y", "B", 1), ("A", "x;y", 1), ("x;y", "B", 1)]);
        string path = folder["set.csv"];
        var set = new TrafficSet("set", network, [Plain with { Route = ["A", "x;y", "B"] }]);
        TrafficFile.Write(path, OutputFormat.Csv, [set]);
        Assert.Equal([set], TrafficFile.Read(InputFile.Open(path, Warnings.Add), network));
        Refuses(() => TrafficFile.Write(path, OutputFormat.Csv, [new("set", network, [Plain with { Via = ["x", "y"] }])]), "NotSupported", "JSON or YAML");
    }
}
