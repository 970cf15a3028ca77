using RmssaTools.Formats.Files;
using RmssaTools.Formats.Reports;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Cmdlets;

[Cmdlet(VerbsData.Export, "RmssaReport", DefaultParameterSetName = Named, SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportRmssaReportCommand : ExportCmdlet
{
    /// <summary>With no path, each file is named after what it shows.</summary>
    private const string Named = nameof(Named);

    private readonly ReportFileNames names = new();

    // Rows that are bound for one path make one page. A script block for -Path may send them to several.
    private readonly OrderedDictionary<string, RowCollector> rowsByPath = [];

    // Piped failures and changes, which make one page for each plan that they are about.
    private readonly List<(string Path, Plan Plan, object Row)> findings = [];

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [Alias("InputObject")]
    public PSObject[] Plan { get; set; } = [];

    [Parameter]
    public FailureImpact[]? FailureImpact { get; set; }

    [Parameter]
    [Alias("Comparison")]
    public PlanChange[]? Change { get; set; }

    private protected override void Process()
    {
        string path = ParameterSetName switch { Named => "", nameof(LiteralPath) => LiteralPath, _ => Path };
        foreach (PSObject item in RowCollector.Flatten(Plan))
        {
            if (item.BaseObject is Plan || SnapshotConverter.IsSnapshotOf(item, typeof(Plan)))
            {
                Attempt(() => WritePlan(item.BaseObject as Plan ?? new Snapshot(item).ToPlan(), []), item);
            }
            else if (PlanOf(item.BaseObject) is Plan subject)
            {
                findings.Add((path, subject, item.BaseObject));
            }
            else
            {
                rowsByPath.TryAdd(path, new(nameof(Plan), ErrorIds.InvalidOption, Warn));
                rowsByPath[path].Add(new[] { item });
            }
        }
    }

    private protected override void End()
    {
        foreach (var page in findings.GroupBy(finding => (finding.Path, finding.Plan), finding => finding.Row))
        {
            Path = LiteralPath = page.Key.Path;
            Attempt(() => WritePlan(page.Key.Plan, [.. page]), page.Key.Plan);
        }

        foreach ((string path, RowCollector rows) in rowsByPath)
        {
            Path = LiteralPath = path;
            Attempt(() => WriteCharts(rows.ToTable()), path);
        }
    }

    private static Plan? PlanOf(object row) => (row as FailureImpact)?.Plan ?? (row as PlanChange)?.Plan;

    private static bool IsOfFindings(string column) => column is nameof(RmssaTools.FailureImpact.Failure) or nameof(PlanChange.Change) or nameof(Move.Step);

    private void WritePlan(Plan plan, object[] piped)
    {
        var shown = new Findings([.. FailureImpact ?? [], .. piped.OfType<FailureImpact>()], [.. Change ?? [], .. piped.OfType<PlanChange>()]);
        Write(plan.Name, cancellation => PlanReport.Render(plan, shown, cancellation));
    }

    private void WriteCharts(Table rows)
    {
        if (FailureImpact is not null || Change is not null || rows.Columns.Any(IsOfFindings))
        {
            throw new RmssaException(
                ErrorIds.InvalidOption,
                "A report takes plans. Moves are shown with their plan, and failures and changes as their cmdlets give them, not from a file or a job.");
        }

        var report = new ChartReport(rows);
        Write(report.Name, _ => report.Render());
    }

    private void Write(string name, Func<CancellationToken, string> render)
    {
        Path = ParameterSetName == Named ? names.Next(name) : Path;
        Export($"Export a report on '{name}'", file =>
        {
            if (System.IO.Path.GetExtension(file).ToLowerInvariant() is not ("" or ".html" or ".htm"))
            {
                Warn($"'{System.IO.Path.GetFileName(file)}' is written as HTML, whatever its ending. Name it .html, so that a browser opens it.");
            }

            string page = Run(render);
            AtomicFile.Write(file, writer => writer.Write(page));
            if (ParameterSetName == Named)
            {
                WriteObject(InvokeProvider.Item.Get([file], force: true, literalPath: true), enumerateCollection: true);
            }
        });
    }
}
