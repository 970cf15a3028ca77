using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Plant;

namespace RmssaTools.Solver.Routing;

/// <summary>The pairs of nodes that a traffic set joins. A small network has all their routes listed; a large one gains them on demand.</summary>
internal sealed class RouteCatalog
{
    // Listing this many paths takes a few milliseconds, and scanning them still beats searching the graph.
    private const int MostListedPaths = 60_000;

    // Choosing a disjoint pair from a list takes up to the square of its length.
    private const int MostListedPathsPerPair = 2_000;

    private readonly Graph graph;
    private readonly NodePair[] pairOfRequest;

    public RouteCatalog(TrafficSet traffic, Graph graph)
    {
        (this.graph, pairOfRequest) = (graph, new NodePair[traffic.Requests.Count]);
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

            pairOfRequest[index] = pair;
        }

        Fans = [.. fans.OfType<List<NodePair>>().Select(fan => fan.ToArray())];
    }

    /// <summary>The pairs that one search serves: those with the same source that all run one way, or all both ways.</summary>
    public NodePair[][] Fans { get; }

    public NodePair PairOf(int request) => pairOfRequest[request];

    /// <summary>Lists every route up to a length, unless there are too many.</summary>
    public bool TryList(long longest)
    {
        var lister = new PathLister(graph, longest);
        int budget = MostListedPaths;
        for (int index = 0; index < Fans.Length; index++)
        {
            // One source may take several times its share, but a network that is far too large fails at the first.
            if (!lister.Run(Fans[index][0].Source, MostListedPathsPerPair, Math.Min(budget, 4 * MostListedPaths / Fans.Length)))
            {
                Array.ForEach(Fans[..index], fan => Array.ForEach(fan, pair => (pair.Routes, pair.ListedLength) = ([], -1)));
                return false;
            }

            budget -= lister.Tree.Count;
            Array.ForEach(Fans[index], pair => (pair.Routes, pair.ListedLength) = (lister.RoutesOf(pair), longest));
        }

        return true;
    }

    /// <summary>Finds each pair's shortest path. Where routes are not listed, the pool starts with it and the fewest-hop route for each reach.</summary>
    public void Survey(Deadline deadline)
    {
        var search = new ParetoSearch(graph);
        Gauge[] hops = [graph.Fares(_ => 1, bidirectional: false), graph.Fares(_ => 1, bidirectional: true)];
        foreach (NodePair[] fan in Fans)
        {
            deadline.ThrowIfPassed();
            search.Run(fan[0].Source, hops[fan[0].Bidirectional ? 1 : 0].ByLink, Gauge.Far);
            foreach (NodePair pair in fan)
            {
                pair.Shortest = search.Tree.LastAt(pair.Destination) is int label and not PathTree.None ? search.Tree[label].Length : null;
                if (pair.ListedLength < 0 && pair.Shortest is not null)
                {
                    search.AddTo(pair);
                    pair.Add(search.Tree.Links(search.Tree.LastAt(pair.Destination)));
                }
            }
        }
    }
}
