using RmssaTools.Solver.Plant;

namespace RmssaTools.Solver.Routing;

/// <summary>Two nodes that requests join, with the pool of routes known between them. Any thread may read or add.</summary>
internal sealed class NodePair(Graph graph, int source, int destination, bool bidirectional)
{
    private readonly Lock adding = new();
    private volatile Route[] routes = [];

    public Graph Graph { get; } = graph;

    public int Source { get; } = source;

    public int Destination { get; } = destination;

    public bool Bidirectional { get; } = bidirectional;

    /// <summary>A snapshot. Adding replaces the array, and keeps each route at its index.</summary>
    public Route[] Routes { get => routes; set => routes = value; }

    /// <summary>The pool holds every route that is no longer than this.</summary>
    public long ListedLength { get; set; } = -1;

    /// <summary>The length of the shortest path, measured forwards; null if no path joins the nodes.</summary>
    public long? Shortest { get; set; }

    /// <summary>The pool's route over these links, added if it is new. They must make a route.</summary>
    public Route Add(ReadOnlySpan<int> links)
    {
        lock (adding)
        {
            foreach (Route known in routes)
            {
                if (links.SequenceEqual(known.Links))
                {
                    return known;
                }
            }

            routes = [.. routes, Route.Over(Graph, links, Bidirectional)!];
            return routes[^1];
        }
    }
}
