namespace RmssaTools.Cmdlets;

[Cmdlet(VerbsData.Compare, "KPathModel")]
[OutputType(typeof(KPathComparison))]
public sealed class CompareKPathModelCommand : SolveCmdlet
{
    [Parameter]
    [ValidateNotNullOrEmpty]
    public int[] K { get; set; } = [2, 3, 4, 5];

    private protected override SolveOptions Complete(SolveOptions shared)
    {
        Array.ForEach(K, k => (shared with { K = k }).Validate());
        return shared;
    }

    private protected override void Process(TrafficSet set)
    {
        int[] ks = [.. K.Distinct().Order()];
        SolveOptions options = OptionsFor(set);
        WriteObject(
            Solve(set, runs: ks.Length + 1, (report, cancellation) => RmssaSolver.CompareKPaths(set, ks, options, report, cancellation)),
            enumerateCollection: true);
    }
}
