namespace RmssaTools.Solver;

/// <summary>
/// Decides exactly whether a pair of nodes can be routed where the paths are not all listed. Two disjoint paths within reach,
/// or one within reach both ways, are NP-hard to find, so the quick methods are backed by a search.
/// </summary>
internal sealed class Routability(Graph graph, Deadline deadline)
{
    private readonly DisjointFlow flow = new(graph);
    private readonly PriorityQueue<int, long> queue = new();

    /// <summary>Adds what it finds to the pair's pool.</summary>
    public RouteChoice? Find(NodePair pair, Protection protection)
    {
        long[] lengths = [.. graph.Length.Select((length, link) => pair.Bidirectional && graph.Reverse[link] < 0 ? ParetoSearch.Closed : length)];
        if (protection == Protection.None)
        {
            return Routes(pair, lengths).FirstOrDefault() is Route route ? new(pair.Add(route.Links)!) : null;
        }

        if (!(flow.Run(pair, protection, lengths) <= 2 * graph.LongestReach))
        {
            return null;
        }

        if (flow.AddTo(pair) is RouteChoice shortest)
        {
            return shortest;
        }

        foreach (Route working in Routes(pair, lengths))
        {
            if (Routes(pair, Without(working, protection, lengths)).FirstOrDefault() is Route backup)
            {
                return new(pair.Add(working.Links)!, pair.Add(backup.Links)!);
            }
        }

        return null;
    }

    private long[] Without(Route route, Protection protection, long[] lengths)
    {
        long[] rest = [.. lengths];
        foreach ((int hop, int link) in route.Links.Index())
        {
            rest[link] = rest[graph.Reverse[link] >= 0 ? graph.Reverse[link] : link] = ParetoSearch.Closed;
            foreach (int other in protection == Protection.Node && hop > 0 ? graph.Incoming[graph.Source[link]] : [])
            {
                rest[other] = ParetoSearch.Closed;
            }
        }

        return rest;
    }

    /// <summary>Every route, depth first, trying first the link that leads most directly to the destination.</summary>
    private IEnumerable<Route> Routes(NodePair pair, long[] lengths)
    {
        long[] remaining = DistancesTo(pair.Destination, lengths);
        var path = new List<int>();
        var pending = new Stack<(int Hops, int Link, long Length)>();
        Branch(pair.Source, 0);
        while (pending.TryPop(out (int Hops, int Link, long Length) step))
        {
            deadline.ThrowIfPassed();
            path.RemoveRange(step.Hops, path.Count - step.Hops);
            path.Add(step.Link);
            if (graph.Target[step.Link] != pair.Destination)
            {
                Branch(graph.Target[step.Link], step.Length);
            }
            else if (Route.Over(graph, [.. path], pair.Bidirectional) is Route route)
            {
                yield return route;
            }
        }

        void Branch(int node, long length)
        {
            foreach (int link in graph.Outgoing[node].OrderByDescending(link => lengths[link] + remaining[graph.Target[link]]))
            {
                int next = graph.Target[link];
                if (lengths[link] != ParetoSearch.Closed && length + lengths[link] + remaining[next] <= graph.LongestReach
                    && !path.Exists(earlier => graph.Source[earlier] == next))
                {
                    pending.Push((path.Count, link, length + lengths[link]));
                }
            }
        }
    }

    private long[] DistancesTo(int destination, long[] lengths)
    {
        var distance = new long[graph.NodeCount];
        Array.Fill(distance, graph.LongestReach + 1);
        queue.Enqueue(destination, distance[destination] = 0);
        while (queue.TryDequeue(out int node, out long reached))
        {
            foreach (int link in reached == distance[node] ? graph.Incoming[node] : [])
            {
                if (lengths[link] != ParetoSearch.Closed && reached + lengths[link] < distance[graph.Source[link]])
                {
                    queue.Enqueue(graph.Source[link], distance[graph.Source[link]] = reached + lengths[link]);
                }
            }
        }

        return distance;
    }
}
