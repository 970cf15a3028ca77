using RmssaTools.Formats.Equipment;
using RmssaTools.Formats.Files;
using RmssaTools.Formats.Foreign;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Importing;

/// <summary>A node as a file gives it. Links refer to its id; its label, if it has one, becomes its name.</summary>
internal sealed record DraftNode(string Id, string Origin, string Label = "", double? Longitude = null, double? Latitude = null)
{
    /// <summary>Another name by which demands may know it.</summary>
    public string Alias { get; init; } = Id;
}

/// <summary>A network as a file gives it. <see cref="Build"/> applies the rules that all formats share.</summary>
/// <param name="File">For messages.</param>
/// <param name="Nodes">Null takes the ends of the links.</param>
/// <param name="Links">Between node ids, with <see cref="NoLength"/> where the file gives none.</param>
internal sealed record NetworkDraft(InputFile File, IReadOnlyList<DraftNode>? Nodes, List<LinkRow> Links)
{
    public const double NoLength = double.NaN;

    public string? Name { get; init; }

    /// <summary>Null where the file does not say.</summary>
    public bool? Directed { get; init; }

    /// <summary>Whether the file says that its coordinates are positions in a drawing.</summary>
    public bool Pixels { get; init; }

    /// <summary>Whether the format often leaves outlying nodes without coordinates, as the Topology Zoo does.</summary>
    public bool GuessSpurs { get; init; }

    public NetworkOptions Options { get; init; } = new();

    /// <summary>The file's own spans and amplifiers, read only if there is equipment. Null if it has none.</summary>
    public Func<GnpyLayout>? Layout { get; init; }

    public Network Build(NetworkImport import)
    {
        IReadOnlyList<DraftNode> nodes = Nodes ?? [.. LinkRow.EndsOf(Links).Select(id => new DraftNode(id, File.Name))];
        var names = new NodeLabels(File, nodes);
        Limits.Require(Links.Count, Limits.Links, "links");
        List<LinkRow> links = Links.ConvertAll(link => link with
        {
            Source = names.Find(link.Source) ?? names.Of(link.Source, $"{link.Origin}: Source"),
            Target = names.Find(link.Target) ?? names.Of(link.Target, $"{link.Origin}: Target"),
        });
        Report(links.FindAll(link => link.Source == link.Target), "self-loops are dropped");
        links.RemoveAll(link => link.Source == link.Target);

        var geography = new Geography(File, nodes, names, Pixels);
        links = geography.WithLengths(links, import, GuessSpurs);
        Report(links.FindAll(link => link.LengthKm == 0), "links of 0 km are kept");
        links = LinkRows.Direct(links, import.Directed ?? Directed, File.Warn);

        string name = import.Name ?? (string.IsNullOrEmpty(Name) ? File.Stem : Name);
        (string, string)[] aliases = [.. nodes.Select(node => node.Alias).Zip(names.All).Where(other => !string.IsNullOrWhiteSpace(other.First))];
        NetworkOptions options = import.Options.Over(Options);
        options = options.SignalSource is EquipmentFile equipment ? options with { SignalSource = equipment with { Layout = Layout?.Invoke() } } : options;
        var network = new Network(name, links, options, names.All, geography.Coordinates, aliases);

        // Where the mirror images decided, the one-way links have been named already.
        if (import.Directed is null && Directed is not null)
        {
            Report([.. network.Links.Where(link => link.ReverseId is null).Select(link => links[link.Id])], "links with no way back stay one-way");
        }

        ReportIslands(network);
        NetworkOddities.Report(network, namesAreTyped: Nodes is null, File.Warn);
        return network;
    }

    private void Report(List<LinkRow> links, string what)
    {
        if (links.Count > 0)
        {
            File.Warn(Invariant($"{what} ({links.Count}): {CellText.List(links.Select(link => $"{link.Source} to {link.Target}"))}."));
        }
    }

    private void ReportIslands(Network network)
    {
        Dictionary<string, List<string>> neighbours = NetworkOddities.Neighbours(network);
        HashSet<string> seen = [];
        List<List<string>> parts = [];
        foreach (string start in network.Nodes.Where(seen.Add))
        {
            List<string> part = [start];
            for (int next = 0; next < part.Count; next++)
            {
                part.AddRange(neighbours[part[next]].FindAll(seen.Add));
            }

            parts.Add(part);
        }

        if (parts.Count > 1)
        {
            IEnumerable<string> apart = parts.OrderByDescending(part => part.Count).Skip(1).SelectMany(part => part);
            File.Warn(Invariant($"the network is disconnected, in {parts.Count} parts. Outside the largest are {CellText.List(apart)}."));
        }
    }
}
