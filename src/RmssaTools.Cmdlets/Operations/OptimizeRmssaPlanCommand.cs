using RmssaTools.Operations;

namespace RmssaTools.Cmdlets;

[Cmdlet(VerbsCommon.Optimize, "RmssaPlan")]
[OutputType(typeof(Plan))]
public sealed class OptimizeRmssaPlanCommand : SearchCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public Plan Plan { get; set; } = null!;

    [Parameter]
    public int? MaxMoves { get; set; }

    private protected override object? Target => Plan;

    private protected override bool EndsAtFault => true;

    private protected override void Begin()
    {
        base.Begin();
        if (MaxMoves < 0)
        {
            throw new RmssaException(ErrorIds.InvalidOption, Invariant($"MaxMoves is {MaxMoves}, but must be 0 or more."));
        }
    }

    private protected override void Process() => WriteObject(Run($"Defragmenting {Plan.Name}", Options, job => Defragmenter.Apply(Plan, MaxMoves, job)));
}
