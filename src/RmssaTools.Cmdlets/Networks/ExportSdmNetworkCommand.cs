using RmssaTools.Formats;
using RmssaTools.Formats.Files;
using RmssaTools.Formats.Foreign;

namespace RmssaTools.Cmdlets;

[Cmdlet(VerbsData.Export, "SdmNetwork", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
public sealed class ExportSdmNetworkCommand : DataExportCmdlet
{
    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    public Network Network { get; set; } = null!;

    [Parameter]
    [ValidateSet("Yaml", "Json", "Csv", "Gnpy")]
    public override string? Format { get; set; }

    private protected override object? Target => Network;

    private protected override void Process() => Export(
        $"Export network '{Network.Name}'",
        ForGnpy ? file => GnpyTopologyWriter.Write(file, Network, Warn) : file => NetworkFile.Write(file, OutputFormats.Of(file, Format), Network));
}
