using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Routing;

namespace RmssaTools.Solver.Options;

/// <summary>The K candidate routes of the k-path model, among those that a request may take.</summary>
internal sealed class CandidatePaths(Graph graph, int k, PathRule rule, Deadline deadline)
{
    // A long route can be cut at its regenerator sites in a great many ways.
    private const int MostLegsPerRoute = 64;
    private const long WorkPerSearch = 10 * Effort.Millisecond;

    private readonly ParetoSearch search = new(graph);
    private readonly LegLabels labels = new(graph);
    private readonly Dictionary<(NodePair, long Reach), List<Route>> plain = [];

    public List<Leg> LegsOf(Menu menu)
    {
        Terms terms = menu.Terms;
        List<Route> routes = terms.IsPlain
            ? CollectionsMarshal.GetValueRefOrAddDefault(plain, (menu.Pair, terms.LongestSegment), out _) ??= Of(menu, menu.IsListed)
            : Of(menu, menu.IsListed);
        var legs = new List<Leg>();
        if (menu.IsListed)
        {
            ILookup<Route, Leg> over = menu.Legs.ToLookup(leg => leg.Route);
            return [.. routes.SelectMany(route => over[route])];
        }

        routes.ForEach(route => terms.AddLegs(route, terms.Regenerators, legs, legs.Count + MostLegsPerRoute));
        return legs;
    }

    /// <summary>If the menu's pool holds all routes, they are only ranked.</summary>
    public List<Route> Of(Menu menu, bool listed)
    {
        var chosen = new List<Route>();
        var pending = new List<Route>(listed ? menu.Legs.Select(leg => leg.Route).Distinct() : []);
        var (taken, bars) = (new bool[graph.LinkCount], new Dictionary<Route, Barred?>());
        while (chosen.Count < k)
        {
            deadline.ThrowIfPassed();
            foreach (Route found in listed ? [] : menu.Terms.IsPlain ? Deviations(menu.Terms, chosen, taken) : Detours(menu.Terms, chosen, taken, bars))
            {
                pending.AddRange(pending.Concat(chosen).Any(route => route.Links.AsSpan().SequenceEqual(found.Links)) ? [] : [found]);
            }

            if (pending.MinBy(route => (route.Links.Sum(link => Price(link, taken)), route.Length)) is not Route next)
            {
                break;
            }

            pending.Remove(next);
            chosen.Add(next);
            Array.ForEach(next.Links, link => taken[link] = true);
        }

        return chosen;
    }

    /// <summary>Ties go to the shorter path. For diversity, one shared link outweighs any number of hops.</summary>
    private long Price(int link, bool[] taken) => rule switch
    {
        PathRule.Length => 0,
        PathRule.Diverse when taken[link] => graph.NodeCount + 1,
        _ => 1,
    };

    /// <summary>Yen's method: the best path not yet chosen leaves a chosen one at some node, and then takes the best way on.</summary>
    private IEnumerable<Route> Deviations(Terms terms, List<Route> chosen, bool[] taken)
    {
        NodePair pair = terms.Pair;
        long[] prices = [.. graph.Reverse.Select((reverse, link) => pair.Bidirectional && reverse < 0 ? Gauge.Closed : Price(link, taken))];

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
                chosen.FindAll(route => route.Links.AsSpan().StartsWith(root)).ForEach(route => open[route.Links[hop]] = Gauge.Closed);
                search.Run(spur, open, terms.LongestSegment - length, pair.Destination);
                if (search.Tree.FirstAt(pair.Destination) is int label and not PathTree.None
                    && Route.Over(graph, [.. root, .. search.Tree.Links(label)], pair.Bidirectional) is Route found && found.Length <= terms.LongestSegment)
                {
                    yield return found;
                }

                Array.ForEach(graph.Incoming[spur], link => open[link] = Gauge.Closed);
                length += chosen.Count > 0 ? graph.Length[parent[hop]] : 0;
            }
        }
    }

    /// <summary>Under rules, the best route that follows the latest one up to each of its nodes and leaves it there.</summary>
    private IEnumerable<Route> Detours(Terms terms, List<Route> chosen, bool[] taken, Dictionary<Route, Barred?> bars)
    {
        var legs = new LegSearch(terms, new(graph, Tariff.Per.Lightpath, (link, _) => Price(link, taken)), labels);
        foreach (Barred? barred in chosen is [.., Route last] ? Branches(last, bars[last]) : [default!])
        {
            var wish = new LegWish(terms.Roles[0], terms.FormatsOf(terms.Roles[0]), terms.Regenerators, barred);
            if (legs.Find(wish, Tariff.Impossible, new(WorkPerSearch, deadline)).Option is Option found)
            {
                bars[found.Route] = barred;
                yield return found.Route;
            }
        }
    }

    /// <summary>No two of them allow the same route, and together they allow all but this one.</summary>
    private IEnumerable<Barred> Branches(Route route, Barred? barred)
    {
        int[] own = Array.ConvertAll(route.Links, graph.Risks.FiberOf);
        foreach (int link in route.Links)
        {
            yield return new(graph.Risks.FiberOf(link), barred);
            barred = Barred.Adding(graph.Outgoing[graph.Source[link]].Select(graph.Risks.FiberOf).Except(own), barred);
        }
    }
}
