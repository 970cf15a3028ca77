using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Routing;

namespace RmssaTools.Solver.Options;

/// <summary>Why no amount of spectrum would carry a request, or that this is not known.</summary>
/// <param name="Reason">As users see it.</param>
/// <param name="Rules">The request's columns that are to blame.</param>
internal sealed record Obstacle(BlockingReason Reason, params string[] Rules);

/// <summary>Makes a request's menu, with the fewest regenerators that it can do with, or finds out why it has no option.</summary>
/// <param name="network">Of the requests.</param>
/// <param name="graph">Of that network.</param>
/// <param name="formats">Says whether cost counts.</param>
/// <param name="sites">By node: whether a route may be cut there.</param>
/// <param name="leastCost">Whether to allow any number of regenerators, and find the option that costs least.</param>
internal sealed class Routability(Network network, Graph graph, FormatTables formats, bool[] sites, bool leastCost)
{
    // Every way to cut every route is listed only on the smallest networks.
    private const int MostLegsPerMenu = 3_000;
    private const int MostRegeneratedLegs = 100_000;

    private static readonly (string Name, Func<Request, Request> Without)[] Rules =
    [
        (nameof(Request.MaxLengthKm), request => request with { MaxLengthKm = null }),
        (nameof(Request.MaxLatencyMs), request => request with { MaxLatencyMs = null }),
        (nameof(Request.MaxHops), request => request with { MaxHops = null }),
        (nameof(Request.Avoid), request => request with { Avoid = [] }),
        (nameof(Request.Via), request => request with { Via = [] }),
        (nameof(Request.Route), request => request with { Route = [] }),
        (nameof(Request.Modulations), request => request with { Modulations = [] }),
    ];

    private readonly bool regenerates = sites.AsSpan().Contains(true);
    private readonly OptionSearch search = new(graph);
    private readonly Tariff free = Tariff.Free(graph);
    private readonly Tariff byCost = new(graph, Tariff.Per.Lightpath, (_, _) => 0) { CostWeight = 1 };
    private readonly Dictionary<(RequestRules, bool Bidirectional), RouteRules> compiled = [];
    private RouteRules? noRules;
    private int legsLeft = MostRegeneratedLegs;

    /// <summary>Requests with equal keys have the same options.</summary>
    public Key KeyOf(Request request, NodePair pair) =>
        new(pair, request.Protection, RulesOf(request), regenerates ? formats.Of(request) : formats.Between(formats.Of(request), pair));

    /// <summary>Null if the request has no option, or if the effort ran out; <paramref name="decided"/> tells which.</summary>
    public Menu? MenuOf(Request request, NodePair pair, Effort effort, out bool decided)
    {
        for (int most = leastCost && regenerates ? Terms.Unlimited : 0; ; most++)
        {
            Menu menu = Listed(TermsOf(request, pair, most));
            Finding found = leastCost ? search.Cheapest(menu, byCost, effort) : Any(menu, effort);
            (menu.Witness, menu.LeastCost, decided) = (found.Option, leastCost ? found.Floor : 0, found.Option is not null || found.IsNone);
            if (!found.IsNone || !regenerates || leastCost)
            {
                return found.Option is null ? null : menu;
            }

            // Counting up ends only if some number of regenerators will do.
            if (most == 0 && Exists(request, pair, effort) is var exists and not true)
            {
                decided = exists is not null;
                return null;
            }
        }
    }

    /// <summary>For a request that is proven to have no option. Each rule that it fails without too is cleared of blame.</summary>
    public Obstacle Blame(Request request, NodePair pair, Effort effort)
    {
        var bare = new Request(request.Id, request.Source, request.Destination, request.Gbps, request.Bidirectional, request.Protection);
        var single = new Request(request.Id, request.Source, request.Destination, request.Gbps, request.Bidirectional);
        if (request == bare || Exists(bare, pair, effort) == false)
        {
            return new(pair.Shortest is null ? BlockingReason.NoPath
                : bare == single || Exists(single, pair, effort) == false ? BlockingReason.BeyondReach
                : BlockingReason.NoDisjointPath);
        }

        var blamed = new List<string>();
        foreach ((string name, Func<Request, Request> without) in Rules)
        {
            Request eased = without(request);
            bool cleared = eased == request || Exists(eased, pair, effort) == false;
            request = cleared ? eased : request;
            blamed.AddRange(cleared ? [] : [name]);
        }

        return new(BlockingReason.RuleNotMet, [.. blamed]);
    }

    private bool? Exists(Request request, NodePair pair, Effort effort) =>
        Any(new(TermsOf(request, pair, regenerates ? Terms.Unlimited : 0)), effort) is var found && found.Option is not null ? true
            : found.IsNone ? false : null;

    /// <summary>The shortest in the pool, or else whichever a search finds first.</summary>
    private Finding Any(Menu menu, Effort effort)
    {
        Leg[] legs = menu.Legs;
        Choice.Cheapest(menu.Terms, legs, Array.ConvertAll(legs, leg => leg.Route.Length), out Option? shortest);
        return shortest is not null ? new(shortest, 0, 0) : search.Cheapest(menu, free, effort);
    }

    private RouteRules RulesOf(Request request) => ReferenceEquals(request.Rules, RequestRules.None)
        ? noRules ??= new(request, network, graph)
        : CollectionsMarshal.GetValueRefOrAddDefault(compiled, (request.Rules, request.Bidirectional), out _) ??= new(request, network, graph);

    private Terms TermsOf(Request request, NodePair pair, int regenerators)
    {
        Format[] table = regenerators == 0 ? formats.Between(formats.Of(request), pair) : formats.Of(request);
        return new(pair, request.Protection, RulesOf(request), table, formats.At(table, request.FirstSlot), sites, regenerators);
    }

    /// <summary>The exact models need all menus listed, so one that is too long ends the listing.</summary>
    private Menu Listed(Terms terms)
    {
        if (terms.Regenerators == 0 || terms.Pair.ListedLength < Gauge.Far || legsLeft <= 0)
        {
            return new(terms);
        }

        var legs = new List<Leg>();
        bool all = Array.TrueForAll(terms.Pair.Routes, route => terms.AddLegs(route, terms.Regenerators, legs, MostLegsPerMenu));
        legsLeft = all ? legsLeft - legs.Count : 0;
        return new(terms, all ? legs : null);
    }

    internal readonly record struct Key(NodePair Pair, Protection Protection, RouteRules Rules, Format[] Formats);
}
