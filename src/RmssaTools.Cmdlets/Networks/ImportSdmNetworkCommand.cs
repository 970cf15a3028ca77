using RmssaTools.Formats;
using RmssaTools.Formats.Importing;

namespace RmssaTools.Cmdlets;

[Cmdlet(VerbsData.Import, "SdmNetwork", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(Network))]
public sealed class ImportSdmNetworkCommand : NetworkCmdlet
{
    private NetworkImport import = null!;

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[] Path { get; set; } = [];

    [Parameter(Mandatory = true, ValueFromPipelineByPropertyName = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string[] LiteralPath { get; set; } = [];

    [Parameter]
    [ValidateSet("Auto", "Yaml", "Json", "Csv", "Excel", "EdgeList", "Sndlib", "Gml", "GraphML", "NodeLink", "Gnpy", "Net2Plan", "GeoJson")]
    public string? Format { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Sheet { get; set; }

    [Parameter]
    public SwitchParameter Directed { get; set; }

    [Parameter]
    public double? DefaultLengthKm { get; set; }

    [Parameter]
    public double RouteFactor { get; set; } = 1;

    private protected override void Begin()
    {
        import = new()
        {
            Options = ReadOptions(),
            Name = Name,
            Format = Format,
            Sheet = Sheet,
            Directed = IsBound(nameof(Directed)) ? Directed.IsPresent : null,
            DefaultLengthKm = DefaultLengthKm,
            RouteFactor = RouteFactor,
        };
        import.Validate();
    }

    private protected override void Process()
    {
        bool literal = ParameterSetName == nameof(LiteralPath);
        ForEachFile(literal ? LiteralPath : Path, literal, file => WriteObject(Run(_ => NetworkFile.Read(file, import, Warn))));
    }
}
