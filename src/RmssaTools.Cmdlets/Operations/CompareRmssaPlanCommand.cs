using RmssaTools.Operations;

namespace RmssaTools.Cmdlets;

[Cmdlet(VerbsData.Compare, "RmssaPlan")]
[OutputType(typeof(PlanChange))]
public sealed class CompareRmssaPlanCommand : RmssaCmdlet
{
    [Parameter(Mandatory = true, Position = 0)]
    public Plan Reference { get; set; } = null!;

    [Parameter(Mandatory = true, Position = 1, ValueFromPipeline = true)]
    public Plan Difference { get; set; } = null!;

    private protected override object? Target => Difference;

    private protected override void Process() => WriteObject(Run(_ => Compare()), enumerateCollection: true);

    // A solve that failed would pass for an order to tear everything down.
    private List<PlanChange> Compare()
    {
        PlanGuard.RequireFound(Reference);
        PlanGuard.RequireFound(Difference);
        return PlanComparison.Of(Reference, Difference);
    }
}
