using System.IO.Compression;
using RmssaTools.Formats;
using RmssaTools.Formats.Existing;
using RmssaTools.Formats.Files;
using RmssaTools.Formats.Handoff;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Tests.Formats;

public sealed class PlanWorkbookTests : Reading, IDisposable
{
    private static readonly string[] Ids = ["=1+1", "007", "1-2", "@SUM(A1)", "<b>&\"x\"</b>", "_x0041_", "bell\a", "TRUE"];

    private readonly ScratchFolder folder = new();
    private readonly Plan plan;
    private readonly InputFile file;

    public PlanWorkbookTests()
    {
        Request[] requests = [.. Ids.Select(id => new Request(id, "A", "Köln", 100.5) { MaxHops = 2 }), new("huge", "A", "B", 1e6)];
        plan = RmssaSolver.Solve(new("odd", Triangle, requests), new() { AllowBlocking = true, Existing = [new([], null, 0, 1)] });
        PlanWorkbook.Write(folder["plan.xlsx"], plan);
        file = InputFile.Open(folder["plan.xlsx"], Warnings.Add);
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Text_stays_text_and_numbers_stay_numbers()
    {
        Assert.Equal([.. Ids, "huge"], Rows("Services").Select(row => row[0]));
        Assert.Equal([100.5, false], Rows("Services")[0].Cells[3..5]);
        Assert.Equal(["huge", "A", "B", 1e6, "NoSpectrum"], Rows("Blocked").Single().Cells[..5]);
        Assert.Equal(plan.Cost, Rows("Equipment").Sum(row => (double)row[4]));

        using var zip = new ZipArchive(new MemoryStream(file.Bytes));
        Assert.All(zip.Entries, entry => Assert.DoesNotContain("<f>", new StreamReader(entry.Open()).ReadToEnd(), StringComparison.Ordinal));
    }

    [Fact]
    public void Its_services_lightpaths_and_spectrum_can_be_read_again()
    {
        var lit = new ExistingSources(Warnings.Add);
        lit.Add(file);

        Assert.Equal(plan.TrafficSet.Requests, TrafficFile.Read(file, Triangle, sheet: "Services").Single().Requests);
        Assert.Equal(plan.Lightpaths, PlanFile.ReadLightpaths(file, plan.TrafficSet));
        Assert.Equal(plan.Lightpaths.Count + plan.Existing.Count, lit.On(Triangle).Count);
        Assert.Empty(Warnings);
    }

    [Fact]
    public void Lightpaths_are_read_from_every_sheet_that_lists_them()
    {
        Sheet Part(string name, IEnumerable<Lightpath> lightpaths) => Sheet.Of(name, lightpaths, PlanFile.ColumnsOf(plan));
        Sheet reserved = new("Reserved", ["FirstSlot", "LastSlot"], [[0, 1]]);
        WorkbookWriter.Write(folder["parts.xlsx"], [reserved, Part("North", plan.Lightpaths.Take(3)), Part("South", plan.Lightpaths.Skip(3))]);

        List<Lightpath> read = PlanFile.ReadLightpaths(InputFile.Open(folder["parts.xlsx"], Warnings.Add), plan.TrafficSet);
        Assert.Equal(plan.Lightpaths, read);
    }

    [Theory]
    [InlineData(PlanObjective.Cost, 2.0)]
    [InlineData(PlanObjective.Spectrum, null)]
    public void The_summary_has_the_bound_on_the_cost(PlanObjective objective, double? bound)
    {
        PlanWorkbook.Write(folder["one.xlsx"], RmssaSolver.Solve(new("one", Triangle, [new("r", "A", "B", 10)]), new() { Objective = objective }));
        Table summary = Workbook.Read(InputFile.Open(folder["one.xlsx"], Warnings.Add), "Summary")[0];

        Assert.Equal(bound, summary.Rows.Single(row => row[0] is "CostBound")[1] as double?);
    }

    private TableRow[] Rows(string sheet) => [.. Workbook.Read(file, sheet)[0].Rows.Skip(1)];
}
