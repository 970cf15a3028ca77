using RmssaTools.Operations;

namespace RmssaTools.Cmdlets;

[Cmdlet(VerbsData.Update, "RmssaPlan")]
[OutputType(typeof(Plan))]
public sealed class UpdateRmssaPlanCommand : ReplanningCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public Plan Plan { get; set; } = null!;

    [Parameter]
    [ValidateNotNull]
    public TrafficSet[] Add { get; set; } = [];

    [Parameter]
    [ValidateNotNull]
    public string[] Remove { get; set; } = [];

    [Parameter]
    [ValidateNotNull]
    public Network? Network { get; set; }

    [Parameter]
    [ValidateSet("Auto", "SSLC-MD", "DMD", "ASLC-MD", "NodeIlp", "KPath", "FF-G")]
    public string Algorithm { get; set; } = "Auto";

    [Parameter]
    public int? K { get; set; }

    [Parameter]
    public PathRule? PathRule { get; set; }

    [Parameter]
    public SwitchParameter AllowBlocking { get; set; }

    private protected override object? Target => Plan;

    private protected override bool EndsAtFault => true;

    private protected override SolveOptions Complete(SolveOptions shared) =>
        AlgorithmArgument.Apply(shared, Algorithm, K, PathRule) with { AllowBlocking = AllowBlocking };

    private protected override void Process()
    {
        SolveOptions options = OptionsOn(Network ?? Plan.TrafficSet.Network, Plan);
        bool brisk = !IsBound(nameof(TimeLimitSeconds));
        WriteObject(Run($"Updating {Plan.Name}", options, job => new PlanUpdate(job, brisk).Apply(Plan, new(Add, Remove, Network))));
    }
}
