using System.Globalization;
using RmssaTools.Formats.Reports;
using static RmssaTools.Tests.Reports.ReportSamples;

namespace RmssaTools.Tests.Reports;

public class BrowserTests(Chromium chromium) : IClassFixture<Chromium>
{
    // The window position of the first run of pixels of one colour in the spectrum.
    private const string FindColor = """
        rgb => {
          const canvas = document.querySelector('#spectrum canvas');
          const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
          copy.drawImage(canvas, 0, 0);
          const { data, width } = copy.getImageData(0, 0, canvas.width, canvas.height);
          const matches = pixel => rgb.every((value, channel) => data[4 * pixel + channel] === value);
          const pixel = Array.from({ length: data.length / 4 }).findIndex((_, at) => [0, 4, width, 2 * width].every(step => matches(at + step)));
          const { left, top } = canvas.getBoundingClientRect();
          return [left + pixel % width + 2, top + Math.floor(pixel / width) + 1];
        }
        """;

    [Fact]
    public async Task A_plan_with_every_feature_shows_its_names_as_text_with_no_error_and_no_request()
    {
        ReportTab tab = await chromium.Open(Render(Everything));

        Assert.Equal([Script, "Partial", Everything.Explanation], await tab.Texts("h1, .status, #result .lead"));
        Assert.Equal(Everything.TrafficSet.Network.Nodes, await tab.Texts("#map .node title"));
        Assert.Equal(Everything.Lightpaths.Select(path => string.Join(" → ", path.Path)), await tab.Column("#lightpaths", "Route"));
        Assert.Equal(["BeyondReach", "NoSpectrum"], (await tab.Column("#blocked", "Reason")).Order());
        Assert.Equal(Everything.Stages.Select(stage => stage.Name), await tab.Column("#stages", "Stage"));
        Assert.Superset(new HashSet<string> { "<b>fast</b>", "Backup", "Existing" }, (await tab.Texts("#spectrum-legend li")).ToHashSet());
        Assert.Equal(LinkLoads.Of(Everything).Where(load => load.Bottleneck).Select(load => load.Link), await tab.LinksOnMap("bottleneck"));
        Assert.Empty(await tab.Texts("img, b"));

        // Parallel fibres and the two directions of each are lines of their own.
        string[] lines = await tab.Page.EvaluateExpressionAsync<string[]>("[...document.querySelectorAll('.fiber')].map(line => line.getAttribute('d'))");
        Assert.Equal(12, lines.Distinct().Count());
        await tab.Page.PdfDataAsync();
        Assert.NotEmpty(await tab.Texts("#spectrum-sheets canvas"));
        Assert.Empty(tab.Faults);
    }

    [Fact]
    public async Task The_tab_notices_a_request_and_an_error()
    {
        ReportTab tab = await chromium.Open("<!DOCTYPE html><img src='missing.png'><script>throw new Error('broken')</script>");

        Assert.Superset(new HashSet<string> { "Request", "Error" }, tab.Faults.Select(fault => fault.Split(':')[0]).ToHashSet());
    }

    [Fact]
    public async Task The_policy_stops_a_script_that_gets_into_the_page()
    {
        ReportTab tab = await chromium.Open(Render(Everything).Replace("<main>", "<main><script>document.title = 'ran'</script>", StringComparison.Ordinal));

        Assert.Equal(Script, await tab.Page.GetTitleAsync());
        Assert.Contains("Content Security Policy", Assert.Single(tab.Faults), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Pointing_at_the_spectrum_lights_up_the_route_of_the_lightpath_there()
    {
        ReportTab tab = await chromium.Open(Render(Everything));

        await PointAt(tab, [0x00, 0x72, 0xb2]);
        Lightpath pointed = await LightpathInTip(tab);
        Assert.Equal("<b>fast</b>", pointed.Modulation);
        Assert.Equal(pointed.Links.Order(), await tab.LinksOnMap("lit"));
        Assert.Equal(
            Everything.Lightpaths.Where(path => path.RequestId == pointed.RequestId).SelectMany(path => path.Links).Except(pointed.Links).Order(),
            await tab.LinksOnMap("related"));

        await PointAt(tab, [0xa9, 0xb0, 0xb8]);
        Assert.Equal("Existing spectrum", (await tab.Texts("#tip p"))[0]);
        Assert.Empty(await tab.LinksOnMap("lit"));
        Assert.Empty(tab.Faults);
    }

    [Fact]
    public async Task The_keyboard_walks_the_spectrum_and_keeps_a_lightpath()
    {
        ReportTab tab = await chromium.Open(Render(Everything));
        await tab.Page.FocusAsync("#spectrum");

        HashSet<Lightpath> visited = [];
        for (int press = 0; press < 6; press++)
        {
            await tab.Page.Keyboard.PressAsync("ArrowDown");
            visited.Add(await LightpathInTip(tab));
        }

        Lightpath last = await LightpathInTip(tab);
        await tab.Page.Keyboard.PressAsync("Enter");
        await tab.Page.FocusAsync("#map");
        Assert.True(visited.Count > 1);
        Assert.Equal(last.Links.Order(), await tab.LinksOnMap("lit"));
        Assert.Equal([last.RequestId], (await tab.Column("#lightpaths", "Request")).Distinct());

        await tab.Page.Keyboard.PressAsync("Escape");
        Assert.Empty(await tab.LinksOnMap("lit"));
        Assert.Equal(Everything.Lightpaths.Count, (await tab.Column("#lightpaths", "Request")).Length);
        Assert.Empty(tab.Faults);
    }

    [Fact]
    public async Task The_lightpath_table_sorts_and_filters()
    {
        ReportTab tab = await chromium.Open(Render(Everything));
        string[] rising = [.. Everything.Lightpaths.Select(path => path.Gbps).Order().Select(gbps => gbps.ToString("N0", CultureInfo.InvariantCulture))];

        await tab.Page.ClickAsync("#lightpaths th:nth-child(4) button");
        Assert.Equal(rising, await tab.Column("#lightpaths", "Gb/s"));
        await tab.Page.ClickAsync("#lightpaths th:nth-child(4) button");
        Assert.Equal(rising.Reverse(), await tab.Column("#lightpaths", "Gb/s"));

        await tab.Page.SelectAsync("#lightpaths select[aria-label=Role]", "Backup");
        Assert.Equal(["R3", Image, Image], await tab.Column("#lightpaths", "Request"));
        await tab.Page.TypeAsync("#lightpaths input", "r3 BACK");
        Assert.Equal(["R3"], await tab.Column("#lightpaths", "Request"));
        Assert.Empty(tab.Faults);
    }

    [Fact]
    public async Task A_large_plan_is_paged_and_a_link_narrows_it()
    {
        TrafficSet traffic = new TrafficPattern(300).Draw(Network.FromTopology("CORONET", new() { Cores = 19, Slots = 1280 }), seed: 1);
        Plan plan = RmssaSolver.Solve(traffic, new() { Algorithm = Algorithm.FirstFitGreedy, AllowBlocking = true, TimeLimitSeconds = 20 });
        ReportTab tab = await chromium.Open(Render(plan));

        await tab.Page.ClickAsync("#lightpaths .pager button:last-child");
        Assert.Equal(plan.Lightpaths.Skip(20).Take(20).Select(path => path.RequestId), await tab.Column("#lightpaths", "Request"));

        await tab.Page.ClickAsync("#links tbody tr");
        int link = Assert.Single(await tab.LinksOnMap("lit"));
        Assert.Equal(
            plan.Lightpaths.Where(path => path.Links.Contains(link)).Take(20).Select(path => path.RequestId), await tab.Column("#lightpaths", "Request"));

        int named = (await tab.Texts("#map text:not(.crowded)")).Length;
        await tab.Page.ClickAsync("#map-in");
        await tab.Page.ClickAsync("#spectrum-in");
        Assert.NotEqual(named, (await tab.Texts("#map text:not(.crowded)")).Length);
        Assert.True(await tab.Page.EvaluateExpressionAsync<bool>("(box => box.scrollWidth > 1.5 * box.clientWidth)(document.getElementById('spectrum'))"));
        Assert.Empty(tab.Faults);
    }

    [Theory]
    [InlineData(0, "Optimal")]
    [InlineData(100_000, "Infeasible")]
    public async Task A_plan_with_no_lightpaths_shows_the_map_and_no_empty_chart(double gbps, string status)
    {
        Plan plan = RmssaSolver.Solve(new("none", Network.FromTopology("N6S9"), gbps > 0 ? [new Request("1", "0", "5", gbps)] : []));
        ReportTab tab = await chromium.Open(Render(plan));

        Assert.Equal([status], await tab.Texts(".status"));
        Assert.Equal(6, (await tab.Texts("#map .node")).Length);
        Assert.Equal(2, (await tab.Texts("#spectrum-section[hidden], #lightpaths[hidden]")).Length);
        Assert.Empty(tab.Faults);
    }

    [Fact]
    public async Task The_chart_page_draws_bars_to_scale_and_a_box_for_each_cell()
    {
        ReportTab tab = await chromium.Open(new ChartReport(Rows(
            "Network,Count,Algorithm,Status,MaxSlotIndex,LowerBound,Seconds",
            $"{Image},50,{Script},Optimal,20,20,0.01",
            $"{Image},50,{Script},Feasible,40,30,0.03",
            $"{Image},100,{Script},Optimal,60,60,2")).Render());

        double[] bars = await tab.Page.EvaluateExpressionAsync<double[]>(
            "[...document.querySelectorAll('figure:first-child .solid')].map(bar => bar.getBBox().height)");
        Assert.Equal(2, bars[1] / bars[0], tolerance: 0.01);
        Assert.Equal(2, (await tab.Texts(".box")).Length);
        Assert.Equal([Script], await tab.Texts(".legend li"));
        Assert.Equal([$"{Image} · 3 runs"], await tab.Texts("header p"));
        Assert.Empty(tab.Faults);
    }

    private static async Task PointAt(ReportTab tab, int[] rgb)
    {
        await tab.Page.Mouse.MoveAsync(0, 0);
        decimal[] position = await tab.Page.EvaluateFunctionAsync<decimal[]>(FindColor, rgb);
        await tab.Page.Mouse.MoveAsync(position[0], position[1]);
    }

    private static async Task<Lightpath> LightpathInTip(ReportTab tab)
    {
        string[] tip = await tab.Texts("#tip:not([hidden]) p");
        return Assert.Single(Everything.Lightpaths, path => tip[0].StartsWith($"Request {path.RequestId}:", StringComparison.Ordinal)
            && tip[0].Contains("backup", StringComparison.Ordinal) == (path.Role == LightpathRole.Backup)
            && tip[1] == string.Join(" → ", path.Path)
            && tip[3].StartsWith($"Group {path.Group}, slots {path.FirstSlot}–{path.LastSlot},", StringComparison.Ordinal));
    }
}
