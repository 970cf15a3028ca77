using RmssaTools.Formats.Tables;

namespace RmssaTools.Cmdlets;

[Cmdlet(VerbsCommon.New, "TrafficSet", DefaultParameterSetName = Rows)]
[OutputType(typeof(TrafficSet))]
public sealed class NewTrafficSetCommand : RmssaCmdlet
{
    private const string Random = nameof(Random);
    private const string Rows = nameof(Rows);

    private static readonly TrafficPattern Defaults = new(0);

    private readonly RowCollector rows;
    private bool rowsArePiped;
    private bool networkIsPiped;

    public NewTrafficSetCommand() => rows = new(nameof(Request), ErrorIds.InvalidRequest, Warn);

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public Network Network { get; set; } = null!;

    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = Rows)]
    [AllowNull]
    [AllowEmptyCollection]
    public object[]? Request { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = Random)]
    public int Count { get; set; }

    [Parameter(ParameterSetName = Random)]
    [ValidateNotNullOrEmpty]
    public int[] Seed { get; set; } = [1];

    [Parameter(ParameterSetName = Random)]
    public int MinGbps { get; set; } = Defaults.MinGbps;

    [Parameter(ParameterSetName = Random)]
    public int MaxGbps { get; set; } = Defaults.MaxGbps;

    [Parameter(ParameterSetName = Random)]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(NodeCompleter))]
    public string? Source { get; set; }

    [Parameter(ParameterSetName = Random)]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(NodeCompleter))]
    public string? Destination { get; set; }

    [Parameter(ParameterSetName = Random)]
    [ValidateCount(2, 2)]
    [ArgumentCompleter(typeof(NodeCompleter))]
    public string[]? Hotspot { get; set; }

    [Parameter(ParameterSetName = Random)]
    public int HotspotCount { get; set; }

    [Parameter(ParameterSetName = Random)]
    public SwitchParameter Bidirectional { get; set; }

    [Parameter(ParameterSetName = Random)]
    public Protection Protection { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Name { get; set; }

    [Parameter]
    public double? SplitGbps { get; set; }

    private protected override object? Target => Network;

    private protected override void Begin()
    {
        if (IsBound(nameof(Hotspot)) != IsBound(nameof(HotspotCount)))
        {
            throw new RmssaException(ErrorIds.InvalidOption, "-Hotspot and -HotspotCount go together: two nodes, and how many requests run between them.");
        }

        RequestParts.RequireSplit(SplitGbps);
        rowsArePiped = !IsBound(nameof(Count)) && !IsBound(nameof(Request));
        networkIsPiped = !IsBound(nameof(Network));
        if (rowsArePiped && networkIsPiped)
        {
            throw new RmssaException(ErrorIds.InvalidOption, "Give -Count or -Request for a piped network, or -Network for piped rows.");
        }

        rows.Add(Request);
    }

    private protected override void Process()
    {
        if (rowsArePiped)
        {
            rows.Add(Request);
        }
        else if (networkIsPiped)
        {
            WriteSets();
        }
    }

    private protected override void End()
    {
        if (!networkIsPiped)
        {
            WriteSets();
        }
    }

    private void WriteSets()
    {
        if (!IsBound(nameof(Count)))
        {
            WriteObject(RequestRows.Read(rows.ToTable(), Network, Name ?? Network.Name).ConvertAll(Split), enumerateCollection: true);
            return;
        }

        var pattern = new TrafficPattern(Count)
        {
            MinGbps = MinGbps,
            MaxGbps = MaxGbps,
            Source = Source,
            Destination = Destination,
            Hotspot = Hotspot is [string from, string to] ? (from, to) : null,
            HotspotCount = HotspotCount,
            Bidirectional = Bidirectional,
            Protection = Protection,
        };
        foreach (int seed in Seed)
        {
            WriteObject(Split(pattern.Draw(Network, seed, Name is not null && Seed.Length > 1 ? Invariant($"{Name}-seed{seed}") : Name)));
        }
    }

    private TrafficSet Split(TrafficSet set) => RequestParts.Split(set, SplitGbps, Warn);
}
