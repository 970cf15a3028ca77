using RmssaTools.Formats;
using RmssaTools.Formats.Files;

namespace RmssaTools.Cmdlets;

[Cmdlet(VerbsData.Import, "TrafficSet", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(TrafficSet))]
public sealed class ImportTrafficSetCommand : ImportCmdlet
{
    [Parameter(Mandatory = true, Position = 1, ValueFromPipeline = true)]
    public Network Network { get; set; } = null!;

    [Parameter]
    public double? Scale { get; set; }

    [Parameter]
    [ValidateSet("Auto", "Yaml", "Json", "Csv", "Excel", "Sndlib", "NodeLink", "Gnpy", "Net2Plan")]
    public string? Format { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Sheet { get; set; }

    [Parameter]
    public double? SplitGbps { get; set; }

    private protected override void Begin()
    {
        Limits.RequirePositive(Scale, nameof(Scale));
        RequestParts.RequireSplit(SplitGbps);
    }

    private protected override void Import(string file) =>
        WriteObject(Run(_ => TrafficFile.Read(InputFile.Open(file, Warn), Network, Scale, Format, Sheet, SplitGbps)), enumerateCollection: true);
}
