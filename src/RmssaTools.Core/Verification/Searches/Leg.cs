namespace RmssaTools.Verification;

/// <summary>One route to choose, the working or the backup one of a demand, with all that binds it.</summary>
internal sealed class Leg
{
    public Leg(Audit audit, Demand demand, LightpathRole role, Lighting lighting)
    {
        LinkGraph graph = audit.Graph;
        NodeNames names = audit.Network.Names;
        RequestRules rules = demand.Rules;
        Demand = demand;
        Lighting = lighting;
        Closed = new bool[graph.LinkCount];
        MostLength = Math.Min(demand.LengthLimit, demand.LatencyLimit);
        MostHops = rules.MaxHops ?? int.MaxValue;
        Via = role == LightpathRole.Working && rules.Via.Count > 0 ? [.. rules.Via.Select(names.IndexOf)] : [];
        int[] route = role == LightpathRole.Working && rules.Route.Count > 0 ? [.. rules.Route.Select(names.IndexOf)] : [];
        for (int link = 0; link < Closed.Length; link++)
        {
            Closed[link] = !graph.Serves(link, demand.Bidirectional) || graph.To[link] == demand.Source
                || (route.Length > 0 && route.AsSpan().IndexOf([graph.From[link], graph.To[link]]) < 0);
        }

        foreach (string node in rules.Avoid)
        {
            foreach (int link in graph.Entering(names.IndexOf(node)))
            {
                Closed[link] = true;
            }
        }
    }

    public Demand Demand { get; }

    public Lighting Lighting { get; }

    /// <summary>By link: the route may not take it.</summary>
    public bool[] Closed { get; }

    public int[] Via { get; }

    /// <summary>By the limits on length and latency.</summary>
    public long MostLength { get; }

    public int MostHops { get; }

    /// <summary>The nodes that an earlier search passed twice. Only these need watching, and watching all would be slow.</summary>
    public List<int> Watched { get; } = [];
}

/// <summary>How a leg's segments may be lit, what each format pays on each link, and the floors that follow.</summary>
internal sealed record Lighting(Format[] Formats, Tariff[] Tariffs, bool Regenerates, Horizon Horizon, Distances Distances);
