namespace RmssaTools.Cmdlets;

/// <summary>A cmdlet that may start from a plan, whose regenerator sites and objective hold unless others are given.</summary>
public abstract class ReplanningCmdlet : PlanningCmdlet
{
    private protected ReplanningCmdlet()
    {
    }

    [Parameter]
    public PlanObjective? Objective { get; set; }

    /// <summary>A newer network may lack some of the plan's sites.</summary>
    private protected SolveOptions OptionsOn(Network network, Plan? plan) => OptionsOn(network) with
    {
        RegenerateAt = plan is null || IsBound(nameof(RegenerateAt))
            ? RegenerateAt
            : [.. plan.RegenerateAt.Where(site => network.Names.Find(site) is not null)],
        Objective = Objective ?? plan?.Objective ?? PlanObjective.Spectrum,
    };
}
