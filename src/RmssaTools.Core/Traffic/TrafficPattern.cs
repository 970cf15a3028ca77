namespace RmssaTools;

/// <summary>
/// Random traffic as in the paper: whole rates drawn uniformly, between uniformly drawn distinct nodes.
/// The order of the draws is a promise: the same nodes and seed give the same requests in every release.
/// </summary>
internal sealed record TrafficPattern(int Count)
{
    public int MinGbps { get; init; } = 100;

    public int MaxGbps { get; init; } = 1000;

    public string? Source { get; init; }

    public string? Destination { get; init; }

    /// <summary>The first <see cref="HotspotCount"/> requests run between these two nodes.</summary>
    public (string Source, string Destination)? Hotspot { get; init; }

    public int HotspotCount { get; init; }

    public bool Bidirectional { get; init; }

    public Protection Protection { get; init; }

    public TrafficSet Draw(Network network, int seed, string? name = null)
    {
        Check();
        string[] nodes = [.. NodeNames.InNaturalOrder(network.Nodes)];
        (int? From, int? To) ends = Ends(Source, Destination, nameof(Source), nameof(Destination));
        (int? From, int? To) hotspot = Ends(Hotspot?.Source, Hotspot?.Destination, nameof(Hotspot), nameof(Hotspot));

        var random = new SplitMix64(seed);
        var requests = new Request[Count];
        for (int i = 0; i < Count; i++)
        {
            (int? from, int? to) = i < HotspotCount ? hotspot : ends;
            int source = from ?? NodeOtherThan(to);
            int destination = to ?? NodeOtherThan(source);
            int gbps = MinGbps + random.Below(MaxGbps - MinGbps + 1);
            requests[i] = new(Invariant($"{i + 1}"), nodes[source], nodes[destination], gbps, Bidirectional, Protection);
        }

        return new(name ?? Invariant($"{network.Name}-{Count}-seed{seed}"), network, requests, seed, null);

        int NodeOtherThan(int? other)
        {
            int drawn = random.Below(other is null ? nodes.Length : nodes.Length - 1);
            return drawn >= other ? drawn + 1 : drawn;
        }

        int? IndexOf(string? typed, string where) =>
            typed is null ? null : Array.IndexOf(nodes, network.Names.Find(typed) ?? throw network.Names.Unknown(typed, where));

        (int?, int?) Ends(string? first, string? second, string firstName, string secondName)
        {
            (int? from, int? to) = (IndexOf(first, firstName), IndexOf(second, secondName));
            return from is null || from != to
                ? (from, to)
                : throw new RmssaException(ErrorIds.InvalidRequest, $"Source and Destination are both '{first}'.");
        }
    }

    private void Check()
    {
        Limits.Require(Count, Limits.Requests, "requests");
        string? cause =
            Count < 0 ? Invariant($"Count is {Count}, but cannot be negative")
            : MinGbps < 1 || MaxGbps < MinGbps || MaxGbps > Limits.Gbps
                ? Invariant($"MinGbps is {MinGbps} and MaxGbps is {MaxGbps}, but they must be in order, from 1 to {Limits.Gbps:N0}")
            : HotspotCount < 0 || HotspotCount > Count ? Invariant($"HotspotCount is {HotspotCount}, but must be from 0 to Count ({Count})")
            : HotspotCount > 0 && Hotspot is null ? "HotspotCount needs a Hotspot"
            : null;
        if (cause is not null)
        {
            throw new RmssaException(ErrorIds.InvalidOption, $"{cause}.");
        }
    }
}
