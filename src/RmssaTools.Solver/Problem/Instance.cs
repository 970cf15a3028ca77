namespace RmssaTools.Solver;

/// <summary>
/// What the solver works on. A leg is one path to choose: a request has one, or two if it is protected.
/// Requests that cannot be routed have none. Only the pairs' route pools change after construction.
/// </summary>
internal sealed class Instance
{
    public Instance(TrafficSet traffic, SolveOptions options, RouteCatalog catalog, Deadline? deadline = null)
    {
        (Traffic, Catalog, AllowBlocking) = (traffic, catalog, options.AllowBlocking);
        (Graph, Groups, Slots) = (catalog.Graph, traffic.Network.Groups, traffic.Network.Slots);
        Transmission = new(traffic.Network, Graph);
        Existing = new(traffic.Network, options.Existing);

        var legs = new List<Leg>(traffic.Requests.Count);
        var demands = new List<Demand>();
        var tables = new WidthTables(Transmission);
        var known = new Dictionary<(NodePair, Protection, int[] Widths, long Kbps), Demand>();
        var byPair = new Dictionary<NodePair, List<Demand>>();
        for (int index = 0; index < traffic.Requests.Count; index++)
        {
            deadline?.ThrowIfPassed();
            Request request = traffic.Requests[index];
            NodePair pair = catalog.PairOf(index);
            if (pair.Obstacle(request.Protection) is not null)
            {
                IsRoutable = false;
                continue;
            }

            // With blocking the rate is the prize, so equal widths do not make requests equal.
            (int leg, long kbps, int[] widths) = (legs.Count, Kilobits(request.Gbps), tables.Of(request.Gbps, pair.LowestLevel));
            ref Demand? demand = ref CollectionsMarshal.GetValueRefOrAddDefault(known, (pair, request.Protection, widths, AllowBlocking ? kbps : 0), out _);
            if (demand is null)
            {
                demands.Add(demand = new(demands.Count, pair, request.Protection, widths));
                (CollectionsMarshal.GetValueRefOrAddDefault(byPair, pair, out _) ??= []).Add(demand);
            }

            (TotalKbps, KbpsStep) = (TotalKbps + kbps, Arithmetic.Gcd(kbps, KbpsStep));
            demand.Legs.Add(leg);
            legs.Add(new(demand, index, demand.IsProtected ? leg + 1 : -1, kbps));
            if (demand.IsProtected)
            {
                legs.Add(new(demand, index, leg, kbps));
            }
        }

        (Legs, Demands) = ([.. legs], [.. demands]);
        Widths = NumberWidths();
        Fans = [.. catalog.Fans.Select(fan => fan.SelectMany(pair => byPair.GetValueOrDefault(pair) ?? []).ToArray()).Where(fan => fan.Length > 0)];
    }

    public TrafficSet Traffic { get; }

    public RouteCatalog Catalog { get; }

    public Graph Graph { get; }

    public Transmission Transmission { get; }

    public ExistingSpectrum Existing { get; }

    public bool AllowBlocking { get; }

    /// <summary>Whether every request has legs.</summary>
    public bool IsRoutable { get; } = true;

    public int Groups { get; }

    /// <summary>The size of the band.</summary>
    public int Slots { get; }

    public int LaneCount => Graph.LinkCount * Groups;

    public Leg[] Legs { get; }

    public Demand[] Demands { get; }

    /// <summary>The demands of each of the catalog's fans.</summary>
    public Demand[][] Fans { get; }

    /// <summary>Every width in use, narrowest first.</summary>
    public int[] Widths { get; }

    public long TotalKbps { get; }

    /// <summary>Every rate is a multiple of this.</summary>
    public long KbpsStep { get; }

    /// <summary>Rounded up, so that a bound on what is carried stays a bound.</summary>
    public static long Kilobits(double gbps) => (long)Math.Ceiling((decimal)gbps * 1_000_000);

    /// <summary>One leg for each request, in their order.</summary>
    public int[] WorkingLegs() => [.. Enumerable.Range(0, Legs.Length).Where(leg => Legs[leg].Sibling < 0 || Legs[leg].Sibling > leg)];

    public long KbpsOf(Demand demand) => Legs[demand.Legs[0]].Kbps;

    public int WidthOf(int leg, Route route) => Legs[leg].Demand.Widths[route.Level];

    /// <summary>Replaces the list's contents with the lengths of the free runs below a ceiling, in all lanes of a link.</summary>
    public void FreeRuns(int link, int ceiling, List<int> runs)
    {
        runs.Clear();
        for (int group = 0; group < Groups; group++)
        {
            Existing.AddRuns((link * Groups) + group, ceiling, runs);
        }
    }

    private int[] NumberWidths()
    {
        var distinct = new HashSet<int>();
        foreach (Demand demand in Demands)
        {
            distinct.UnionWith(demand.Widths);
        }

        int[] widths = [.. distinct];
        Array.Sort(widths);
        foreach (Demand demand in Demands)
        {
            for (int level = 0; level < demand.Widths.Length; level++)
            {
                demand.WidthIndices[level] = Array.BinarySearch(widths, demand.Widths[level]);
            }
        }

        return widths;
    }
}

/// <param name="Demand">Gives the leg's routes and widths.</param>
/// <param name="Request">The index in the traffic set.</param>
/// <param name="Sibling">The other leg of a protected request, or -1.</param>
/// <param name="Kbps">The request's rate.</param>
internal readonly record struct Leg(Demand Demand, int Request, int Sibling, long Kbps);
