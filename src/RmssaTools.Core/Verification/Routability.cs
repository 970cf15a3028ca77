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
    private readonly CheapestPaths search;
    private readonly DisjointFlow flow;
    private readonly DisjointPairs pairs;
    private readonly Dictionary<Demand, Routing> known = [];
    private (int Source, bool Bidirectional) searched = (-1, false);
    private long[] returnLengths = [];

    private Routability(Audit audit)
    {
        graph = audit.Graph;
        search = new(graph, [graph.LongestReach, long.MaxValue], audit.Cancellation);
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
        if (searched != (demand.Source, demand.Bidirectional))
        {
            // With the way back as the price, one search holds both directions to the reach.
            searched = (demand.Source, demand.Bidirectional);
            returnLengths = search.From(demand.Source, Weights(demand, link => demand.Bidirectional ? graph.Length[graph.Reverse[link]] : 0));
        }

        if (!known.TryGetValue(demand, out Routing routing))
        {
            ReadOnlySpan<long> byReach = search.At(returnLengths, demand.Destination);
            known[demand] = routing =
                byReach[1] == CheapestPaths.Infinite ? Routing.NoPath
                : byReach[0] > graph.LongestReach ? Routing.BeyondReach
                : demand.Protection == Protection.None ? Routing.Routable
                : OfProtected(demand);
        }

        return routing;
    }

    private Routing OfProtected(Demand demand)
    {
        long both = flow.Cheapest(demand, Weights(demand, link => Math.Max(graph.Length[link], demand.Bidirectional ? graph.Length[graph.Reverse[link]] : 0)));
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

    private long[] Weights(Demand demand, Func<int, long> weight) =>
        [.. Enumerable.Range(0, graph.LinkCount).Select(link => graph.Serves(link, demand.Bidirectional) ? weight(link) : CheapestPaths.Infinite)];
}
