using System.Collections.Concurrent;
using PuppeteerSharp;

namespace RmssaTools.Tests.Reports;

/// <summary>A report in a browser tab, with everything that it did which a self-contained page must not.</summary>
internal sealed record ReportTab(IPage Page, ConcurrentQueue<string> Faults)
{
    public Task<string[]> Texts(string selector) =>
        Page.EvaluateFunctionAsync<string[]>("selector => [...document.querySelectorAll(selector)].map(element => element.textContent)", selector);

    /// <summary>The cells under one heading of the table in a section.</summary>
    public async Task<string[]> Column(string section, string title) =>
        await Texts($"{section} td:nth-child({Array.IndexOf(await Texts($"{section} th"), title) + 1})");

    /// <summary>The ids of the map's links that have a class, in rising order.</summary>
    public Task<int[]> LinksOnMap(string className) => Page.EvaluateFunctionAsync<int[]>(
        "name => [...document.querySelectorAll(`#map .link.${name}`)].map(link => Number(link.dataset.id)).sort((a, b) => a - b)", className);

    /// <summary>Lets resize observers and scroll events run.</summary>
    public Task Settle() => Page.EvaluateExpressionAsync("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
}

/// <summary>One headless Chromium for a class of tests. It is the one on PATH; none is ever downloaded.</summary>
public sealed class Chromium : IAsyncLifetime
{
    // A loaded machine may take long to start a browser.
    private const int PatienceMilliseconds = 120_000;

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("rmssa-report-");
    private IBrowser browser;

    public async ValueTask InitializeAsync()
    {
        string executable = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Select(directory => Path.Combine(directory, OperatingSystem.IsWindows() ? "chromium.exe" : "chromium"))
            .FirstOrDefault(File.Exists);
        string[] offline =
            ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync"];
        browser = executable is null ? null : await Puppeteer.LaunchAsync(new()
        {
            ExecutablePath = executable,
            Timeout = PatienceMilliseconds,

            // Chromium refuses to run as root with its sandbox on.
            Args = Environment.IsPrivilegedProcess ? [.. offline, "--no-sandbox"] : offline,
            DefaultViewport = new() { Width = 1400, Height = 1000 },
        });
    }

    public async ValueTask DisposeAsync()
    {
        if (browser is not null)
        {
            await browser.DisposeAsync();
        }

        folder.Delete(recursive: true);
    }

    internal async Task<ReportTab> Open(string html)
    {
        Assert.SkipWhen(browser is null, "There is no chromium on PATH, so reports are not tested in a browser.");
        string file = Path.Combine(folder.FullName, $"{Guid.NewGuid()}.html");
        await File.WriteAllTextAsync(file, html);
        var tab = new ReportTab(await browser.NewPageAsync(), []);
        tab.Page.Console += (_, logged) => tab.Faults.Enqueue($"Console: {logged.Message.Text}");
        tab.Page.PageError += (_, error) => tab.Faults.Enqueue($"Error: {error.Message}");
        tab.Page.Request += (_, sent) =>
        {
            if (!sent.Request.IsNavigationRequest || !sent.Request.Url.EndsWith(Path.GetFileName(file), StringComparison.Ordinal))
            {
                tab.Faults.Enqueue($"Request: {sent.Request.Url}");
            }
        };
        await tab.Page.GoToAsync(new Uri(file).AbsoluteUri, PatienceMilliseconds);
        await tab.Settle();
        return tab;
    }
}
