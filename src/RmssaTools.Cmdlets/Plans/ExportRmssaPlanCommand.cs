using RmssaTools.Formats;
using RmssaTools.Formats.Files;

namespace RmssaTools.Cmdlets;

[Cmdlet(VerbsData.Export, "RmssaPlan", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
public sealed class ExportRmssaPlanCommand : DataExportCmdlet
{
    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    public Plan Plan { get; set; } = null!;

    private protected override object? Target => Plan;

    private protected override void Process()
    {
        Export($"Export plan '{Plan.Name}'", file =>
        {
            PlanFile.Write(file, OutputFormats.Of(file, Format), Plan);
            if (new FileInfo(file).Length > Limits.FileBytes)
            {
                Warn(Invariant($"'{file}' is written, but is larger than the {Limits.FileBytes:N0} bytes that Import-RmssaPlan reads."));
            }
        });
    }
}
