namespace RmssaTools.Cmdlets;

[Cmdlet(VerbsCommon.Get, "RmssaLinkLoad")]
[OutputType(typeof(LinkLoad))]
public sealed class GetRmssaLinkLoadCommand : RmssaCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public Plan[] Plan { get; set; } = [];

    private protected override void Process() =>
        Array.ForEach(Plan, plan => Attempt(() => WriteObject(LinkLoads.Of(plan), enumerateCollection: true), plan));
}
