using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Routing;

namespace RmssaTools.Solver.Options;

/// <summary>The one place that makes options: for each request its menu, or what keeps it from having one.</summary>
internal sealed record MenuCatalog
{
    // Nearly every request is decided in far less. The others share a part of the time limit, so that they cannot use it up.
    private const long QuickWork = 30 * Effort.Millisecond;
    private const double HardShare = 0.4;

    private MenuCatalog(TrafficSet traffic, SolveOptions options)
    {
        (Network network, int count) = (traffic.Network, traffic.Requests.Count);
        (Traffic, Existing, Sites) = (traffic, new(network, options.Existing), RegeneratorSites.Of(network, options.RegenerateAt));
        bool folded = traffic.Requests.All(request => request.Bidirectional)
            && network.Links.All(link => Existing.AreAlike(link.Id, link.ReverseId ?? link.Id));
        Graph = new(network, folded);
        (Transmission, Routes) = (new(network, Graph), new(traffic, Graph));
        (Menus, Obstacles, Starts) = (new Menu?[count], new Obstacle?[count], new Option?[count]);
    }

    public TrafficSet Traffic { get; }

    public Graph Graph { get; }

    public ExistingSpectrum Existing { get; }

    public Transmission Transmission { get; }

    public RouteCatalog Routes { get; }

    /// <summary>The nodes at which a route may be regenerated.</summary>
    public ValueList<string> Sites { get; }

    /// <summary>By request. Each has a menu or an obstacle.</summary>
    public Menu?[] Menus { get; private init; }

    public Obstacle?[] Obstacles { get; }

    /// <summary>By request: an option to start from. Within a diversity group they are disjoint, as far as that was found possible.</summary>
    public Option?[] Starts { get; private init; }

    /// <summary>Whether the model allows only some of the network's paths, as the k-path model does.</summary>
    public bool IsRestricted { get; private init; }

    /// <summary>Without <paramref name="list"/>, a small network is treated like a large one.</summary>
    public static MenuCatalog OfAllPaths(TrafficSet traffic, SolveOptions options, Deadline deadline, bool list = true)
    {
        var catalog = new MenuCatalog(traffic, options);
        if (list && !(catalog.Sites.Count > 0 && catalog.Routes.TryList(Gauge.Far)))
        {
            catalog.Routes.TryList(catalog.Graph.LongestReach);
        }

        catalog.Routes.Survey(deadline);
        catalog.MakeMenus(options, deadline);
        catalog.SeparateGroups(options.AllowBlocking, deadline);
        return catalog;
    }

    /// <summary>The same requests with only the given legs. One that would have no option keeps its start, and so does one in a diversity group.</summary>
    public MenuCatalog Restrict(Func<Menu, List<Leg>> candidates)
    {
        var restricted = this with { Menus = new Menu?[Menus.Length], Starts = new Option?[Menus.Length], IsRestricted = true };
        foreach (IGrouping<Menu, int> requests in Routable().GroupBy(request => Menus[request]!))
        {
            (Terms terms, List<Leg> legs) = (requests.Key.Terms, candidates(requests.Key));
            Choice.Cheapest(terms, [.. legs], [.. legs.Select(leg => leg.Route.Length)], out Option? shortest);
            bool keepsStarts = shortest is null || terms.Rules.DiversityGroup is not null;
            var menu = new Menu(terms, legs.Union(keepsStarts ? requests.SelectMany(request => Starts[request]!.Legs) : []))
            {
                Witness = shortest ?? Starts[requests.First()],
                LeastCost = requests.Key.LeastCost,
            };
            foreach (int request in requests)
            {
                (restricted.Menus[request], restricted.Starts[request]) = (menu, keepsStarts ? Starts[request] : shortest);
            }
        }

        return restricted;
    }

    private IEnumerable<int> Routable() => Enumerable.Range(0, Menus.Length).Where(request => Menus[request] is not null);

    private void MakeMenus(SolveOptions options, Deadline deadline)
    {
        bool byCost = options.Objective == PlanObjective.Cost;
        var sites = new bool[Graph.NodeCount];
        foreach (string site in Sites)
        {
            sites[Traffic.Network.Names.IndexOf(site)] = true;
        }

        var routability = new Routability(Traffic.Network, Graph, new(Transmission, byCost), sites, byCost);
        var firstWith = new Dictionary<Routability.Key, int>();
        (var alike, var hard) = (new int[Menus.Length], new Queue<int>());
        for (int request = 0; request < alike.Length; request++)
        {
            deadline.ThrowIfPassed();
            ref int first = ref CollectionsMarshal.GetValueRefOrAddDefault(
                firstWith, routability.KeyOf(Traffic.Requests[request], Routes.PairOf(request)), out bool known);
            alike[request] = first = known ? first : request;
            if (!known && !Decide(routability, request, new(QuickWork, deadline)))
            {
                hard.Enqueue(request);
            }
        }

        // Once one request rules out a plan, the rest need not be waited for.
        for (Deadline patience = deadline.Share(HardShare); hard.Count > 0 && (options.AllowBlocking || !Array.Exists(Obstacles, IsProven));)
        {
            Deadline turn = patience.Share(1.0 / hard.Count);
            Decide(routability, hard.Dequeue(), new(long.MaxValue, turn));
        }

        deadline.Token.ThrowIfCancellationRequested();
        for (int request = 0; request < alike.Length; request++)
        {
            (Menus[request], Obstacles[request], Starts[request]) = (Menus[alike[request]], Obstacles[alike[request]], Menus[alike[request]]?.Witness);
        }

        static bool IsProven(Obstacle? obstacle) => obstacle is { Reason: not BlockingReason.Undecided };
    }

    private bool Decide(Routability routability, int index, Effort effort)
    {
        (Request request, NodePair pair) = (Traffic.Requests[index], Routes.PairOf(index));
        Menus[index] = routability.MenuOf(request, pair, effort, out bool decided);
        Obstacles[index] = Menus[index] is not null ? null
            : decided ? effort.Within(QuickWork, own => routability.Blame(request, pair, own))
            : new(BlockingReason.Undecided);
        return decided;
    }

    /// <summary>With blocking, which request of a group to leave out is for the searches to say.</summary>
    private void SeparateGroups(bool blocking, Deadline deadline)
    {
        OptionSearch? search = null;
        foreach (int[] group in Routable().Where(request => Menus[request]!.Terms.Rules.DiversityGroup is not null)
            .GroupBy(request => Menus[request]!.Terms.Rules.DiversityGroup).Select(group => group.ToArray()).ToArray())
        {
            var diverse = new DiverseOptions(Array.ConvertAll(group, request => Menus[request]!), search ??= new(Graph));
            for (int member = 0; member < group.Length; member++)
            {
                if (diverse.Join(member, new(QuickWork, deadline)) == false && !blocking)
                {
                    (Menus[group[member]], Obstacles[group[member]]) = (null, new(BlockingReason.NoDiverseRoute, nameof(Request.DiversityGroup)));
                }
            }

            for (int member = 0; member < group.Length; member++)
            {
                Starts[group[member]] = diverse.Options[member];
            }
        }
    }
}
