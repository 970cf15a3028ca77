using RmssaTools.Formats.Checkpoints;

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

    // Binding by property name lets a script block name each set's file.
    [Parameter(ValueFromPipelineByPropertyName = true)]
    [ValidateNotNullOrEmpty]
    public string? CheckpointPath { get; set; }

    private protected override SolveOptions Complete(SolveOptions shared)
    {
        SolveOptions options = AlgorithmArgument.Apply(shared, Algorithm, K, IsBound(nameof(PathRule)) ? PathRule : null);
        return options with { AsPublished = AsPublished, AllowBlocking = AllowBlocking, Objective = Objective };
    }

    private protected override void Process(TrafficSet set)
    {
        SolveOptions options = OptionsFor(set);
        Plan plan = CheckpointPath is null
            ? Solve(set, runs: 1, (report, cancellation) => RmssaSolver.Solve(set, options, report, cancellation))
            : SolveWithCheckpoint(set, options, this.FullPath(CheckpointPath));

        // The error comes first, so that with -ErrorAction Stop no later cmdlet takes a failure for a plan.
        if (plan.HasFailed)
        {
            WriteError(ErrorRecords.Of(new RmssaException(plan.FailureId, $"{plan.Name}: {plan.Explanation}"), plan));
        }

        WriteObject(plan);
    }

    // After Ctrl+C or a fault, disposing saves the best plan so far.
    private Plan SolveWithCheckpoint(TrafficSet set, SolveOptions options, string path)
    {
        ProviderPaths.RequireWritable(path);
        using var checkpoint = new Checkpoint(Run(_ => new CheckpointFile(path, set, options)), Warn);
        return Solve(set, runs: 1, (report, cancellation) =>
        {
            try
            {
                Plan plan = RmssaSolver.Solve(set, options, report, cancellation, checkpoint.Watch);
                checkpoint.Finish(plan);
                return plan;
            }
            finally
            {
                // Its warnings can be posted only while this work runs.
                checkpoint.Dispose();
            }
        });
    }
}
