using RmssaTools.Solver.Options;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Problem;

namespace RmssaTools.Solver.Models;

/// <summary>An instance whose requests, nodes and counted links each fit one word, numbered afresh. The widest request is the first.</summary>
internal sealed class SmallInstance
{
    private readonly Instance instance;
    private readonly int[] requests;
    private readonly int[] links;
    private readonly ulong[] ends;

    public SmallInstance(Instance instance)
    {
        (this.instance, Graph graph) = (instance, instance.Graph);
        requests = [.. Enumerable.Range(0, instance.RequestCount).OrderByDescending(request => instance.DemandOf[request].NarrowestWidth)];
        Widths = Array.ConvertAll(requests, request => instance.DemandOf[request].NarrowestWidth);
        Sources = Array.ConvertAll(requests, request => instance.DemandOf[request].Menu.Pair.Source);
        Destinations = Array.ConvertAll(requests, request => instance.DemandOf[request].Menu.Pair.Destination);
        links = [.. CountedLinks(graph)];
        ends = Array.ConvertAll(links, link => Bits.One(graph.Source[link]) | Bits.One(graph.Target[link]));
        (Leaving, Entering) = (Array.ConvertAll(graph.Outgoing, SetOf), Array.ConvertAll(graph.Incoming, SetOf));

        ulong SetOf(int[] own) => own.Select(link => Array.IndexOf(links, graph.Counted(link))).Where(link => link >= 0)
            .Aggregate(0UL, (set, link) => set | Bits.One(link));
    }

    public int[] Widths { get; }

    public int[] Sources { get; }

    public int[] Destinations { get; }

    /// <summary>By node: its links. A fibre pair that is counted once leaves and enters both of its nodes.</summary>
    public ulong[] Leaving { get; }

    public ulong[] Entering { get; }

    public bool IsTwoWay => instance.Graph.IsFolded;

    public int RequestCount => requests.Length;

    public int LinkCount => links.Length;

    public int NodeCount => Leaving.Length;

    public ulong AllRequests => Bits.Below(RequestCount);

    /// <summary>Whether it is that small, has one empty lane on each link, and lets each request take any path at one width.</summary>
    public static bool Describes(Instance instance)
    {
        Graph graph = instance.Graph;
        if (instance is not { RequestCount: > 0 and <= Bits.Capacity, Groups: 1, Existing.Any: false, HasRivals: false, Catalog.IsRestricted: false }
            || graph.NodeCount > Bits.Capacity || CountedLinks(graph).Count() > Bits.Capacity)
        {
            return false;
        }

        long longestPath = graph.Length.OrderDescending().Take(graph.NodeCount - 1).Sum();
        return Array.TrueForAll(instance.Demands, demand => demand.Terms is { IsPlain: true, Protection: Protection.None } terms
            && terms.Pair.Bidirectional == graph.IsFolded
            && Math.Min(terms.Formats[0].Reach.Km, terms.LongestSegment) >= longestPath);
    }

    public ulong NodesOf(int link) => ends[link];

    public int Across(int link, int node) => Bits.First(ends[link] ^ Bits.One(node));

    public ulong LinksAt(int node) => Leaving[node] | Entering[node];

    public int WidthOf(ulong set)
    {
        int width = 0;
        foreach (int request in Bits.Of(set))
        {
            width += Widths[request];
        }

        return width;
    }

    /// <summary>A request's links and first slot in a complete plan.</summary>
    public (ulong Path, int Start) Read(Solution plan, int request)
    {
        Placement placement = plan.Placements[requests[request]];
        return (placement.Segments[0].Footprint.Aggregate(0UL, (path, link) => path | Bits.One(Array.IndexOf(links, link))), placement.Seats[0].Start);
    }

    /// <summary>From each request's path, as a set of links, and its first slot.</summary>
    public Solution ToSolution(Func<int, ulong> pathOf, Func<int, int> startOf)
    {
        var placements = new Placement[RequestCount];
        for (int request = 0; request < RequestCount; request++)
        {
            Menu menu = instance.DemandOf[requests[request]].Menu;
            Leg leg = menu.Adopt(InOrder(pathOf(request), Sources[request]), Role.Either, menu.Terms.Formats[0]);
            placements[requests[request]] = new(leg, [new(0, startOf(request))]);
        }

        return Solution.WithSpectrum(instance, placements);
    }

    private static IEnumerable<int> CountedLinks(Graph graph) =>
        Enumerable.Range(0, graph.LinkCount).Where(link => !graph.IsFolded || link < graph.Reverse[link]);

    private int[] InOrder(ulong path, int node)
    {
        var hops = new int[Bits.Count(path)];
        foreach (ref int hop in hops.AsSpan())
        {
            int link = Bits.First(path & Leaving[node]);
            hop = instance.Graph.Source[links[link]] == node ? links[link] : instance.Graph.Reverse[links[link]];
            (path, node) = (path ^ Bits.One(link), Across(link, node));
        }

        return hops;
    }
}
