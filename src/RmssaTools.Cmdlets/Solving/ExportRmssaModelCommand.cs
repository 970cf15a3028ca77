using RmssaTools.Formats.Files;
using RmssaTools.Solver.Export;

namespace RmssaTools.Cmdlets;

[Cmdlet(VerbsData.Export, "RmssaModel", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Path))]
public sealed class ExportRmssaModelCommand : ExportCmdlet
{
    [Parameter(ValueFromPipeline = true)]
    [ValidateNotNull]
    public TrafficSet? TrafficSet { get; set; }

    [Parameter(ValueFromPipeline = true)]
    [ValidateNotNull]
    public Plan? Plan { get; set; }

    [Parameter]
    [ValidateSet("RMSSA", "RMSA", "SA", "SLC-RMSSA", "SLC-RMSA")]
    public string Model { get; set; } = "RMSSA";

    [Parameter]
    public SwitchParameter AsPublished { get; set; }

    [Parameter]
    public double TimeLimitSeconds { get; set; } = 10;

    private protected override object? Target => (object?)Plan ?? TrafficSet;

    private protected override void Begin() => new SolveOptions { TimeLimitSeconds = TimeLimitSeconds }.Validate();

    private protected override void Process()
    {
        Plan? plan = Plan;
        TrafficSet traffic = TrafficSet ?? plan?.TrafficSet ?? throw new RmssaException(ErrorIds.InvalidOption, "Give a -TrafficSet or a -Plan to model.");
        if (plan is not null && !(plan.TrafficSet.Network.Equals(traffic.Network) && plan.TrafficSet.Requests.Equals(traffic.Requests)))
        {
            throw new RmssaException(ErrorIds.InvalidOption, $"Plan '{plan.Name}' is for another network or other requests than '{traffic.Name}'.");
        }

        var export = new ModelExport(Model, AsPublished, TimeLimitSeconds);
        Export($"Export the {Model} model of '{traffic.Name}'", file => Run(cancellation =>
        {
            AtomicFile.Write(file, export.Prepare(traffic, plan, file, cancellation));
            return file;
        }));
    }
}
