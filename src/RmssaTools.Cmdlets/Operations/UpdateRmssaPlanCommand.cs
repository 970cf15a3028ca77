using RmssaTools.Formats.Existing;
using RmssaTools.Operations;

namespace RmssaTools.Cmdlets;

[Cmdlet(VerbsData.Update, "RmssaPlan")]
[OutputType(typeof(Plan))]
public sealed class UpdateRmssaPlanCommand : OperationCmdlet
{
    private SolveOptions options = new();
    private ExistingSources? existing;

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

    [Parameter]
    public object[]? Existing { get; set; }

    [Parameter]
    [ValidateNotNull]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(NodeCompleter))]
    public string[]? RegenerateAt { get; set; }

    [Parameter]
    public PlanObjective? Objective { get; set; }

    private protected override object? Target => Plan;

    private protected override bool EndsAtFault => true;

    private protected override void Begin()
    {
        options = AlgorithmArgument.Apply(Options, Algorithm, K, PathRule) with { AllowBlocking = AllowBlocking };
        options.Validate();
        existing = this.ReadExisting(Existing, Warn);
    }

    private protected override void Process()
    {
        Network network = Network ?? Plan.TrafficSet.Network;
        SolveOptions own = options with
        {
            Existing = existing?.On(network) ?? [],
            RegenerateAt = RegenerateAt ?? [.. Plan.RegenerateAt.Where(site => network.Names.Find(site) is not null)],
            Objective = Objective ?? Plan.Objective,
        };
        bool brisk = !IsBound(nameof(TimeLimitSeconds));
        WriteObject(Run($"Updating {Plan.Name}", own, job => new PlanUpdate(job, brisk).Apply(Plan, new(Add, Remove, Network))));
    }
}
