namespace RmssaTools.Verification;

/// <summary>What decides the routes that a request may take, with its ends by index.</summary>
internal readonly record struct Demand(int Source, int Destination, bool Bidirectional, Protection Protection, RequestRules Rules)
{
    /// <summary>The working route, and the backup if there is one.</summary>
    public int Routes => Protection == Protection.None ? 1 : 2;

    /// <summary>A rule rules out some paths, and not only modes or slots.</summary>
    public bool IsSteered =>
        Rules.Avoid.Count + Rules.Via.Count + Rules.Route.Count > 0 || (Rules.MaxLengthKm ?? Rules.MaxLatencyMs ?? Rules.MaxHops) is not null;

    public long LengthLimit => Rules.MaxLengthKm is double km ? LinkGraph.Millimetres(km) : LinkGraph.NoLimit;

    /// <summary>As a length.</summary>
    public long LatencyLimit => Rules.MaxLatencyMs is double ms ? LinkGraph.Millimetres(Latency.KmWithin(ms)) : LinkGraph.NoLimit;

    public bool Allows(Modulation mode) => Rules.Modulations.Count == 0 || Rules.Modulations.Contains(mode.Name);
}
