namespace RmssaTools.Cmdlets;

/// <summary>A cmdlet that plans a traffic set afresh, many times over. A plan stands for its traffic, with what it was solved with.</summary>
public abstract class ForecastCmdlet : ReplanningCmdlet
{
    private protected ForecastCmdlet()
    {
    }

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(TrafficSet))]
    public TrafficSet[] TrafficSet { get; set; } = [];

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(Plan))]
    public Plan[] Plan { get; set; } = [];

    private protected abstract void Process(TrafficSet set, SolveOptions options);

    private protected sealed override void Process()
    {
        if (ParameterSetName == nameof(Plan))
        {
            Array.ForEach(Plan, plan => Attempt(() => Process(plan.TrafficSet, OptionsFor(plan)), plan));
        }
        else
        {
            Array.ForEach(TrafficSet, set => Attempt(() => Process(set, OptionsOn(set.Network, null)), set));
        }
    }

    private SolveOptions OptionsFor(Plan plan)
    {
        SolveOptions options = OptionsOn(plan.TrafficSet.Network, plan);
        return options with { Existing = [.. plan.Existing.Union(options.Existing)] };
    }
}
