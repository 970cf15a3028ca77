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
        foreach (PSObject item in RowCollector.Flatten(Plan))
        {
            if (item.BaseObject is Plan || item.TypeNames.Contains($"Deserialized.{typeof(Plan).FullName}"))
            {
                Attempt(() => WritePlan(item.BaseObject as Plan ?? new Snapshot(item).ToPlan()), item);
                continue;
            }

            string path = ParameterSetName switch { Named => "", nameof(LiteralPath) => LiteralPath, _ => Path };
            rowsByPath.TryAdd(path, new(nameof(Plan), ErrorIds.InvalidOption, Warn));
            rowsByPath[path].Add(new[] { item });
        }
    }

    private protected override void End()
    {
        foreach ((string path, RowCollector rows) in rowsByPath)
        {
            Path = LiteralPath = path;
            Attempt(() => WriteCharts(rows.ToTable()), path);
        }
    }

    private void WritePlan(Plan plan) => Write(plan.Name, cancellation => PlanReport.Render(plan, new(FailureImpact ?? [], Change ?? []), cancellation));

    private void WriteCharts(Table rows)
    {
        if (FailureImpact is not null || Change is not null || rows.Columns.Any(IsOfFindings))
        {
            throw new RmssaException(
                ErrorIds.InvalidOption,
                "A report takes plans, and shows their failures, changes and moves with them: $plan | Export-RmssaReport -FailureImpact $rows -Change $rows.");
        }

        var report = new ChartReport(rows);
        Write(report.Name, _ => report.Render());
    }

    private static bool IsOfFindings(string column) => column is nameof(RmssaTools.FailureImpact.Failure) or nameof(PlanChange.Change) or nameof(Move.Step);

    private void Write(string name, Func<CancellationToken, string> render)
    {
        Path = ParameterSetName == Named ? names.Next(name) : Path;
        Export($"Export a report on '{name}'", file =>
        {
            string page = Run(render);
            AtomicFile.Write(file, writer => writer.Write(page));
            if (ParameterSetName == Named)
            {
                WriteObject(InvokeProvider.Item.Get([file], force: true, literalPath: true), enumerateCollection: true);
            }
        });
    }
}
