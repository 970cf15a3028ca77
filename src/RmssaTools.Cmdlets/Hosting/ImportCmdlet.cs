namespace RmssaTools.Cmdlets;

/// <summary>A cmdlet that reads files. One bad file does not lose the others.</summary>
public abstract class ImportCmdlet : RmssaCmdlet
{
    private protected ImportCmdlet()
    {
    }

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[] Path { get; set; } = [];

    [Parameter(Mandatory = true, ValueFromPipelineByPropertyName = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string[] LiteralPath { get; set; } = [];

    /// <summary>Reads one existing file, given by its full path, and writes what it holds.</summary>
    private protected abstract void Import(string file);

    private protected sealed override void Process()
    {
        bool literal = ParameterSetName == nameof(LiteralPath);
        ForEachFile(literal ? LiteralPath : Path, literal, Import);
    }
}
