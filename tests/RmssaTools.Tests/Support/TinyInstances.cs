using static System.FormattableString;

namespace RmssaTools.Tests;

[Flags]
public enum TinyFeatures
{
    None = 0,
    Existing = 1,
    Bidirectional = 2,
    Protection = 4,

    /// <summary>So few slots that often not everything fits.</summary>
    Tight = 8,

    /// <summary>Tight spectrum, with blocking allowed.</summary>
    Blocking = Tight | 16,
    All = Existing | Bidirectional | Protection | Blocking,
}

internal sealed record TinyInstance(TrafficSet TrafficSet, IReadOnlyList<OccupiedSpectrum> Existing, bool AllowBlocking)
{
    /// <summary>Node names, with no wildcards.</summary>
    public IReadOnlyList<string> RegenerateAt { get; init; } = [];

    public PlanObjective Objective { get; init; }

    /// <summary>For a run that repeats itself.</summary>
    public SolveOptions Options =>
        new() { Existing = Existing, AllowBlocking = AllowBlocking, RegenerateAt = RegenerateAt, Objective = Objective, Threads = 1 };

    /// <summary>The working routes of requests outside the set, which stay where they are.</summary>
    public IReadOnlyList<(Request Request, Route Route)> Rivals { get; init; } = [];

    public List<Way> ChoicesOf(Request request) => Routes.Choices(TrafficSet.Network, request, RegenerateAt, Objective)
        .FindAll(way => Rivals.All(rival => Routes.Diverse(TrafficSet.Network, request, way.Working, rival.Request, rival.Route)));

    /// <summary>The link has the slot, and no existing row holds it. Slots beyond the band count as free, as they do in a proof.</summary>
    public bool IsFree(int link, int group, int slot)
    {
        (Network network, Link plant) = (TrafficSet.Network, TrafficSet.Network.Links[link]);
        return slot >= network.Slots || (slot < (plant.Slots ?? network.Slots) && (group + 1) * network.Granularity <= (plant.Cores ?? network.Cores)
            && !Existing.Any(row => row.FirstSlot <= slot && slot <= row.LastSlot && (row.Group ?? group) == group
                && row.Links.DefaultIfEmpty(link).Contains(link)));
    }
}

/// <summary>
/// Seeded instances that <see cref="ExhaustiveSearch"/> solves in milliseconds: 3 to 5 nodes, 1 to 3 groups, parallel and one-way links,
/// and fibre pairs whose directions differ in length. Some have a request that cannot be routed.
/// </summary>
internal static class TinyInstances
{
    private const int RoomySlots = 120;

    // Sums land on, just under and just over the reaches of 600, 1,200, 3,500 and 6,300 km.
    private static readonly double[] LengthsKm = [100, 200, 300, 300, 400, 600, 600, 601, 900, 1200, 2300, 3200];

    public static TinyInstance Draw(int seed, TinyFeatures features = TinyFeatures.None)
    {
        var random = new SplitMix64(seed);
        string name = Invariant($"tiny-{seed}-{(int)features}");
        (int nodes, int groups, int granularity) = (3 + random.Below(3), 1 + random.Below(3), 1 + random.Below(2));
        int slots = features.HasFlag(TinyFeatures.Tight) ? 7 + random.Below(16) : RoomySlots;
        var network = Network.FromLinks(
            name, Links(random, nodes, features), directed: true, new() { Cores = groups * granularity, Granularity = granularity, Slots = slots });
        int count = features.HasFlag(TinyFeatures.Protection) ? 2 + random.Below(4) : 3 + random.Below(5);
        var trafficSet = new TrafficSet(name, network, Enumerable.Range(1, count).Select(id => Request(random, id, nodes, features)));
        return new(trafficSet, features.HasFlag(TinyFeatures.Existing) ? Existing(random, network) : [], features.HasFlag(TinyFeatures.Blocking));
    }

    /// <summary>Every feature, each in some of the instances, whatever the others.</summary>
    public static TinyInstance Mixed(int seed) => new MixedInstance(seed).Draw();

    /// <summary>A ring with a few chords.</summary>
    private static List<(string, string, double)> Links(SplitMix64 random, int nodes, TinyFeatures features)
    {
        // One-way rings force lightpaths to share links, but leave no backup and no way back.
        bool needsPairs = (features & (TinyFeatures.Bidirectional | TinyFeatures.Protection)) != 0;
        int oneWayInTen = needsPairs ? random.Below(2) : 5 * random.Below(3);
        List<(string, string, double)> links = [];
        for (int index = 0, count = nodes + random.Below(3); index < count; index++)
        {
            (string from, string to) = index < nodes ? (Node(index), Node((index + 1) % nodes)) : Ends(random, nodes);
            double km = LengthsKm[random.Below(LengthsKm.Length)];
            links.Add((from, to, km));
            if (random.Below(10) >= oneWayInTen)
            {
                links.Add((to, from, random.Below(8) == 0 ? km + 100 : km));
            }
        }

        return links;
    }

    private static Request Request(SplitMix64 random, int id, int nodes, TinyFeatures features)
    {
        (string source, string destination) = Ends(random, nodes);
        return new(
            Invariant($"{id}"),
            source,
            destination,
            25 * (2 + random.Below(15)),
            features.HasFlag(TinyFeatures.Bidirectional) && random.Below(2) == 0,
            features.HasFlag(TinyFeatures.Protection) && random.Below(2) == 0 ? (Protection)(1 + random.Below(2)) : Protection.None);
    }

    public static List<OccupiedSpectrum> Existing(SplitMix64 random, Network network)
    {
        List<OccupiedSpectrum> rows = [];
        for (int draws = 2 + random.Below(8); draws > 0; draws--)
        {
            int first = random.Below(Math.Min(network.Slots, 16));
            int[] links = [.. Enumerable.Range(0, random.Below(8) == 0 ? 0 : 1 + random.Below(3)).Select(_ => random.Below(network.Links.Count)).Distinct()];
            var row = new OccupiedSpectrum(
                links, random.Below(3) == 0 ? null : random.Below(network.Groups), first, Math.Min(network.Slots - 1, first + random.Below(5)));
            if (!rows.Exists(other => Overlap(row, other)))
            {
                rows.Add(row);
            }
        }

        return rows;
    }

    private static bool Overlap(OccupiedSpectrum a, OccupiedSpectrum b) =>
        a.FirstSlot <= b.LastSlot && b.FirstSlot <= a.LastSlot && (a.Group is null || b.Group is null || a.Group == b.Group)
        && (a.Links.Count == 0 || b.Links.Count == 0 || a.Links.Intersect(b.Links).Any());

    public static (string, string) Ends(SplitMix64 random, int nodes)
    {
        int first = random.Below(nodes);
        return (Node(first), Node((first + 1 + random.Below(nodes - 1)) % nodes));
    }

    public static string Node(int index) => Invariant($"{index}");
}
