namespace RmssaTools.Solver;

/// <summary>Two nodes that requests join, with the pool of routes known between them. Any thread may read or add.</summary>
internal sealed class NodePair(Graph graph, int source, int destination, bool bidirectional)
{
    private readonly Lock adding = new();
    private volatile Route[] routes = [];

    public int Source { get; } = source;

    public int Destination { get; } = destination;

    public bool Bidirectional { get; } = bidirectional;

    /// <summary>A snapshot. Adding replaces the array, and keeps each route at its index.</summary>
    public Route[] Routes { get => routes; set => routes = value; }

    /// <summary>The reach level of the shortest path, measured forwards.</summary>
    public int LowestLevel { get; set; }

    /// <summary>Whether any path joins the nodes, however long.</summary>
    public bool IsConnected { get; set; }

    /// <summary>For each protection that a request asks for, a choice that gives it, if there is one.</summary>
    public RouteChoice?[] Witness { get; } = new RouteChoice?[3];

    public bool[] Wanted { get; } = new bool[3];

    /// <summary>Why no amount of spectrum would carry a request; null if some would.</summary>
    public BlockingReason? Obstacle(Protection protection) =>
        Witness[(int)protection] is not null ? null
        : routes.Length > 0 ? BlockingReason.NoDisjointPath
        : IsConnected ? BlockingReason.BeyondReach
        : BlockingReason.NoPath;

    /// <summary>The pool's route over these links, added if it is new; null if they make no route.</summary>
    public Route? Add(ReadOnlySpan<int> links)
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

            Route? route = Route.Over(graph, links, Bidirectional);
            routes = route is null ? routes : [.. routes, route];
            return route;
        }
    }
}
