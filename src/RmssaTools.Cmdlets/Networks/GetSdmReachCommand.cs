namespace RmssaTools.Cmdlets;

[Cmdlet(VerbsCommon.Get, "SdmReach")]
[OutputType(typeof(ModulationReach))]
public sealed class GetSdmReachCommand : RmssaCmdlet
{
    [Parameter(Position = 0, ValueFromPipeline = true)]
    public Fiber Fiber { get; set; }

    [Parameter]
    public double? CouplingCoefficient { get; set; }

    [Parameter]
    public double? CorePitchMeters { get; set; }

    [Parameter]
    public double? BendRadiusMeters { get; set; }

    [Parameter]
    public double? PropagationConstant { get; set; }

    [Parameter]
    [ValidateRange(0, Limits.Cores)]
    public int? AdjacentCores { get; set; }

    [Parameter]
    public double? MarginDb { get; set; }

    private protected override void Begin()
    {
        Limits.RequirePositive(CouplingCoefficient, nameof(CouplingCoefficient));
        Limits.RequirePositive(CorePitchMeters, nameof(CorePitchMeters));
        Limits.RequirePositive(BendRadiusMeters, nameof(BendRadiusMeters));
        Limits.RequirePositive(PropagationConstant, nameof(PropagationConstant));
        if (MarginDb is double margin && !double.IsFinite(margin))
        {
            throw new RmssaException(ErrorIds.InvalidOption, Invariant($"MarginDb is {margin}, but must be a finite number."));
        }
    }

    private protected override void Process()
    {
        FiberPhysics fiber = FiberPhysics.Of(Fiber);
        var physics = new FiberPhysics(
            CouplingCoefficient ?? fiber.CouplingCoefficient,
            CorePitchMeters ?? fiber.CorePitchMeters,
            BendRadiusMeters ?? fiber.BendRadiusMeters,
            PropagationConstant ?? fiber.PropagationConstant,
            AdjacentCores ?? fiber.AdjacentCores,
            MarginDb ?? fiber.MarginDb);
        WriteObject(physics.Reach(), enumerateCollection: true);
    }
}
