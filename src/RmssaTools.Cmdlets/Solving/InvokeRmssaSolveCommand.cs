namespace RmssaTools.Cmdlets;

[Cmdlet(VerbsLifecycle.Invoke, "RmssaSolve")]
[OutputType(typeof(Plan))]
public sealed class InvokeRmssaSolveCommand : SolveCmdlet
{
    [Parameter]
    [ValidateSet("Auto", "SSLC-MD", "DMD", "ASLC-MD", "NodeIlp", "KPath", "FF-G")]
    public string Algorithm { get; set; } = "Auto";

    [Parameter]
    public SwitchParameter AsPublished { get; set; }

    [Parameter]
    public int? K { get; set; }

    [Parameter]
    public SwitchParameter AllowBlocking { get; set; }

    [Parameter]
    public PlanObjective Objective { get; set; }

    private protected override SolveOptions Complete(SolveOptions shared)
    {
        SolveOptions options = AlgorithmArgument.Apply(shared, Algorithm, K, IsBound(nameof(PathRule)) ? PathRule : null);
        return options with { AsPublished = AsPublished, AllowBlocking = AllowBlocking, Objective = Objective };
    }

    private protected override void Process(TrafficSet set)
    {
        Plan plan = Solve(set, runs: 1, (options, report, cancellation) => RmssaSolver.Solve(set, options, report, cancellation));

        // The error comes first, so that with -ErrorAction Stop no later cmdlet takes a failure for a plan.
        if (plan.Status is PlanStatus.Infeasible or PlanStatus.Unknown)
        {
            string errorId = plan.Status == PlanStatus.Infeasible ? ErrorIds.Infeasible : ErrorIds.NoPlanInTime;
            WriteError(ErrorRecords.Of(new RmssaException(errorId, $"{plan.Name}: {plan.Explanation}"), plan));
        }

        WriteObject(plan);
    }
}
