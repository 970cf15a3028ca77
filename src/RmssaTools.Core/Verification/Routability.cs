namespace RmssaTools.Verification;

/// <summary>Whether a request has the paths that it needs, whatever the spectrum.</summary>
internal enum Routing
{
    Routable,
    NoPath,
    BeyondReach,
    NoDisjointPath,

    /// <summary>A protected request has too many paths to try every pair, and no quicker test decides.</summary>
    Undecided,
}

/// <summary>Finds each request's <see cref="Routing"/>.</summary>
internal sealed class Routability
{
    private readonly LinkGraph graph;
    private readonly CheapestPaths oneWay;
    private readonly CheapestPaths overPairs;
    private readonly CheapestPaths wayBack;
    private readonly DisjointFlow flow;
    private readonly DisjointPairs pairs;
    private readonly Dictionary<Demand, Routing> known = [];

    private Routability(Audit audit)
    {
        graph = audit.Graph;
        oneWay = new(graph, Weights(bidirectional: false, _ => 0), audit.Cancellation);
        overPairs = new(graph, Weights(bidirectional: true, _ => 0), audit.Cancellation);

        // With the length of the way back as the price, one search holds both directions to the reach.
        wayBack = new(graph, Weights(bidirectional: true, LengthBack), audit.Cancellation);
        (flow, pairs) = (new(graph), new(graph, audit.Cancellation));
    }

    public static Dictionary<int, Routing> Of(Audit audit, int[] requests)
    {
        if (requests.Length == 0)
        {
            return [];
        }

        var routability = new Routability(audit);
        return requests
            .OrderBy(request => audit.DemandOf(request).SearchOrder)
            .ToDictionary(request => request, request => routability.Of(audit.DemandOf(request)));
    }

    private Routing Of(Demand demand)
    {
        if (!known.TryGetValue(demand, out Routing routing))
        {
            (int source, int destination, long reach) = (demand.Source, demand.Destination, graph.LongestReach);
            PathCost[] shortest = (demand.Bidirectional ? overPairs : oneWay).From(source);
            known[demand] = routing =
                shortest[destination].Length == CheapestPaths.Infinite ? Routing.NoPath
                : (demand.Bidirectional ? wayBack.Within(source, destination, reach, shortest) : shortest[destination].Length) > reach ? Routing.BeyondReach
                : demand.Protection == Protection.None ? Routing.Routable
                : OfProtected(demand);
        }

        return routing;
    }

    private Routing OfProtected(Demand demand)
    {
        long both = flow.Cheapest(demand, Weights(demand.Bidirectional, link => Math.Max(graph.Length[link], demand.Bidirectional ? LengthBack(link) : 0)));
        if (both == CheapestPaths.Infinite)
        {
            return Routing.NoDisjointPath;
        }

        if (both <= graph.LongestReach)
        {
            return Routing.Routable;
        }

        return pairs.Cheapest(demand, path => path.Length <= graph.LongestReach ? 0 : CheapestPaths.Infinite) switch
        {
            null => Routing.Undecided,
            CheapestPaths.Infinite => Routing.NoDisjointPath,
            _ => Routing.Routable,
        };
    }

    private long LengthBack(int link) => graph.Length[graph.Reverse[link]];

    private long[] Weights(bool bidirectional, Func<int, long> weight) =>
        [.. Enumerable.Range(0, graph.LinkCount).Select(link => graph.Serves(link, bidirectional) ? weight(link) : CheapestPaths.Infinite)];
}
