using RmssaTools.Formats.Reports;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Tests.Reports;

internal static class ReportSamples
{
    public const string Script = "</script><script>console.log(1)</script>";
    public const string Image = "<img src=x onerror=\"console.log('2')\">";
    public const string Comment = "<!-- &amp; ${a} `b`";

    /// <summary>Protection, both directions, parallel fibres, existing spectrum and two causes of blocking, with markup in every kind of name.</summary>
    public static Plan Everything { get; } = SolveEverything();

    public static string Render(Plan plan, Findings findings = null) => PlanReport.Render(plan, findings ?? new([], []), CancellationToken.None);

    /// <summary>Rows as Import-Csv gives them. The first line names the columns.</summary>
    public static Table Rows(params string[] lines) =>
        new(lines[0].Split(','), [.. lines.Skip(1).Select((line, index) => new TableRow(index + 1, line.Split(',')))], Assert.Fail) { PointIsDecimal = true };

    private static Plan SolveEverything()
    {
        var network = Network.FromLinks(
            Comment,
            [(Script, Image, 300), (Script, Image, 350), (Image, "C", 400), ("C", Script, 500), ("C", Comment, 200), (Comment, "Far", 9000)],
            options: new() { Cores = 2, Slots = 24, Modulations = [new("<b>fast</b>", 200, 600), new("slow", 100, 3000)] });
        Request[] requests =
        [
            new(Image, Script, "C", 400, bidirectional: true, Protection.Node),
            new("R2", Image, Comment, 200),
            new("R10", Comment, Script, 300),
            new("R3", Script, Image, 1000, protection: Protection.Link),
            new("too far", "C", "Far", 100),
            new(Script, "C", Comment, 5000),
        ];
        return RmssaSolver.Solve(
            new(Script, network, requests), new() { Threads = 1, AllowBlocking = true, Existing = [new([], null, 0, 1), new([0, 4], 1, 2, 5)] });
    }
}
