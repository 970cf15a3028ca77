namespace RmssaTools.Cmdlets;

/// <summary>A cmdlet that writes one of the module's own formats.</summary>
public abstract class DataExportCmdlet : ExportCmdlet
{
    private protected DataExportCmdlet()
    {
    }

    [Parameter]
    [ValidateSet("Yaml", "Json", "Csv")]
    public string? Format { get; set; }
}
