using RmssaTools.Solver.Options;
using RmssaTools.Solver.Plant;

namespace RmssaTools.Operations;

/// <summary>What can move in a plan: each forward lightpath with its reverse, between the same two nodes. It knows the ways that each may take.</summary>
internal sealed class Channels
{
    // Longer paths take more spectrum than they free.
    private const int MostPaths = 12;

    private readonly Plan plan;
    private readonly Network network;
    private readonly Graph graph;
    private readonly Transmission transmission;
    private readonly CancellationToken cancellation;
    private readonly Channel[] channels;
    private readonly Way[]?[] ways;
    private readonly Dictionary<(string, string, bool), List<int[]>> plainPaths = [];

    public Channels(Plan plan, CancellationToken cancellation)
    {
        (this.plan, this.cancellation, network) = (plan, cancellation, plan.TrafficSet.Network);
        graph = new(network);
        Existing = new(network, plan.Existing);
        transmission = new(network, graph);
        var requests = plan.TrafficSet.Requests.ToDictionary(request => request.Id);
        Lightpath[] rows = [.. plan.Lightpaths.Where(row => row.Direction == LightpathDirection.Forward)];
        ILookup<(string, LightpathRole), int> legs =
            Enumerable.Range(0, rows.Length).OrderBy(at => rows[at].Segment).ToLookup(at => (rows[at].RequestId, rows[at].Role));
        ILookup<string?, Request> groups = requests.Values.ToLookup(request => request.DiversityGroup);
        HashSet<string> shutOut = [.. plan.Blocked.Where(row => row.Reason == BlockingReason.NoDiverseRoute).Select(row => row.RequestId)];
        channels = Array.ConvertAll(rows, ChannelOf);
        ways = new Way[]?[rows.Length];
        Start = Array.ConvertAll(channels, SpotOf);

        Channel ChannelOf(Lightpath row)
        {
            Request request = requests[row.RequestId];
            bool works = row.Role == LightpathRole.Working;
            var rules = new RouteRules(request, network, graph);
            Request[] rivals = works && request.DiversityGroup is not null ? [.. groups[request.DiversityGroup].Where(rival => rival.Id != request.Id)] : [];
            IEnumerable<(int[] Leg, Protection Kind)> apart = rivals.Select(rival => (legs[(rival.Id, LightpathRole.Working)].ToArray(), rules.Diversity))
                .Append(([.. legs[(request.Id, works ? LightpathRole.Backup : LightpathRole.Working)]], request.Protection));

            // The reason why a rival is blocked must stay true.
            bool keepsPath = rivals.Any(rival => shutOut.Contains(rival.Id));
            return new(row, request, rules, [.. legs[(request.Id, row.Role)]], [.. apart.Where(other => other.Leg.Length > 0)], keepsPath);
        }
    }

    public ExistingSpectrum Existing { get; }

    public int Lanes => graph.LinkCount * Existing.Groups;

    /// <summary>By channel: where the plan has it.</summary>
    public Spot[] Start { get; }

    public int? FixedStart(int channel) => channels[channel].Row.Role == LightpathRole.Working ? channels[channel].Request.FirstSlot : null;

    /// <summary>The leanest first. Whether one may be taken also depends on where the other channels are, which <see cref="Allow"/> tells.</summary>
    public Way[] WaysOf(int channel) => ways[channel] ??=
    [
        .. PathsOf(channel).Select(path => Route.Over(graph, path, channels[channel].Request.Bidirectional)!).Prepend(Start[channel].Route)
            .DistinctBy(route => new ValueList<int>(route.Links))
            .Select(route => WayOver(channel, route))
            .OfType<Way>()
            .Where(way => Allow(channel, way.Route, Start))
            .OrderBy(way => way.Area),
    ];

    /// <summary>Whether the request keeps its rules, and its protection and diversity, if this channel alone takes another path.</summary>
    public bool Allow(int channel, Route path, Spot[] spots)
    {
        Channel own = channels[channel];
        if (path == spots[channel].Route)
        {
            return true;
        }

        Route whole = own.Leg.Length == 1 ? path : Whole(own.Leg, at => at == channel ? path : spots[at].Route, own.Request.Bidirectional);
        return own.Rules.Allow(whole, own.Row.Role == LightpathRole.Working ? Role.Working : Role.Backup)
            && (own.Leg.Length == 1 || PassesNoNodeTwice(whole))
            && Array.TrueForAll(own.Apart, other => graph.Risks.AreDisjoint(whole, RouteOf(other.Leg, spots), other.Kind));
    }

    /// <summary>Whether the path of one can decide what the other may take.</summary>
    public bool AreTied(int channel, int other) =>
        channels[channel].Leg.Contains(other) || Array.Exists(channels[channel].Apart, apart => apart.Leg.Contains(other));

    /// <summary>The forward lightpath, and the reverse one if there is one.</summary>
    public Lightpath[] LightpathsAt(int channel, Spot spot)
    {
        Lightpath moved = channels[channel].Row.At(network, spot.Route.Links, spot.Group, spot.Start, spot.End - 1) with
        {
            Modulation = network.Modulations[spot.Way.Setting.Reach.Mode].Name,
            Carriers = spot.Way.Setting.Carriers,
        };
        return moved.WithReverse(network, channels[channel].Request.Bidirectional);
    }

    private Spot SpotOf(Channel channel)
    {
        int mode = network.ModeIndex(channel.Row.Modulation)!.Value;
        var way = new Way(Route.Over(graph, [.. channel.Row.Links], channel.Request.Bidirectional)!, transmission.SettingOf(channel.Request, mode));
        return new(way, channel.Row.Group, channel.Row.FirstSlot);
    }

    /// <summary>In the narrowest mode that works there, if any does. A plan for the least cost never gets dearer.</summary>
    private Way? WayOver(int channel, Route route) => transmission.SettingsOf(channels[channel].Request)
        .Where(setting => plan.Objective != PlanObjective.Cost || setting.Cost <= Start[channel].Way.Setting.Cost)
        .Where(setting => setting.Reach.Carries(route))
        .Select(setting => new Way(route, setting))
        .FirstOrDefault();

    private bool PassesNoNodeTwice(Route route) =>
        route.Links.Select(link => graph.Target[link]).Append(route.Source).Distinct().Count() == route.Links.Length + 1;

    private Route RouteOf(int[] leg, Spot[] spots) => leg.Length == 1 ? spots[leg[0]].Route : Whole(leg, at => spots[at].Route, bidirectional: false);

    private Route Whole(int[] leg, Func<int, Route> pathOf, bool bidirectional) =>
        Route.Over(graph, [.. leg.SelectMany(at => pathOf(at).Links)], bidirectional)!;

    /// <summary>The shortest that keep clear of the nodes to avoid, and of what the channel had to be disjoint from at the start.</summary>
    private List<int[]> PathsOf(int channel)
    {
        Channel own = channels[channel];
        Route path = Start[channel].Route;
        int destination = network.Names.IndexOf(own.Request.Destination);
        HashSet<int> closed =
        [
            .. own.Rules.Avoid.SelectMany(node => graph.Incoming[node]),
            .. own.Apart.SelectMany(other => graph.Risks.Of(RouteOf(other.Leg, Start), other.Kind)).SelectMany(risk => graph.Risks.LinksAt(risk, destination)),
        ];
        (string From, string To, bool) ends = (network.Nodes[path.Source], network.Nodes[path.Destination], own.Request.Bidirectional);
        return own.KeepsPath ? []
            : closed.Count > 0 ? Shortest()
            : plainPaths.TryGetValue(ends, out List<int[]>? known) ? known
            : plainPaths[ends] = Shortest();

        bool MayTake(Link link) => !closed.Contains(link.Id) && (link.ReverseId is not null || !own.Request.Bidirectional);
        List<int[]> Shortest() => new PathFinder(network, MayTake).Shortest(ends.From, ends.To, MostPaths, cancellation);
    }

    /// <param name="Row">The forward lightpath at the start.</param>
    /// <param name="Request">Its request.</param>
    /// <param name="Rules">Of that request.</param>
    /// <param name="Leg">The channels of its whole route, in order.</param>
    /// <param name="Apart">The routes from which that one must be disjoint, and how.</param>
    /// <param name="KeepsPath">Whether it may only be retuned.</param>
    private sealed record Channel(Lightpath Row, Request Request, RouteRules Rules, int[] Leg, (int[] Leg, Protection Kind)[] Apart, bool KeepsPath);
}
