namespace RmssaTools.Cmdlets;

/// <summary>A cmdlet that writes one of the module's own formats.</summary>
public abstract class DataExportCmdlet : ExportCmdlet
{
    private protected DataExportCmdlet()
    {
    }

    [Parameter]
    [ValidateSet("Yaml", "Json", "Csv")]
    public virtual string? Format { get; set; }

    /// <summary>For the cmdlets that add it to their formats.</summary>
    private protected bool ForGnpy => "Gnpy".Equals(Format, StringComparison.OrdinalIgnoreCase);
}
