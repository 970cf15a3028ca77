using RmssaTools.Operations;

namespace RmssaTools.Cmdlets;

[Cmdlet(VerbsCommon.Get, "RmssaFailureImpact")]
[OutputType(typeof(FailureImpact))]
public sealed class GetRmssaFailureImpactCommand : SearchCmdlet
{
    // Half a solve's, since the longest restorations are rarely worth more.
    private const double DefaultSeconds = 30;

    public GetRmssaFailureImpactCommand() => TimeLimitSeconds = DefaultSeconds;

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public Plan[] Plan { get; set; } = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    public FailureKind[] Failure { get; set; } = [FailureKind.Link];

    [Parameter]
    public SwitchParameter Restore { get; set; }

    private protected override void Process() => Array.ForEach(Plan, plan => Attempt(() => Study(plan), plan));

    private void Study(Plan plan) =>
        WriteObject(Run($"Failures of {plan.Name}", Options, job => FailureStudy.Of(plan, Failure, Restore, job)), enumerateCollection: true);
}
