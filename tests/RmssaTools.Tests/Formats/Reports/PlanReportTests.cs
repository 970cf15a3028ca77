using RmssaTools.Formats.Reports;
using static RmssaTools.Tests.Reports.ReportSamples;

namespace RmssaTools.Tests.Reports;

public class PlanReportTests
{
    [Fact]
    public void No_name_reaches_the_file_as_markup_and_nothing_points_outside_it()
    {
        string html = Render(Everything);

        Assert.All(new[] { Script, "<img", "<!--", "<b>", "://" }, text => Assert.DoesNotContain(text, html, StringComparison.Ordinal));
        Assert.Contains("<h1>&lt;/script&gt;", html, StringComparison.Ordinal);
    }

    [Fact]
    public void A_name_with_half_a_surrogate_pair_is_written_with_a_replacement()
    {
        var network = Network.FromLinks("n", [("a\ud800", "b", 1)]);

        string html = Render(RmssaSolver.Solve(new("\udc00", network, [new("\ud800", "a\ud800", "b", 1)])));

        Assert.DoesNotContain(html, char.IsSurrogate);
    }

    [Fact]
    public void A_false_claim_gets_no_report() =>
        Assert.Equal("InvalidPlan", Assert.Throws<RmssaException>(() => Render(Everything with { Status = PlanStatus.Optimal })).ErrorId);

    [Theory]
    [InlineData("N6S9-50-seed1", "N6S9-50-seed1.html")]
    [InlineData("../../etc/passwd", "etc-passwd.html")]
    [InlineData(@"C:\a <b>|[c]*?", "C-a-b-c.html")]
    [InlineData("~ Zürich 東京", "Zürich-東京.html")]
    [InlineData("nul", "report-nul.html")]
    [InlineData("..", "report.html")]
    public void A_file_name_is_safe_on_every_platform(string plan, string file) => Assert.Equal(file, new ReportFileNames().Next(plan));

    [Fact]
    public void File_names_stay_short_and_distinct()
    {
        var names = new ReportFileNames();

        Assert.Equal(["a.html", "a-2.html", "A-3.html"], new[] { "a", "a-2", "A" }.Select(names.Next));
        Assert.Equal(69, names.Next(new('x', 1000)).Length);
    }
}
