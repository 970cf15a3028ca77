namespace RmssaTools.Cmdlets;

/// <summary>A cmdlet that writes files. Its Cmdlet attribute sets SupportsShouldProcess, and Path as the default parameter set.</summary>
public abstract class ExportCmdlet : RmssaCmdlet
{
    private readonly HashSet<string> written = [];

    private protected ExportCmdlet()
    {
    }

    // Binding by property name also lets a script block name each input's file: -Path { "$($_.Name).json" }.
    [Parameter(Mandatory = true, Position = 0, ValueFromPipelineByPropertyName = true, ParameterSetName = nameof(Path))]
    public string Path { get; set; } = "";

    [Parameter(Mandatory = true, ValueFromPipelineByPropertyName = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("LP")]
    public string LiteralPath { get; set; } = "";

    [Parameter]
    public SwitchParameter NoClobber { get; set; }

    /// <summary>The full path for the current input.</summary>
    private protected string Destination => this.FullPath(ParameterSetName == nameof(LiteralPath) ? LiteralPath : Path);

    /// <summary>Calls <paramref name="write"/> with the file's full path, unless -WhatIf, -Confirm or -NoClobber says not to.</summary>
    /// <param name="action">For -WhatIf, such as "Export plan 'N6S9-50-seed1'".</param>
    /// <param name="write">Replaces the file atomically.</param>
    private protected void Export(string action, Action<string> write) => Export(Destination, action, write);

    /// <summary>The same for the <see cref="Destination"/> of an earlier input.</summary>
    private protected void Export(string file, string action, Action<string> write)
    {
        CheckDestination(file);
        if (ShouldProcess(file, action))
        {
            write(file);
            written.Add(file);
        }
    }

    private void CheckDestination(string file)
    {
        ProviderPaths.RequireWritable(file);
        if (written.Contains(file))
        {
            throw new RmssaException(
                ErrorIds.FileExists,
                $"'{file}' holds an earlier input of this pipeline. Give each its own file: -Path {{ $_.Name + '{System.IO.Path.GetExtension(file)}' }}.");
        }

        if (NoClobber && File.Exists(file))
        {
            throw new RmssaException(ErrorIds.FileExists, $"'{file}' exists, and -NoClobber keeps it.");
        }
    }
}
