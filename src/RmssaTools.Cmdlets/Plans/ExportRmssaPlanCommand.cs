using RmssaTools.Formats;
using RmssaTools.Formats.Existing;
using RmssaTools.Formats.Files;
using RmssaTools.Formats.Foreign;
using RmssaTools.Formats.Handoff;

namespace RmssaTools.Cmdlets;

[Cmdlet(VerbsData.Export, "RmssaPlan", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
public sealed class ExportRmssaPlanCommand : DataExportCmdlet
{
    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    public Plan Plan { get; set; } = null!;

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    [ValidateSet("Yaml", "Json", "Csv", "Excel", "Gnpy")]
    public override string? Format { get; set; }

    private protected override object? Target => Plan;

    private protected override void Process() => Export($"Export plan '{Plan.Name}'", Write);

    private void Write(string file)
    {
        bool forExcel = (Format ?? System.IO.Path.GetExtension(file)).ToUpperInvariant() is "EXCEL" or ".XLSX";
        OutputFormat format = ForGnpy || forExcel ? OutputFormat.Json : OutputFormats.Of(file, Format, ".yaml, .json, .csv or .xlsx");
        if (!Force && PlanReplacement.Objection(file, format, Plan) is string objection)
        {
            throw new RmssaException(ErrorIds.FileExists, $"'{file}' is kept, because {objection}. -Force replaces it.");
        }

        if (ForGnpy)
        {
            GnpyServiceWriter.Write(file, Plan, Warn);
            return;
        }

        if (forExcel)
        {
            PlanWorkbook.Write(file, Plan);
            return;
        }

        PlanFile.Write(file, format, Plan);
        foreach (string omission in format == OutputFormat.Csv ? PlanReplacement.LeftOutOfCsv(Plan) : [])
        {
            Warn($"{System.IO.Path.GetFileName(file)}: {omission}");
        }

        if (new FileInfo(file).Length > Limits.FileBytes)
        {
            Warn(Invariant($"'{file}' is written, but is larger than the {Limits.FileBytes:N0} bytes that Import-RmssaPlan reads."));
        }
    }
}
