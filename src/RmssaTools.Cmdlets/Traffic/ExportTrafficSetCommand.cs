using RmssaTools.Formats;
using RmssaTools.Formats.Files;

namespace RmssaTools.Cmdlets;

[Cmdlet(VerbsData.Export, "TrafficSet", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
public sealed class ExportTrafficSetCommand : DataExportCmdlet
{
    // One file holds many sets, so each is written once, at the end.
    private readonly List<(string File, TrafficSet Set)> pending = [];

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    public TrafficSet[] TrafficSet { get; set; } = [];

    private protected override void Process()
    {
        string file = Destination;
        pending.AddRange(TrafficSet.Select(set => (file, set)));
    }

    private protected override void End()
    {
        foreach (IGrouping<string, TrafficSet> sets in pending.GroupBy(entry => entry.File, entry => entry.Set))
        {
            Attempt(() => Write(sets.Key, [.. sets]), sets.Key);
        }
    }

    private void Write(string destination, TrafficSet[] sets)
    {
        string action = sets is [var only] ? $"Export traffic set '{only.Name}'" : Invariant($"Export {sets.Length} traffic sets");
        Export(destination, action, file => TrafficFile.Write(file, OutputFormats.Of(file, Format), sets));
    }
}
