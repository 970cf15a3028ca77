using RmssaTools.Formats.Importing;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Cmdlets;

[Cmdlet(VerbsCommon.New, "SdmNetwork", DefaultParameterSetName = nameof(Topology))]
[OutputType(typeof(Network))]
public sealed class NewSdmNetworkCommand : NetworkCmdlet
{
    private readonly RowCollector rows;

    public NewSdmNetworkCommand() => rows = new(nameof(Link), ErrorIds.InvalidLink, Warn);

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Topology))]
    [ValidateSet("N6S9", "NSFNET", "EURO16", "CORONET")]
    public string? Topology { get; set; }

    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = nameof(Link))]
    [AllowNull]
    [AllowEmptyCollection]
    public object[]? Link { get; set; }

    [Parameter(ParameterSetName = nameof(Link))]
    public SwitchParameter Directed { get; set; }

    private protected override void Process() => rows.Add(Link);

    private protected override void End()
    {
        NetworkOptions options = ReadOptions();
        Network network = Topology is null
            ? new Network(Name ?? "Network", LinkRows.Read(rows.ToTable(), Directed), options)
            : Topologies.Load(Topology, options, Name);
        NetworkOddities.Report(network, namesAreTyped: Topology is null, cause => Warn($"{network.Name}: {cause}"));
        WriteObject(network);
    }
}
