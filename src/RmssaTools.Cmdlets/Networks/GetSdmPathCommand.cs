namespace RmssaTools.Cmdlets;

[Cmdlet(VerbsCommon.Get, "SdmPath", DefaultParameterSetName = Ends)]
[OutputType(typeof(PathQuality))]
public sealed class GetSdmPathCommand : RmssaCmdlet
{
    private const string Ends = nameof(Ends);

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public Network Network { get; set; } = null!;

    [Parameter(Mandatory = true, Position = 1, ParameterSetName = Ends)]
    [ArgumentCompleter(typeof(NodeCompleter))]
    public string Source { get; set; } = "";

    [Parameter(Mandatory = true, Position = 2, ParameterSetName = Ends)]
    [ArgumentCompleter(typeof(NodeCompleter))]
    public string Destination { get; set; } = "";

    [Parameter(ParameterSetName = Ends)]
    public int Count { get; set; } = 1;

    [Parameter(Mandatory = true, ParameterSetName = nameof(Route))]
    [ArgumentCompleter(typeof(NodeCompleter))]
    public string[] Route { get; set; } = [];

    [Parameter]
    public double? SpacingGHz { get; set; }

    private protected override object? Target => Network;

    private protected override void Begin()
    {
        Limits.RequirePositive(SpacingGHz, nameof(SpacingGHz));
        if (Count is < 1 or > PathFinder.MostPaths)
        {
            throw new RmssaException(ErrorIds.InvalidOption, Invariant($"Count is {Count}, but must be from 1 to {PathFinder.MostPaths:N0}."));
        }
    }

    private protected override void Process()
    {
        foreach (int[] links in ParameterSetName == Ends ? Shortest() : AlongRoute())
        {
            for (int mode = 0; mode < Network.Modulations.Count; mode++)
            {
                WriteObject(new PathQuality(Network, links, mode, SpacingGHz));
            }
        }
    }

    private List<int[]> Shortest()
    {
        string source = Node(Source, nameof(Source));
        string destination = Node(Destination, nameof(Destination));
        List<int[]> paths = source != destination
            ? Run(cancellation => new PathFinder(Network).Shortest(source, destination, Count, cancellation))
            : throw new RmssaException(ErrorIds.InvalidOption, $"Source and Destination are both '{source}'.");
        if (paths.Count == 0)
        {
            Warn($"No path leads from '{source}' to '{destination}'.");
        }

        return paths;
    }

    private List<int[]> AlongRoute()
    {
        // A cell of a CSV file has its nodes joined by semicolons.
        string[] typed = Route is [string cell] ? cell.Split(';') : Route;
        string[] nodes = Array.ConvertAll(typed, name => Node(name, nameof(Route)));
        return nodes.Length >= 2 && nodes.Distinct().Count() == nodes.Length
            ? new PathFinder(Network).Along(nodes)
            : throw new RmssaException(ErrorIds.InvalidOption, $"Route '{string.Join(';', nodes)}' must name at least two nodes, and none twice.");
    }

    private string Node(string typed, string parameter) => Network.Names.Find(typed) ?? throw Network.Names.Unknown(typed, parameter);
}
