namespace RmssaTools.Solver;

/// <summary>The pairs of nodes that a traffic set joins. A small network has all their routes listed; a large one gains them on demand.</summary>
internal sealed class RouteCatalog
{
    // Listing this many paths takes a few milliseconds, and scanning them still beats searching the graph.
    private const int MostListedPaths = 60_000;

    // The checker prices disjoint pairs exactly only up to twice this many paths, and must be able to follow our proofs.
    private const int MostListedPathsPerPair = 2_000;

    private readonly NodePair[] pairOfRequest;

    private RouteCatalog(TrafficSet traffic, Graph graph)
    {
        Graph = graph;
        pairOfRequest = new NodePair[traffic.Requests.Count];
        var pairs = new Dictionary<long, NodePair>();
        var fans = new List<NodePair>?[2 * graph.NodeCount];
        for (int index = 0; index < pairOfRequest.Length; index++)
        {
            Request request = traffic.Requests[index];
            (int source, int destination) = (traffic.Network.Names.IndexOf(request.Source), traffic.Network.Names.IndexOf(request.Destination));
            int fan = (2 * source) + (request.Bidirectional ? 1 : 0);
            ref NodePair? pair = ref CollectionsMarshal.GetValueRefOrAddDefault(pairs, ((long)fan * graph.NodeCount) + destination, out _);
            if (pair is null)
            {
                (fans[fan] ??= []).Add(pair = new(graph, source, destination, request.Bidirectional));
            }

            pair.Wanted[(int)request.Protection] = true;
            pairOfRequest[index] = pair;
        }

        Fans = [.. fans.OfType<List<NodePair>>().Select(fan => fan.ToArray())];
    }

    public Graph Graph { get; }

    /// <summary>The pairs that one search serves: those with the same source that all run one way, or all both ways.</summary>
    public NodePair[][] Fans { get; }

    /// <summary>Whether the pools hold every route that the model allows.</summary>
    public bool IsComplete { get; private set; }

    /// <summary>Whether the model allows only some of the network's paths, as the k-path model does.</summary>
    public bool IsRestricted { get; private set; }

    public int RouteCount => Fans.Sum(fan => fan.Sum(pair => pair.Routes.Length));

    /// <summary>Without <paramref name="list"/>, a small network is treated like a large one.</summary>
    public static RouteCatalog OfAllPaths(TrafficSet traffic, Deadline deadline, bool list = true)
    {
        var catalog = new RouteCatalog(traffic, new(traffic.Network));
        catalog.IsComplete = list && catalog.TryListAll();
        catalog.Survey(deadline);
        return catalog;
    }

    /// <summary>The same pairs with only the given routes, and a disjoint pair more for a protected request that would have none.</summary>
    public RouteCatalog Restrict(TrafficSet traffic, Func<NodePair, Route[]> candidates)
    {
        var restricted = new RouteCatalog(traffic, Graph) { IsComplete = true, IsRestricted = true };
        foreach ((NodePair pair, NodePair whole) in restricted.Fans.SelectMany(fan => fan).Zip(Fans.SelectMany(fan => fan)))
        {
            (pair.Routes, pair.LowestLevel, pair.IsConnected) = (whole.Routes.Length > 0 ? candidates(whole) : [], whole.LowestLevel, whole.IsConnected);
            foreach (Protection protection in WantedOf(pair))
            {
                pair.Witness[(int)protection] = ShortestInPool(pair, protection) ?? (whole.Witness[(int)protection] is RouteChoice known
                    ? new(pair.Add(known.Working.Links)!, known.Backup is null ? null : pair.Add(known.Backup.Links))
                    : null);
            }
        }

        return restricted;
    }

    public NodePair PairOf(int request) => pairOfRequest[request];

    private static IEnumerable<Protection> WantedOf(NodePair pair)
    {
        for (var protection = Protection.None; protection <= Protection.Node; protection++)
        {
            if (pair.Wanted[(int)protection])
            {
                yield return protection;
            }
        }
    }

    private bool TryListAll()
    {
        var lister = new PathLister(Graph);
        int budget = MostListedPaths;
        for (int index = 0; index < Fans.Length; index++)
        {
            // One source may take several times its share, but a network that is far too large fails at the first.
            if (!lister.Run(Fans[index][0].Source, MostListedPathsPerPair, Math.Min(budget, 4 * MostListedPaths / Fans.Length)))
            {
                Array.ForEach(Fans[..index], fan => Array.ForEach(fan, pair => pair.Routes = []));
                return false;
            }

            budget -= lister.Tree.Count;
            Array.ForEach(Fans[index], pair => pair.Routes = lister.RoutesOf(pair));
        }

        return true;
    }

    /// <summary>Gives each pair its fewest-hop route for each reach, and finds out which requests can be routed at all.</summary>
    private void Survey(Deadline deadline)
    {
        var search = new ParetoSearch(Graph);
        var routability = new Routability(Graph, deadline);
        long[][] hops = [ParetoSearch.Tariff(Graph, _ => 1, bidirectional: false), ParetoSearch.Tariff(Graph, _ => 1, bidirectional: true)];
        foreach (NodePair[] fan in Fans)
        {
            deadline.ThrowIfPassed();
            search.Run(fan[0].Source, hops[fan[0].Bidirectional ? 1 : 0], long.MaxValue / 2);
            foreach (NodePair pair in fan)
            {
                pair.IsConnected = search.Tree.FirstAt(pair.Destination) != PathTree.None;
                if (search.Cheapest(pair.Destination, Graph.LongestReach) == PathTree.None)
                {
                    continue;
                }

                while (search.Cheapest(pair.Destination, Graph.Reach[pair.LowestLevel]) == PathTree.None)
                {
                    pair.LowestLevel++;
                }

                if (!IsComplete)
                {
                    search.AddTo(pair);
                    if (pair.Routes.Length == 0)
                    {
                        routability.Find(pair, Protection.None);
                    }
                }

                foreach (Protection protection in WantedOf(pair))
                {
                    bool listed = IsComplete || protection == Protection.None;
                    pair.Witness[(int)protection] = listed ? ShortestInPool(pair, protection) : routability.Find(pair, protection);
                }
            }
        }
    }

    private RouteChoice? ShortestInPool(NodePair pair, Protection protection) =>
        DisjointChoice.Cheapest(Graph, pair.Routes, Array.ConvertAll(pair.Routes, route => route.Length), protection, out RouteChoice choice)
            < DisjointChoice.Impossible ? choice : null;
}
