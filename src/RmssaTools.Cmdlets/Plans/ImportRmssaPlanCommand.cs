using RmssaTools.Formats;
using RmssaTools.Formats.Files;

namespace RmssaTools.Cmdlets;

[Cmdlet(VerbsData.Import, "RmssaPlan", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(Plan), typeof(Lightpath))]
public sealed class ImportRmssaPlanCommand : ImportCmdlet
{
    [Parameter]
    [ValidateNotNull]
    public TrafficSet? TrafficSet { get; set; }

    private protected override void Import(string file) => WriteObject(Run(_ => Read(InputFile.Open(file, Warn))), enumerateCollection: true);

    private object[] Read(InputFile file)
    {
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
