using RmssaTools.Formats.Existing;

namespace RmssaTools.Cmdlets;

/// <summary>A cmdlet that plans a traffic set afresh, many times over. A plan stands for its traffic, with what it was solved with.</summary>
public abstract class ForecastCmdlet : OperationCmdlet
{
    private ExistingSources? existing;

    private protected ForecastCmdlet()
    {
    }

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(TrafficSet))]
    public TrafficSet[] TrafficSet { get; set; } = [];

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(Plan))]
    public Plan[] Plan { get; set; } = [];

    [Parameter]
    public object[]? Existing { get; set; }

    [Parameter]
    [ValidateNotNull]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(NodeCompleter))]
    public string[]? RegenerateAt { get; set; }

    [Parameter]
    public PlanObjective? Objective { get; set; }

    private protected abstract void Process(TrafficSet set, SolveOptions options);

    private protected override void Begin()
    {
        base.Begin();
        existing = this.ReadExisting(Existing, Warn);
    }

    private protected sealed override void Process()
    {
        if (ParameterSetName == nameof(Plan))
        {
            Array.ForEach(Plan, plan => Attempt(() => Process(plan.TrafficSet, OptionsFor(plan.TrafficSet, plan)), plan));
        }
        else
        {
            Array.ForEach(TrafficSet, set => Attempt(() => Process(set, OptionsFor(set, null)), set));
        }
    }

    private SolveOptions OptionsFor(TrafficSet set, Plan? plan) => Options with
    {
        Existing = [.. (plan?.Existing ?? ValueList<OccupiedSpectrum>.None).Union(existing?.On(set.Network) ?? [])],
        RegenerateAt = RegenerateAt ?? [.. plan?.RegenerateAt ?? ValueList<string>.None],
        Objective = Objective ?? plan?.Objective ?? PlanObjective.Spectrum,
    };
}
