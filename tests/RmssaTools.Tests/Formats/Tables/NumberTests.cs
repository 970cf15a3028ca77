using System.Globalization;
using RmssaTools.Formats.Tables;
using static RmssaTools.Tests.Core.Errors;

namespace RmssaTools.Tests.Formats;

public sealed class NumberTests : Reading
{
    [Theory]
    [InlineData("400G", 400)]
    [InlineData("100 GbE", 100)]
    [InlineData("1.1 Tbps", 1100)]
    [InlineData("1,2 Tb/s", 1200)]
    [InlineData("2500 Mbit/s", 2.5)]
    [InlineData("4E+11 bit/s", 400)]
    [InlineData("1.234,5", 1234.5)]
    [InlineData("1,234.5", 1234.5)]
    [InlineData("1\u00A0234,5", 1234.5)]
    [InlineData("1'234", 1234)]
    [InlineData("0,125", 0.125)]
    [InlineData("\uFF14\uFF10\uFF10", 400)]
    public void A_rate_is_read_in_any_spelling(string cell, double gbps) => Assert.Equal(gbps, Rates('.', cell)[0]);

    [Theory]
    [InlineData("1,200", "12,5", 1.2)]
    [InlineData("1,200", "12.5", 1200)]
    [InlineData("1.200", "12,5", 1200)]
    [InlineData("1.200", "12.5", 1.2)]
    public void The_other_numbers_settle_a_mark(string cell, string other, double gbps) => Assert.Equal(gbps, Rates('.', cell, other)[0]);

    [Theory]
    [InlineData('.', "1,234")]
    [InlineData(',', "1.234")]
    [InlineData('.', "1.200")]
    [InlineData(',', "1,200")]
    public void An_ambiguous_number_is_an_error(char likely, string cell) =>
        Refuses(() => Rates(likely, "600", cell), "InvalidRequest", $"Row 2: Gbps '{cell}' is ambiguous");

    [Fact]
    public void The_likely_mark_is_never_taken_silently()
    {
        Assert.Equal(1.234, Rates(',', "1,234")[0]);
        Warned("read as a decimal mark");
    }

    [Theory]
    [InlineData("about 5")]
    [InlineData("5 km")]
    [InlineData("1,23,4")]
    [InlineData("NaN")]
    [InlineData("#DIV/0!")]
    public void Other_text_is_no_number(string cell) => Refuses(() => Rates('.', cell), "InvalidRequest", $"Row 1: Gbps '{cell}' is not a number");

    [Fact]
    public void What_any_culture_prints_is_read_back()
    {
        foreach (CultureInfo culture in CultureInfo.GetCultures(CultureTypes.AllCultures))
        {
            Assert.Equal(-1234.5, NumberText.Parse((-1234.5).ToString(culture)).Value);
        }
    }

    private double[] Rates(char likely, params string[] cells)
    {
        TableRow[] rows = [.. cells.Select((cell, index) => new TableRow(index + 1, ["A", "B", cell]))];
        var table = new Table(["Source", "Destination", "Gbps"], rows, Warnings.Add) { LikelyDecimalMark = likely };
        return [.. RequestRows.Read(table, Triangle, "set")[0].Requests.Select(request => request.Gbps)];
    }
}
