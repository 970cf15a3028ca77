using RmssaTools.Formats;
using RmssaTools.Formats.Documents;

namespace RmssaTools.Studies;

/// <summary>One traffic pattern or file of a study.</summary>
/// <param name="Label">Tells it from the study's other traffic of the same count.</param>
/// <param name="SetsOn">Each set, made when it is called for.</param>
internal sealed record StudyTraffic(string Label, Func<Network, IReadOnlyList<Func<TrafficSet>>> SetsOn);

/// <summary>A study's traffic: random patterns with their seeds, and files.</summary>
internal static class TrafficSection
{
    private static readonly string[] SizeKeys = ["count", "seeds", "seed"];
    private static readonly string[] PatternKeys = ["minGbps", "maxGbps", "source", "destination", "hotspot", "hotspotCount", "bidirectional", "protection"];
    private static readonly string[] FileKeys = ["scale", "format", "sheet", "splitGbps"];

    public static List<DocumentNode> Expand(DocumentNode mapping) => Section.Combinations(
        mapping.AllowKeys(["name", .. SizeKeys, .. PatternKeys, "path", .. FileKeys]),
        list => list.Is("seeds", "seed") || (list.Is("hotspot") && list.Children.All(end => end.Kind == NodeKind.Scalar)));

    public static List<StudyTraffic> Read(IReadOnlyList<DocumentNode> combinations, string folder)
    {
        // A given name stands for the settings, but for those in which its namesakes differ.
        var varyingByName = combinations.GroupBy(NameOf).ToDictionary(same => same.Key, same => Section.Varying(same, ["path", .. FileKeys, .. PatternKeys]));
        return [.. combinations.Select(node => new StudyTraffic(Label(node), node["path"] is null ? FromPattern(node) : FromFile(node, folder)))];

        string Label(DocumentNode node)
        {
            IEnumerable<string> shown = varyingByName[NameOf(node)].Union(node["name"] is null ? [.. FileKeys, .. PatternKeys] : []);
            return string.Join(", ", [NameOf(node), .. node.Describe(shown)]);
        }
    }

    private static string NameOf(DocumentNode node) => node["name"]?.AsText() ?? Path.GetFileNameWithoutExtension(node["path"]?.AsPath()) ?? "Random";

    private static Func<Network, IReadOnlyList<Func<TrafficSet>>> FromFile(DocumentNode node, string folder)
    {
        node.Forbid("applies to random traffic, not to a file", [.. SizeKeys, .. PatternKeys]);
        DocumentNode path = node.Required("path");
        return network => path.Locating(() => TrafficFile
            .Read(path.OpenFile(folder), network, node["scale"]?.AsNumber(), node["format"]?.AsText(), node["sheet"]?.AsText(), node["splitGbps"]?.AsNumber())
            .ConvertAll(Func<TrafficSet> (set) => () => set));
    }

    private static Func<Network, IReadOnlyList<Func<TrafficSet>>> FromPattern(DocumentNode node)
    {
        node.Forbid("applies to a traffic file, given by 'path'", FileKeys);
        TrafficPattern pattern = Pattern(node);
        int[] seeds = Seeds(node);
        string? name = node["name"]?.AsText();
        return network => Array.ConvertAll(
            seeds, Func<TrafficSet> (seed) => () => node.Locating(() => pattern.Draw(network, seed, name is null ? null : Invariant($"{name}-seed{seed}"))));
    }

    private static TrafficPattern Pattern(DocumentNode node)
    {
        if (node["hotspot"] is null != node["hotspotCount"] is null)
        {
            throw node.Error("'hotspot' and 'hotspotCount' go together: two nodes, and how many requests run between them.", ErrorIds.InvalidOption);
        }

        DocumentNode count = node["count"] ?? throw node.Error("traffic needs a 'count' of random requests, or the 'path' of a file.");
        var defaults = new TrafficPattern(count.AsInteger());
        return defaults with
        {
            MinGbps = node["minGbps"]?.AsInteger() ?? defaults.MinGbps,
            MaxGbps = node["maxGbps"]?.AsInteger() ?? defaults.MaxGbps,
            Source = node["source"]?.AsText(),
            Destination = node["destination"]?.AsText(),
            Hotspot = node["hotspot"] switch
            {
                null => null,
                { Kind: NodeKind.List, Children: [var from, var to] } => (from.AsText(), to.AsText()),
                var other => throw other.Error("'hotspot' must be two nodes, such as [4, 9]."),
            },
            HotspotCount = node["hotspotCount"]?.AsInteger() ?? 0,
            Bidirectional = node["bidirectional"]?.AsBoolean() ?? false,
            Protection = node["protection"]?.AsChoice<Protection>() ?? Protection.None,
        };
    }

    /// <summary>"seeds: 30" means 1 to 30. A list, or "seed", names them.</summary>
    private static int[] Seeds(DocumentNode node)
    {
        if (node["seeds"] is not null)
        {
            node.Forbid("and 'seeds' cannot both be given", "seed");
        }

        if (node["seeds"] is not { Kind: NodeKind.Scalar } count)
        {
            return (node["seeds"] ?? node["seed"]) is DocumentNode named ? [.. named.AtLeastOne().Select(seed => seed.Under(named.Key).AsInteger())] : [1];
        }

        node.File.RequireAtMost(count.AsInteger(), Limits.StudyRuns, "runs");
        return count.AsInteger() > 0 ? [.. Enumerable.Range(1, count.AsInteger())] : throw count.Error($"'seeds' is {count.Value}, but must be positive.");
    }
}
