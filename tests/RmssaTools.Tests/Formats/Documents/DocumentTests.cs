using RmssaTools.Formats;
using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Files;
using static RmssaTools.Tests.Core.Errors;

namespace RmssaTools.Tests.Formats;

public sealed class DocumentTests : Reading
{
    private const string OneLink = "links:\n  - { source: A, target: B, lengthKm: 5 }\n";

    [Theory]
    [InlineData("granularty: 2\n" + OneLink, "UnknownKey", "line 1: the key 'granularty' is not known. Did you mean 'granularity'?")]
    [InlineData(OneLink + "  - { source: A, target: B, lenghtKm: 5 }", "UnknownKey", "line 3: the key 'lenghtKm' is not known. Did you mean 'lengthKm'?")]
    [InlineData("nodes: [A, Bonn]\nlinks:\n  - { source: A, target: Bon, km: 1 }", "UnknownNode", "line 3: Target 'Bon' is not a node of the network. Did")]
    [InlineData("slots: 1\n" + OneLink + "slots: 2", "InvalidFile", "line 4: the key 'slots' is given twice")]
    [InlineData("slots: 1\n" + OneLink + "Slots: 2", "InvalidFile", "line 4: the key 'Slots' is given twice")]
    [InlineData("slots: 1.5\n" + OneLink, "InvalidFile", "line 1: 'slots' must be a whole number")]
    [InlineData("granularity: 3\n" + OneLink, "InvalidGranularity", "f.txt: Granularity 3")]
    [InlineData("format: rmssa-network\nversion: 3\nfuture: 1", "UnsupportedVersion", "line 2: the format version is 3")]
    [InlineData("format: rmssa-traffic\nrequests: []", "InvalidFile", "but rmssa-network or rmssa-plan is needed")]
    [InlineData(OneLink + "---\n" + OneLink, "InvalidFile", "exactly one document")]
    [InlineData("{\n\"links\": [\n{\"source\": }]}", "InvalidFile", "line 3: this is not valid JSON")]
    [InlineData("""{"links":[{"from":1,"to":2,"km":1},{"from":1,"to":2,"km":"x"}]}""", "InvalidLink", "links item 2: LengthKm 'x'")]
    public void A_fault_is_named_with_its_line(string text, string errorId, string message) => Refuses(() => ReadNetwork(text), errorId, message);

    [Fact]
    public void Yaml_names_keep_their_spelling() => Assert.Equal("NO=010 5", Links(ReadNetwork("links: [{ from: NO, to: 010, km: 5 }]")));

    [Theory]
    [InlineData("a:\n  - { k: -1.5E+3, s: \"x: [y], z}\", e: \"\", l: [1, \"b\"], m: [] }\n  - { k: 2 }\n  - plain\n  - { k: null }\n  - { k: 3 }\r\nb: 1\n")]
    [InlineData("a:\n- b:\n  - { k: 1 }\n- { k: 2 }\n")]
    [InlineData("text: |\n  - { k: 1 }\n  - { k: 2 }\nlist:\n  - { k: 3 }\n")]
    public void The_short_cut_for_rows_agrees_with_the_library(string yaml)
    {
        // The marker in a comment turns the short cut off.
        Assert.NotEqual(yaml, new YamlRows(yaml).Shortened);
        Assert.Equal(Print(YamlParser.Parse(FileOf($"{yaml}# \uE000"))), Print(YamlParser.Parse(FileOf(yaml))));

        static string Print(DocumentNode node) => $"{node.Origin} {node.Key} {node.Kind} {node.Value} ({string.Join(", ", node.Children.Select(Print))})";
    }

    [Fact]
    public void An_alias_repeats_its_anchor() => Assert.Equal("A=B 5, A=B 5", Links(ReadNetwork("links: [&duct { from: A, to: B, km: 5 }, *duct]")));

    [Fact]
    public void Aliases_that_multiply_are_refused()
    {
        IEnumerable<string> levels = Enumerable.Range(1, 12).Select(n => $"k{n}: &a{n} [{string.Join(", ", Enumerable.Repeat($"*a{n - 1}", 9))}]");
        Refuses(() => DocumentReader.Read(FileOf($"k0: &a0 x\n{string.Join('\n', levels)}")), "LimitExceeded", "100,000 values that come from aliases");
    }

    [Theory]
    [InlineData("", "[")]
    [InlineData("links: ", "[")]
    [InlineData("<graphml>", "<a>")]
    [InlineData("", "graph [ ")]
    public void Deep_nesting_is_refused(string start, string level) =>
        Refuses(() => ReadNetwork(start + string.Concat(Enumerable.Repeat(level, 100_000))), "LimitExceeded", "deeper than the limit of 64");

    [Fact]
    public void Xml_reads_no_entity()
    {
        using var folder = new ScratchFolder();
        File.WriteAllText(folder["name.txt"], "B");
        string xml = $"""
            <!DOCTYPE network [<!ENTITY outside SYSTEM "{new Uri(folder["name.txt"])}">]>
            <network><networkStructure><links><link><source>A</source><target>&outside;</target></link></links></networkStructure></network>
            """;
        Refuses(() => ReadNetwork(xml, new() { DefaultLengthKm = 1 }), "InvalidFile", "entities, which are not read");
    }

    [Fact]
    public void An_oversized_file_is_refused_unread()
    {
        using var folder = new ScratchFolder();
        using (FileStream sparse = File.Create(folder["huge.csv"]))
        {
            sparse.SetLength(Limits.FileBytes + 1);
        }

        Refuses(() => InputFile.Open(folder["huge.csv"], Warnings.Add), "LimitExceeded", "huge.csv: the file has more than the limit of 268,435,456 bytes");
        Refuses(() => TrafficFile.Read(FileOf("From,To,Gbps" + new string('\n', Limits.FileRows + 1)), Triangle), "LimitExceeded", "2,000,000 rows");
    }
}
