using System.IO.Compression;
using System.Text.RegularExpressions;
using RmssaTools.Formats;
using RmssaTools.Formats.Files;
using static RmssaTools.Tests.Core.Errors;

namespace RmssaTools.Tests.Formats;

public sealed partial class WorkbookTests : Reading
{
    private static readonly byte[] Example = File.ReadAllBytes(PathOf("Examples", "backbone.xlsx"));

    [Fact]
    public void The_examples_agree_in_every_format()
    {
        Network network = NetworkFile.Read(PathOf("Examples", "backbone.yaml"), new(), Warnings.Add);
        TrafficSet demands = TrafficFile.Read(InputFile.Open(PathOf("Examples", "demands.csv"), Warnings.Add), network)[0];
        Assert.Equal(network, NetworkFile.Read(Open(Example), new()));
        Assert.Equal(network, NetworkFile.Read(PathOf("Examples", "backbone.json"), new(), Warnings.Add));
        Assert.Equal(network.Links, NetworkFile.Read(PathOf("Examples", "links.csv"), new(), Warnings.Add).Links);
        Assert.Equal(demands.Requests, TrafficFile.Read(Open(Example), network)[0].Requests);
        Assert.Equal(demands, TrafficFile.Read(InputFile.Open(PathOf("Examples", "demands.yaml"), Warnings.Add), network)[0]);
        Assert.Empty(Warnings);
    }

    [Fact]
    public void An_error_cell_is_not_taken_for_an_empty_one() => Refuses(
        () => NetworkFile.Read(WithCell("C2", "t=\"e\"", "#DIV/0!"), new()), "InvalidLink", "backbone.xlsx, sheet 'Links', row 2: LengthKm '#DIV/0!'");

    [Fact]
    public void A_number_names_a_node_without_a_fraction() => Assert.Equal("1", NetworkFile.Read(WithCell("A2", "t=\"n\"", "1.0"), new()).Links[0].Source);

    [Fact]
    public void A_comma_in_a_text_cell_separates_thousands() =>
        Assert.Equal(1240, NetworkFile.Read(WithCell("C2", "t=\"str\"", "1,240"), new()).Links[0].LengthKm);

    [Fact]
    public void A_merged_cell_stands_in_each_of_its_rows()
    {
        InputFile file = Edited(xml => Cell().Replace(xml, cell => cell.Groups[1].Value == "C3" ? "" : cell.Value)
            .Replace("</x:sheetData>", "</x:sheetData><x:mergeCells><x:mergeCell ref=\"C2:C3\"/></x:mergeCells>", StringComparison.Ordinal));
        Network network = NetworkFile.Read(file, new());
        Assert.Equal(network.Links[0].LengthKm, network.Links[2].LengthKm);
    }

    [Fact]
    public void An_unknown_sheet_lists_the_others() =>
        Refuses(() => NetworkFile.Read(Open(Example), new() { Sheet = "Spans" }), "InvalidFile", "The sheets are 'Links', 'Nodes', 'Demands'");

    [Fact]
    public void Lack_of_memory_is_called_so() => Refuses(
        () => Open(Example).Naming<int>(() => throw new IOException("In a library", new InsufficientMemoryException())),
        "LimitExceeded",
        "backbone.xlsx: there is not enough memory");

    [Fact]
    public void A_cut_workbook_is_refused() => Refuses(() => NetworkFile.Read(Open(Example[..900]), new()), "InvalidFile", "damaged");

    [GeneratedRegex("""<x:c r="(\w+)".*?</x:c>""")]
    private static partial Regex Cell();

    private InputFile Open(byte[] bytes) => new("backbone.xlsx", bytes, Warnings.Add);

    private InputFile WithCell(string address, string type, string value) =>
        Edited(xml => Cell().Replace(xml, cell => cell.Groups[1].Value == address ? $"<x:c r=\"{address}\" {type}><x:v>{value}</x:v></x:c>" : cell.Value));

    private InputFile Edited(Func<string, string> edit)
    {
        var bytes = new MemoryStream();
        bytes.Write(Example);
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Update))
        {
            using Stream sheet = archive.GetEntry("xl/worksheets/sheet1.xml").Open();
            string xml = new StreamReader(sheet).ReadToEnd();
            sheet.SetLength(0);
            using var writer = new StreamWriter(sheet);
            writer.Write(edit(xml));
        }

        return Open(bytes.ToArray());
    }
}
