using RmssaTools.Formats;
using RmssaTools.Formats.Files;

namespace RmssaTools.Cmdlets;

[Cmdlet(VerbsData.Export, "SdmNetwork", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
public sealed class ExportSdmNetworkCommand : DataExportCmdlet
{
    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    public Network Network { get; set; } = null!;

    private protected override object? Target => Network;

    private protected override void Process() =>
        Export($"Export network '{Network.Name}'", file => NetworkFile.Write(file, OutputFormats.Of(file, Format), Network));
}
