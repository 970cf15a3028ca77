using RmssaTools.Operations;

namespace RmssaTools.Cmdlets;

[Cmdlet(VerbsCommon.Find, "SdmUpgrade", DefaultParameterSetName = nameof(TrafficSet))]
[OutputType(typeof(Upgrade))]
public sealed class FindSdmUpgradeCommand : ForecastCmdlet
{
    [Parameter]
    public int Count { get; set; } = 5;

    private protected override SolveOptions Complete(SolveOptions shared)
    {
        Limits.RequirePositive(Count, nameof(Count));
        return shared;
    }

    private protected override void Process(TrafficSet set, SolveOptions options) =>
        WriteObject(Run($"Upgrades for {set.Name}", options, job => new UpgradeSearch(set, job).Best(Count)), enumerateCollection: true);
}
