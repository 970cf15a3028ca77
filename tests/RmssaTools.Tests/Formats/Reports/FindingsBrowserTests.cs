using System.Globalization;
using RmssaTools.Formats.Reports;
using RmssaTools.Operations;
using static RmssaTools.Tests.Reports.ReportSamples;

namespace RmssaTools.Tests.Reports;

public class FindingsBrowserTests(Chromium chromium) : IClassFixture<Chromium>
{
    private const string Mode = "<b>mode</b>";
    private const string Duct = "<i>duct</i>";

    // A ring of four with a spur. Two links of the ring are beyond reach, so the far corner needs a regenerator.
    private static readonly Network Ring = new(
        Comment,
        LinkRow.BothWays([Row(Script, Image, Duct), Row(Image, "C"), Row("C", "D"), Row("D", Script), Row("C", Comment)]),
        new() { Cores = 1, Slots = 40, Modulations = [new(Mode, 100, 500) { RequiredGsnrDb = 15, Cost = 2.5 }] });

    private static readonly Request[] Requests =
    [
        new(Script, Script, Image, 200),
        new(Image, Script, Image, 100, bidirectional: true, Protection.Link),
        new("far", Image, Comment, 100),
    ];

    private static readonly Plan Live = Solve(Requests);

    private static Job Job => new(new() { Threads = 1 }, TestContext.Current.CancellationToken);

    [Fact]
    public async Task Regenerators_equipment_margins_and_latency_are_shown()
    {
        ReportTab tab = await chromium.Open(Render(Live));

        // The backup goes round the ring by way of D and C, and the spur is regenerated at C too.
        Assert.Equal(["C ×2", "D ×1"], (await tab.Texts("#map .node:has(.regenerator) text")).Order());
        Assert.Contains("Regenerators", await tab.Texts("#map-legend li"));
        Assert.Equal(Live.Lightpaths.Select(path => Fixed(path.LatencyMs)), await tab.Column("#lightpaths", "Latency ms"));
        Assert.All(await tab.Column("#lightpaths", "Margin dB"), margin => Assert.Equal("5.00", margin));
        Assert.Equal(EquipmentCount.Of(Live).Select(row => row.Node), await tab.Column("#equipment", "Node"));
        Assert.Equal([Mode], (await tab.Column("#equipment", "Modulation")).Distinct());
        Assert.Equal(["16 transceivers, which cost 40"], await tab.Texts("#equipment h2 .note"));
        Assert.Contains(Duct, await tab.Column("#links", "Name"));
        Assert.Equal(4, (await tab.Texts("#failures[hidden], #hits[hidden], #changes[hidden], #moves[hidden]")).Length);
        await tab.Page.HoverAsync("#equipment tbody tr");
        await AssertClean(tab);
    }

    [Fact]
    public async Task The_gap_is_on_what_was_asked_for()
    {
        ReportTab cheapest = await chromium.Open(Render(Solve(Requests, PlanObjective.Cost)));
        ReportTab partial = await chromium.Open(Render(Everything));

        Assert.Contains("Gap0%in cost", await cheapest.Texts(".figures div"));
        Assert.DoesNotContain("Lower bound", await cheapest.Texts(".figures dt"));
        Assert.Contains("Gap in Gb/s0%at most 1,900 fit", await partial.Texts(".figures div"));
    }

    [Fact]
    public async Task A_failure_shows_its_cut_and_what_is_lost_protected_and_restored()
    {
        FailureImpact[] failures = [.. FailureStudy.Of(Live, [FailureKind.Link, FailureKind.Node], restore: true, Job)];
        FailureImpact duct = failures.Single(failure => failure.Failure == Duct);
        ReportTab tab = await chromium.Open(Render(Live, new(failures, [])));

        Assert.Equal(failures.Select(row => row.LostGbps).OrderDescending().Select(Whole), await tab.Column("#failures", "Lost Gb/s"));
        Assert.Contains("Lost", await tab.Column("#hits", "Outcome"));

        await tab.Page.TypeAsync("#failures input", "duct");
        await tab.Page.ClickAsync("#failures tbody tr");
        Assert.Equal(duct.Links.Order(), await tab.LinksOnMap("cut"));
        Assert.Equal(duct.Restoration.SelectMany(path => path.Links).Order(), await tab.LinksOnMap("lit"));
        Assert.Equal([Script, Image], await tab.Column("#hits", "Request"));
        Assert.Equal(["Restored", "Protected"], await tab.Column("#hits", "Outcome"));
        Assert.Equal([$"{Script} → D → C → {Image}"], (await tab.Column("#hits", "Route after")).Distinct());

        await tab.Page.ClickAsync("#hits tbody tr");
        Assert.Equal($"Was {Script} → {Image}", (await tab.Texts("#tip p"))[1]);
        Assert.Equal([Script], await tab.Column("#lightpaths", "Request"));
        await AssertClean(tab);
    }

    [Fact]
    public async Task Changes_and_moves_are_listed_and_lit()
    {
        Plan before = Solve([new("gone", Script, "D", 100), new(Image, Script, Image, 100) { Via = ["C"] }]);
        Plan after = Solve([new(Image, Script, Image, 100), new(Comment, "C", "D", 100)]);
        Lightpath moved = after.Lightpaths[0];
        ReportTab tab = await chromium.Open(Render(after with { Moves = new([new(1, moved)]) }, new([], PlanComparison.Of(before, after))));

        Assert.Equal(["gone", Image, Comment], await tab.Column("#changes", "Request"));
        Assert.Equal(["Removed", "Rerouted", "Added"], await tab.Column("#changes", "Change"));
        await tab.Page.ClickAsync("#changes tbody tr:nth-child(2)");
        Assert.Equal(moved.Links, await tab.LinksOnMap("lit"));
        Assert.Equal(before.Lightpaths.Where(path => path.RequestId == Image).SelectMany(path => path.Links).Order(), await tab.LinksOnMap("related"));

        await tab.Page.ClickAsync("#moves tbody tr");
        Assert.Equal([$"{Script} → {Image}"], await tab.Column("#moves", "New route"));
        Assert.Equal(moved.Links, await tab.LinksOnMap("lit"));
        await AssertClean(tab);
    }

    [Fact]
    public void Rows_about_another_state_of_the_network_are_refused()
    {
        Plan thinned = Solve(Requests[1..]);
        Findings[] foreign = [new([.. FailureStudy.Of(Live, [FailureKind.Link], restore: false, Job)], []), new([], PlanComparison.Of(thinned, Live))];

        Assert.All(foreign, findings => Assert.Equal("InvalidOption", Assert.Throws<RmssaException>(() => Render(thinned, findings)).ErrorId));
    }

    private static LinkRow Row(string source, string target, string name = null) => new(source, target, 400, "Row") { Plant = new(name, null, null, 20, null) };

    private static Plan Solve(Request[] requests, PlanObjective objective = PlanObjective.Spectrum) =>
        RmssaSolver.Solve(new(Script, Ring, requests), new() { Threads = 1, RegenerateAt = ["*"], Objective = objective });

    private static string Fixed(double value) => value.ToString("0.00", CultureInfo.InvariantCulture);

    private static string Whole(double value) => value.ToString("N0", CultureInfo.InvariantCulture);

    private static async Task AssertClean(ReportTab tab)
    {
        await tab.Page.PdfDataAsync();
        Assert.Empty(await tab.Texts("img, b, i"));
        Assert.Empty(tab.Faults);
    }
}
