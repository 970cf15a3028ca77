using RmssaTools.Operations;

namespace RmssaTools.Cmdlets;

[Cmdlet(VerbsCommon.Get, "RmssaEquipment")]
[OutputType(typeof(EquipmentCount))]
public sealed class GetRmssaEquipmentCommand : RmssaCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public Plan[] Plan { get; set; } = [];

    [Parameter]
    [ValidateNotNull]
    public Plan? Reference { get; set; }

    private protected override void Begin()
    {
        if (Reference is not null)
        {
            PlanGuard.RequireFound(Reference);
        }
    }

    private protected override void Process() => Array.ForEach(Plan, plan => Attempt(() => List(plan), plan));

    private void List(Plan plan)
    {
        PlanGuard.RequireFound(plan);
        WriteObject(Reference is null ? EquipmentCount.Of(plan) : EquipmentCount.Beyond(plan, Reference), enumerateCollection: true);
    }
}
