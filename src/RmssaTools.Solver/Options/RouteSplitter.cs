using RmssaTools.Solver.Plant;

namespace RmssaTools.Solver.Options;

/// <summary>Lists the ways to cut one route into segments at regenerator sites.</summary>
internal sealed class RouteSplitter
{
    private readonly Route route;
    private readonly Role role;

    // By hop: the segments that start there and let the route be finished, longest first, and the fewest regenerators still needed.
    private readonly List<Segment>[] leaving;
    private readonly int[] fewest;
    private readonly List<Segment> segments = [];

    public RouteSplitter(Terms terms, Route route, Role role)
    {
        (Graph graph, int hops) = (terms.Pair.Graph, route.Links.Length);
        (this.route, this.role, leaving, fewest) = (route, role, new List<Segment>[hops], new int[hops + 1]);
        fewest[hops] = -1;
        for (int from = hops - 1; from >= 0; from--)
        {
            (leaving[from], fewest[from]) = ([], int.MaxValue);
            long length = 0;
            for (int to = from + 1; to <= hops && (from == 0 || terms.Sites[graph.Source[route.Links[from]]]); to++)
            {
                if ((length += graph.Length[route.Links[to - 1]]) > terms.LongestSegment || fewest[to] == int.MaxValue)
                {
                    continue;
                }

                Route part = to - from == hops ? route : Route.Over(graph, route.Links.AsSpan(from..to), terms.Pair.Bidirectional)!;
                for (Format? format = null; (format = terms.NextFormat(part, role, format)) is not null;)
                {
                    leaving[from].Insert(0, new(part, format));
                    fewest[from] = Math.Min(fewest[from], fewest[to] + 1);
                }
            }
        }
    }

    /// <summary>Adds the legs with at most so many regenerators, up to a total in the list. Returns whether that was all of them.</summary>
    public bool AddLegs(int regenerators, List<Leg> legs, int most, int from = 0)
    {
        if (from == route.Links.Length)
        {
            legs.Add(new(route, role, CollectionsMarshal.AsSpan(segments)));
            return legs.Count < most;
        }

        foreach (Segment segment in leaving[from])
        {
            int to = from + segment.Route.Links.Length;
            segments.Add(segment);
            bool more = fewest[to] >= regenerators || AddLegs(regenerators - 1, legs, most, to);
            segments.RemoveAt(segments.Count - 1);
            if (!more)
            {
                return false;
            }
        }

        return true;
    }
}
