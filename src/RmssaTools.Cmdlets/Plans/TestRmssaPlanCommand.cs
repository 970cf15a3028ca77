using RmssaTools.Formats.Tables;

namespace RmssaTools.Cmdlets;

[Cmdlet(VerbsDiagnostic.Test, "RmssaPlan", DefaultParameterSetName = nameof(Plan))]
[OutputType(typeof(PlanCheck))]
public sealed class TestRmssaPlanCommand : RmssaCmdlet
{
    private readonly RowCollector rows;

    public TestRmssaPlanCommand() => rows = new(nameof(Lightpath), ErrorIds.InvalidPlan, Warn);

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(Plan))]
    public Plan[] Plan { get; set; } = [];

    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = nameof(Lightpath))]
    [AllowNull]
    [AllowEmptyCollection]
    public object[]? Lightpath { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Lightpath))]
    public TrafficSet? TrafficSet { get; set; }

    [Parameter(ParameterSetName = nameof(Lightpath))]
    public object[]? Existing { get; set; }

    [Parameter(ParameterSetName = nameof(Lightpath))]
    public SwitchParameter AllowBlocking { get; set; }

    [Parameter(ParameterSetName = nameof(Lightpath))]
    public object[]? Proof { get; set; }

    [Parameter(ParameterSetName = nameof(Lightpath))]
    public int? LowerBound { get; set; }

    private protected override void Begin()
    {
        if (IsBound(nameof(Proof)) && LowerBound is null)
        {
            throw new RmssaException(ErrorIds.InvalidOption, "-Proof needs the -LowerBound that it proves.");
        }
    }

    private protected override void Process()
    {
        rows.Add(Lightpath);
        foreach (Plan plan in Plan)
        {
            Attempt(() => WriteObject(Run(cancellation => PlanChecker.Check(plan, cancellation))), plan);
        }
    }

    private protected override void End()
    {
        if (TrafficSet is TrafficSet set)
        {
            List<Lightpath> lightpaths = LightpathRows.Read(rows.ToTable(), set);
            IReadOnlyList<OccupiedSpectrum> existing = new ExistingInput(Existing, Warn).On(set.Network);
            Proof? proof = ReadProof();
            WriteObject(Run(cancellation => PlanChecker.Check(set, lightpaths, existing, AllowBlocking, proof, LowerBound, cancellation)));
        }
    }

    private Proof? ReadProof() =>
        !IsBound(nameof(Proof)) ? null
        : Proof is [object only] && PSObject.AsPSObject(only).BaseObject is Proof whole ? whole
        : new(ProofKind.Prices, SpectrumRows.Prices(RowCollector.TableOf(nameof(Proof), Proof, ErrorIds.InvalidPlan, Warn)));
}
