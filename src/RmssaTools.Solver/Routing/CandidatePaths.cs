namespace RmssaTools.Solver;

/// <summary>The K candidate routes of the k-path model, among the paths within reach.</summary>
internal sealed class CandidatePaths(Graph graph, int k, PathRule rule, Deadline deadline)
{
    private readonly ParetoSearch search = new(graph);

    /// <summary>The pair must have a route. If its pool holds them all, they are only ranked.</summary>
    public Route[] Of(NodePair pair, bool listed)
    {
        deadline.ThrowIfPassed();
        var chosen = new List<Route>();
        var pending = new List<Route>(listed ? pair.Routes : []);
        var taken = new bool[graph.LinkCount];
        while (chosen.Count < k)
        {
            if (!listed)
            {
                Propose(pair, chosen, pending, taken);
            }

            if (pending.MinBy(route => (route.Links.Sum(link => Price(link, taken)), route.Length)) is not Route next)
            {
                break;
            }

            pending.Remove(next);
            chosen.Add(next);
            Array.ForEach(next.Links, link => taken[link] = true);
        }

        return chosen.Count > 0 ? [.. chosen] : pair.Routes;
    }

    /// <summary>Ties go to the shorter path. For diversity, one shared link outweighs any number of hops.</summary>
    private long Price(int link, bool[] taken) => rule switch
    {
        PathRule.Length => 0,
        PathRule.Diverse when taken[link] => graph.NodeCount + 1,
        _ => 1,
    };

    /// <summary>Yen's method: the best path not yet chosen leaves a chosen one at some node, and then takes the best way on.</summary>
    private void Propose(NodePair pair, List<Route> chosen, List<Route> pending, bool[] taken)
    {
        long[] prices = ParetoSearch.Tariff(graph, _ => 0, pair.Bidirectional);
        for (int link = 0; link < prices.Length; link++)
        {
            prices[link] = prices[link] == ParetoSearch.Closed ? ParetoSearch.Closed : Price(link, taken);
        }

        // Under the other rules the prices never change, so the earlier paths' deviations are still pending.
        IEnumerable<int[]> parents = chosen.Count == 0 ? [[-1]] : (rule == PathRule.Diverse ? chosen : chosen[^1..]).Select(route => route.Links);
        foreach (int[] parent in parents)
        {
            long[] open = [.. prices];
            long length = 0;
            for (int hop = 0; hop < parent.Length; hop++)
            {
                deadline.ThrowIfPassed();
                (int[] root, int spur) = (parent[..hop], hop == 0 ? pair.Source : graph.Source[parent[hop]]);
                chosen.FindAll(route => route.Links.AsSpan().StartsWith(root)).ForEach(route => open[route.Links[hop]] = ParetoSearch.Closed);
                search.Run(spur, open, graph.LongestReach - length, pair.Destination);
                if (search.Tree.FirstAt(pair.Destination) is int label and not PathTree.None
                    && Route.Over(graph, [.. root, .. search.Tree.Links(label)], pair.Bidirectional) is Route found
                    && !pending.Exists(route => route.Links.AsSpan().SequenceEqual(found.Links)))
                {
                    pending.Add(found);
                }

                Array.ForEach(graph.Incoming[spur], link => open[link] = ParetoSearch.Closed);
                length += chosen.Count > 0 ? graph.Length[parent[hop]] : 0;
            }
        }
    }
}
