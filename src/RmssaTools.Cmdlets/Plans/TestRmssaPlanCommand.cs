using RmssaTools.Formats.Existing;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Cmdlets;

[Cmdlet(VerbsDiagnostic.Test, "RmssaPlan", DefaultParameterSetName = nameof(Plan))]
[OutputType(typeof(PlanCheck))]
public sealed class TestRmssaPlanCommand : RmssaCmdlet
{
    private readonly RowCollector rows;
    private ExistingSources? lit;

    public TestRmssaPlanCommand() => rows = new(nameof(Lightpath), ErrorIds.InvalidPlan, Warn);

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(Plan))]
    public Plan[] Plan { get; set; } = [];

    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = nameof(Lightpath))]
    [AllowNull]
    [AllowEmptyCollection]
    public object[]? Lightpath { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Lightpath))]
    public TrafficSet? TrafficSet { get; set; }

    [Parameter]
    public object[]? Existing { get; set; }

    [Parameter(ParameterSetName = nameof(Lightpath))]
    public SwitchParameter AllowBlocking { get; set; }

    [Parameter(ParameterSetName = nameof(Lightpath))]
    public object[]? Proof { get; set; }

    [Parameter(ParameterSetName = nameof(Lightpath))]
    public int? LowerBound { get; set; }

    [Parameter(ParameterSetName = nameof(Lightpath))]
    [ValidateNotNull]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(NodeCompleter))]
    public string[]? RegenerateAt { get; set; }

    [Parameter(ParameterSetName = nameof(Lightpath))]
    public PlanObjective Objective { get; set; }

    private protected override void Begin()
    {
        if (IsBound(nameof(Proof)) && LowerBound is null)
        {
            throw new RmssaException(ErrorIds.InvalidOption, "-Proof needs the -LowerBound that it proves.");
        }

        lit = this.ReadExisting(Existing, Warn);
    }

    private protected override void Process()
    {
        rows.Add(Lightpath);
        foreach (Plan plan in Plan)
        {
            Attempt(() => WriteObject(Check(plan)), plan);
        }
    }

    private protected override void End()
    {
        if (TrafficSet is TrafficSet set)
        {
            Table table = rows.ToTable();
            List<Lightpath> lightpaths = LightpathRows.Read(table, set);
            (PlanObjective objective, IReadOnlyList<string> sites) = LightpathRows.Aims(table, set.Network);
            objective = IsBound(nameof(Objective)) ? Objective : objective;
            sites = RegenerateAt ?? sites;
            IReadOnlyList<OccupiedSpectrum> existing = lit?.On(set.Network) ?? [];
            Proof? proof = ReadProof();
            WriteObject(Run(cancellation => PlanChecker.Check(set, lightpaths, existing, AllowBlocking, proof, LowerBound, sites, objective, cancellation)));
        }
    }

    private PlanCheck Check(Plan plan)
    {
        PlanCheck own = Run(cancellation => PlanChecker.Check(plan, cancellation));
        if (lit?.On(plan.TrafficSet.Network) is not { } existing)
        {
            return own;
        }

        // The plan's claims concern what it went around. Only its lightpaths are held against the rest.
        PlanCheck around = Run(cancellation => PlanChecker.Check(
            plan.TrafficSet, plan.Lightpaths, existing, allowBlocking: true, regenerateAt: plan.RegenerateAt, cancellation: cancellation));
        return new(own.Name, own.BoundVerified, own.Violations.Union(around.Violations));
    }

    private Proof? ReadProof() =>
        !IsBound(nameof(Proof)) ? null
        : Proof is [object only] && PSObject.AsPSObject(only).BaseObject is Proof whole ? whole
        : new(ProofKind.Prices, SpectrumRows.Prices(RowCollector.TableOf(nameof(Proof), Proof, ErrorIds.InvalidPlan, Warn)));
}
