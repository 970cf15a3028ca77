using System.Text;
using RmssaTools.Formats;
using RmssaTools.Formats.Files;
using RmssaTools.Formats.Tables;
using static RmssaTools.Tests.Core.Errors;

namespace RmssaTools.Tests.Formats;

public sealed class CsvTextTests : Reading
{
    private const string Clean = "Source,Target,LengthKm\nKöln,B,12.5\nB,C,1200\n";
    private const string Expected = "Köln=B 12.5, B=C 1200";

    [Theory]
    [InlineData(Clean)]
    [InlineData("from;to;km\rKöln;B;12,5\rB;C;1.200")]
    [InlineData("SRC\tDST\tWeight\r\nKöln\tB\t12.5\r\n\r\n\t\t\r\nB\tC\t1200\r\n")]
    [InlineData("Network: Europe, 2025\n\nFrom;To;Distance (m);Note\nKöln;B;12500;a, b\nB;C;1200000;\n")]
    [InlineData("#TYPE System.Management.Automation.PSCustomObject\n\"Source\",\"Target\",\"LengthKm\"\n\"Köln\",\"B\",\"12,5\"\n\"B\",\"C\",\"1200\"")]
    [InlineData("sep=|\nNode A|Node Z|Length\nKöln|B|12.5 km\nB|C|1.2E3\n")]
    [InlineData("Source, Target, weight, LengthKm\n Köln , \"B\", , 12.5\n# leased\nB, C, , 1200,\n")]
    [InlineData("<b>Links</b>\n" + Clean)]
    [InlineData("{draft}\n" + Clean)]
    [InlineData("3\n2\nKöln,B,12.5\nB,C,1200\n")]
    [InlineData("Köln,B,12.5\nB,C,1200\n")]
    [InlineData("source target km\nKöln B 12,5\nB C 1200\n")]
    public void A_table_reads_the_same_however_it_is_saved(string text)
    {
        Assert.Equal(Expected, Links(ReadNetwork(text)));
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(12000, true)]
    [InlineData(1252, false)]
    public void Any_usual_encoding_is_read(int codePage, bool marked)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        var file = new InputFile("f", encoding.GetBytes(marked ? $"\uFEFF{Clean}" : Clean), Warnings.Add);
        Assert.Equal(Expected, Links(NetworkFile.Read(file, new())));
        Assert.Equal(codePage == 1252, Warnings.Exists(warning => warning.Contains("Windows-1252, which gives 'Köln'", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("Source,Target,km\n\nA,B,12,5\n", "InvalidLink", "f.txt, line 3: the row has more cells")]
    [InlineData("Source,Target,km,Note\nA,B,1,\"two\nlines\"\nB,C,x\n", "InvalidLink", "f.txt, line 4: LengthKm 'x'")]
    [InlineData("Source,Target,km,Note\nA,B,1,\"open\nB,C,2,\n", "InvalidFile", "f.txt, line 2: the quotes")]
    [InlineData("Source;Target;km\nA;B;1.200\n", "InvalidLink", "line 2: LengthKm '1.200' is ambiguous")]
    [InlineData("Sorce,Target,km\nA,B,1\n", "InvalidLink", "Did you mean 'Source' for 'Sorce'?")]
    [InlineData("Source,Target,Length,Distance\nA,B,1,2\n", "InvalidLink", "could both be LengthKm")]
    [InlineData("Source,Target,km\nA,B,-1\n", "InvalidLink", "f.txt, line 2: LengthKm of 'A' to 'B' is -1")]
    [InlineData("Source,Target,km,RmssaVersion\nA,B,1,3\n", "UnsupportedVersion", "newer RmssaTools")]
    [InlineData("Source,Target,km\n", "InvalidNetwork", "f.txt: A network needs at least one link")]
    [InlineData(" \n", "InvalidFile", "f.txt: the file is empty")]
    public void A_fault_is_named_with_its_line(string text, string errorId, string message) => Refuses(() => ReadNetwork(text), errorId, message);

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("\t@x", "'\t@x")]
    [InlineData("'-x", "''-x")]
    [InlineData("'s-Hertogenbosch", "'s-Hertogenbosch")]
    public void The_formula_guard_is_reversible(string name, string cell) =>
        Assert.Equal((cell, name), (FormulaGuard.Apply(name), FormulaGuard.Remove(cell)));
}
