using RmssaTools.Formats;
using RmssaTools.Formats.Files;
using RmssaTools.Formats.Takeover;

namespace RmssaTools.Cmdlets;

[Cmdlet(VerbsData.Import, "RmssaPlan", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(Plan), typeof(Lightpath))]
public sealed class ImportRmssaPlanCommand : ImportCmdlet
{
    [Parameter]
    [ValidateNotNull]
    public TrafficSet? TrafficSet { get; set; }

    [Parameter]
    [ValidateNotNull]
    public Network? Network { get; set; }

    private protected override void Begin()
    {
        if (TrafficSet is not null && Network is not null)
        {
            throw new RmssaException(ErrorIds.InvalidOption, "Give -TrafficSet to read a table's lightpaths, or -Network to make a plan of them, not both.");
        }
    }

    private protected override void Import(string file) =>
        WriteObject(Run(cancellation => Read(InputFile.Open(file, Warn), cancellation)), enumerateCollection: true);

    private object[] Read(InputFile file, CancellationToken cancellation)
    {
        if (Network is not null && PlanFile.IsTable(file))
        {
            return [PlanTakeover.Read(file, Network, cancellation)];
        }

        if (Network is not null)
        {
            file.Warn("the plan holds its own network, so -Network is not used. Update-RmssaPlan -Network moves a plan to another.");
        }

        if (TrafficSet is not null && PlanFile.IsTable(file))
        {
            return [.. PlanFile.ReadLightpaths(file, TrafficSet)];
        }

        if (TrafficSet is not null)
        {
            file.Warn("the plan holds its own traffic, so -TrafficSet is not used.");
        }

        return [PlanFile.Read(file)];
    }
}
