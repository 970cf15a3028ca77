namespace RmssaTools;

/// <summary>A topology of directed links, with the cores, spectrum grid and modulations that all of them share.</summary>
public sealed class Network : IEquatable<Network>
{
    private readonly Dictionary<string, int> modeByName;
    private ILookup<(string, string), Link>? linksByEnds;

    /// <param name="name">For display.</param>
    /// <param name="links">One row for each direction; a link's id is its position.</param>
    /// <param name="options">The fibre, grid and modulations.</param>
    /// <param name="nodes">Every node, those without links too. Null takes the ends of the links, in natural order.</param>
    /// <param name="coordinates">For those nodes that have them.</param>
    /// <param name="aliases">Other names by which requests may know the nodes. They are no part of the network's value.</param>
    internal Network(
        string name,
        IReadOnlyList<LinkRow> links,
        NetworkOptions options,
        IEnumerable<string>? nodes = null,
        IEnumerable<NodeCoordinate>? coordinates = null,
        IReadOnlyList<(string Alias, string Node)>? aliases = null)
    {
        NetworkRules.CheckLinks(links);
        Name = name;
        Nodes = new(nodes ?? LinkRow.EndsOf(links));
        Limits.Require(Nodes.Count, Limits.Nodes, "nodes");
        Names = new NodeNames(Nodes, aliases);
        NetworkRules.CheckEnds(links, Names);
        Links = PlantRules.Apply(links, FiberPairs.Number(links));
        Coordinates = new((coordinates ?? []).OrderBy(place => Names.IndexOf(place.Node)), "coordinate");

        options = options.SignalSource?.Complete(options, Nodes, Links) ?? options;
        Fiber fiber = options.Fiber ?? Fiber.MCF4;
        Cores = options.Cores ?? FiberPhysics.CoresOf(fiber);
        Granularity = options.Granularity ?? 1;
        Slots = options.Slots ?? 320;
        SlotGHz = options.SlotGHz ?? 12.5;
        CarrierGHz = options.CarrierGHz ?? 37.5;
        GuardGHz = options.GuardGHz ?? 6.25;
        BandStartTHz = options.BandStartTHz ?? 191.3;
        Modulations = new(options.Modulations ?? FiberPhysics.Of(fiber).Reach().Select(row => new Modulation(row.Modulation, row.GbpsPerCarrier, row.ReachKm)));
        TerminalGsnrDb = options.TerminalGsnrDb;
        MarginDb = options.MarginDb ?? 0;
        NetworkRules.CheckSpectrum(this);
        modeByName = Modulations.Index().ToDictionary(mode => mode.Item.Name, mode => mode.Index, StringComparer.OrdinalIgnoreCase);
        PlantRules.Check(this, links, designed: options.Signal is not null);
        Signal = options.Signal ?? SignalModel.Measured(this);
        NetworkRules.CheckSignal(this);
    }

    public string Name { get; }

    public ValueList<string> Nodes { get; }

    public ValueList<Link> Links { get; }

    public int Cores { get; }

    /// <summary>How many cores are switched together.</summary>
    public int Granularity { get; }

    public int Groups => Cores / Granularity;

    public int Slots { get; }

    public ValueList<Modulation> Modulations { get; }

    public double SlotGHz { get; }

    public double CarrierGHz { get; }

    public double GuardGHz { get; }

    public double BandStartTHz { get; }

    public ValueList<NodeCoordinate> Coordinates { get; }

    /// <summary>The noise that a lightpath's two ends add together, in 0.1 nm. Null is none.</summary>
    public double? TerminalGsnrDb { get; }

    /// <summary>What a lightpath must have above its mode's <see cref="Modulation.RequiredGsnrDb"/>.</summary>
    public double MarginDb { get; }

    internal NodeNames Names { get; }

    /// <summary>Null if only kilometres limit the reach.</summary>
    internal SignalModel? Signal { get; }

    /// <summary>A built-in topology: N6S9, NSFNET, EURO16 or CORONET.</summary>
    public static Network FromTopology(string topology, NetworkOptions? options = null) => Topologies.Load(topology, options ?? new());

    /// <summary>Each row is a fibre pair, or one link if <paramref name="directed"/> is set or every row has its mirror image.</summary>
    public static Network FromLinks(
        string name, IEnumerable<(string Source, string Target, double LengthKm)> links, bool directed = false, NetworkOptions? options = null)
    {
        List<LinkRow> rows = [.. links.Select((link, index) => new LinkRow(link.Source, link.Target, link.LengthKm, Invariant($"Row {index + 1}")))];
        rows.ForEach(row => row.Validate(allowZeroLength: false));
        return new(name, directed || LinkRow.ListBothDirections(rows) ? rows : LinkRow.BothWays(rows), options ?? new());
    }

    public bool Equals(Network? other) => ReferenceEquals(this, other) || (other is not null && Content.Equals(other.Content));

    public override bool Equals(object? obj) => Equals(obj as Network);

    public override int GetHashCode() => Content.GetHashCode();

    public override string ToString() => Name;

    /// <summary>A mode's place in <see cref="Modulations"/>, by its name in any letter case; null if there is none.</summary>
    internal int? ModeIndex(string name) => modeByName.TryGetValue(name, out int index) ? index : null;

    /// <summary>The mode that a typed name means, whatever its letter case and stray spaces; null if there is none.</summary>
    internal string? FindMode(string typed) => ModeIndex(typed) is int index
        ? Modulations[index].Name
        : Modulations.FirstOrDefault(mode => NodeNames.Tidy(mode.Name).Equals(NodeNames.Tidy(typed), StringComparison.OrdinalIgnoreCase))?.Name;

    internal bool HasLink(int id) => id >= 0 && id < Links.Count;

    /// <summary>Several where fibres run in parallel. Any thread may ask.</summary>
    internal Link[] LinksBetween(string source, string target) =>
        [.. LazyInitializer.EnsureInitialized(ref linksByEnds, () => Links.ToLookup(link => (link.Source, link.Target)))[(source, target)]];

    /// <summary>The nodes that a path of at least one link passes, its ends included.</summary>
    internal string[] NodesAlong(IReadOnlyList<int> path) => [Links[path[0]].Source, .. path.Select(link => Links[link].Target)];

    internal bool HasParallel(Link link) => LinksBetween(link.Source, link.Target).Length > 1;

    private object Content =>
        (Name, Nodes, Links, Cores, Granularity, Slots, Modulations,
            SlotGHz, CarrierGHz, GuardGHz, BandStartTHz, Coordinates, TerminalGsnrDb, MarginDb, Signal);
}
