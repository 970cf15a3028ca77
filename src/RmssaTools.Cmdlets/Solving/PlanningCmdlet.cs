using RmssaTools.Formats.Existing;

namespace RmssaTools.Cmdlets;

/// <summary>A cmdlet that places requests, around existing spectrum and with regenerators where they are allowed.</summary>
public abstract class PlanningCmdlet : SearchCmdlet
{
    private SolveOptions options = new();
    private ExistingSources? existing;

    private protected PlanningCmdlet()
    {
    }

    [Parameter]
    public object[]? Existing { get; set; }

    [Parameter]
    [ValidateNotNull]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(NodeCompleter))]
    public string[] RegenerateAt { get; set; } = [];

    /// <summary>Checks the cmdlet's own parameters, and adds them to the shared ones.</summary>
    private protected virtual SolveOptions Complete(SolveOptions shared) => shared;

    private protected sealed override void Begin()
    {
        options = Complete(Options with { RegenerateAt = RegenerateAt });
        options.Validate();
        existing = this.ReadExisting(Existing, Warn);
    }

    private protected SolveOptions OptionsOn(Network network) => options with { Existing = existing?.On(network) ?? [] };
}
