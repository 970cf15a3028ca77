namespace RmssaTools.Tests;

/// <summary>A path from a request's source to its destination, and the segments that it is cut into.</summary>
internal sealed record Route(Link[] Links, Stretch[] Segments);

/// <summary>One complete way to carry a request. <paramref name="Backup"/> is null without protection.</summary>
internal sealed record Way(Route Working, Route Backup)
{
    /// <summary>The working route's come first.</summary>
    public Stretch[] Segments { get; } = [.. Working.Segments, .. Backup?.Segments ?? []];

    public decimal Cost { get; } = Working.Segments.Concat(Backup?.Segments ?? []).Sum(segment => segment.Cost);

    public int Regenerators => Segments.Length - (Backup is null ? 1 : 2);
}

/// <summary>Every way to route a request, straight from the definitions. It shares no code with the solver or the checker.</summary>
internal static class Routes
{
    /// <summary>
    /// Those that keep the request's rules, but for FirstSlot and diversity. Unless the objective is cost, they have the fewest regenerators,
    /// and each segment is at its narrowest.
    /// </summary>
    public static List<Way> Choices(Network network, Request request, IReadOnlyList<string> sites = null, PlanObjective objective = PlanObjective.Spectrum)
    {
        List<Route[]> paths =
        [
            .. Paths(network, request, []).Where(path => WithinLimits(network, request, path))
                .Select(path => Cuts(network, request, path, sites ?? [], objective).Select(segments => new Route(path, segments)).ToArray())
                .Where(routes => routes.Length > 0)
                .Select(routes => objective == PlanObjective.Cost ? routes : Fewest(routes, route => route.Segments.Length)),
        ];

        // Unless a rule singles out the working route, it does not matter which of a pair that is.
        bool ordered = request.Via.Count + request.Route.Count > 0 || request.FirstSlot is not null || request.DiversityGroup is not null;
        Way[] choices =
        [
            .. paths.SelectMany((working, index) =>
            {
                IEnumerable<Route> backups = request.Protection == Protection.None
                    ? [null]
                    : paths.Skip(ordered ? 0 : index).Where(backup => Disjoint(network, working[0].Links, backup[0].Links, request.Protection))
                        .SelectMany(routes => routes);
                return MayWork(request, working[0].Links) ? backups.SelectMany(backup => working.Select(route => new Way(route, backup))) : [];
            }),
        ];
        return objective == PlanObjective.Cost
            ? [.. choices.OrderBy(choice => (choice.Cost, Footprint(choice)))]
            : [.. Fewest(choices, choice => choice.Regenerators).OrderBy(Footprint)];
    }

    /// <summary>NoSpectrum if the request has a choice.</summary>
    public static BlockingReason ReasonToBlock(Network network, Request request, IReadOnlyList<string> sites = null)
    {
        Request free = request with { Rules = RequestRules.None };
        return Choices(network, request, sites).Count > 0 ? BlockingReason.NoSpectrum
            : !Paths(network, request, []).Any() ? BlockingReason.NoPath
            : Choices(network, new(free.Id, free.Source, free.Destination, free.Gbps, free.Bidirectional), sites).Count == 0 ? BlockingReason.BeyondReach
            : Choices(network, free, sites).Count == 0 ? BlockingReason.NoDisjointPath
            : BlockingReason.RuleNotMet;
    }

    /// <summary>Whether two requests may have these working routes, as far as their diversity groups go.</summary>
    public static bool Diverse(Network network, Request one, Route route, Request other, Route otherRoute) =>
        one.DiversityGroup is null || one.DiversityGroup != other.DiversityGroup
        || Disjoint(network, route.Links, otherRoute.Links, Enum.Parse<Protection>($"{one.Diversity ?? Diversity.Link}"));

    /// <summary>Those that go on from <paramref name="start"/> to the request's destination, whatever their length and its rules.</summary>
    public static IEnumerable<Link[]> Paths(Network network, Request request, Link[] start)
    {
        string at = start.Length == 0 ? request.Source : start[^1].Target;
        return at == request.Destination
            ? [start]
            : network.Links
                .Where(link => link.Source == at && start.All(earlier => earlier.Source != link.Target))
                .Where(link => !request.Bidirectional || link.ReverseId is not null)
                .SelectMany(link => Paths(network, request, [.. start, link]));
    }

    private static int Footprint(Way choice) => choice.Segments.Sum(segment => segment.Width * segment.Links.Length);

    private static T[] Fewest<T>(T[] items, Func<T, int> count) => [.. items.GroupBy(count).MinBy(alike => alike.Key) ?? Enumerable.Empty<T>()];

    private static IEnumerable<Stretch[]> Cuts(Network network, Request request, Link[] path, IReadOnlyList<string> sites, PlanObjective objective) =>
        path.Length == 0
            ? [[]]
            : from hops in Enumerable.Range(1, path.Length)
              where hops == path.Length || sites.Contains(path[hops].Source)
              from first in Segments.Over(network, request, path[..hops]).Take(objective == PlanObjective.Cost ? int.MaxValue : 1)
              from rest in Cuts(network, request, path[hops..], sites, objective)
              select (Stretch[])[first, .. rest];

    private static bool WithinLimits(Network network, Request request, Link[] path)
    {
        decimal km = Math.Max(Segments.Km(path), Segments.Km(Segments.Back(network, request, path)));
        return !(km > (decimal?)request.MaxLengthKm || km > Math.Round((decimal)(request.MaxLatencyMs ?? 1e9) * 299.792458m / 1.468m, 6)
            || path.Length > request.MaxHops || path.Any(link => request.Avoid.Contains(link.Target)));
    }

    private static bool MayWork(Request request, Link[] path)
    {
        string[] nodes = [request.Source, .. path.Select(link => link.Target)];
        return nodes.Intersect(request.Via).SequenceEqual(request.Via) && (request.Route.Count == 0 || nodes.SequenceEqual(request.Route));
    }

    private static bool Disjoint(Network network, Link[] one, Link[] other, Protection protection)
    {
        return !one.Any(a => other.Any(b => a.Id == b.Id || a.ReverseId == b.Id))
            && (protection != Protection.Node || !one.Skip(1).Any(a => other.Skip(1).Any(b => a.Source == b.Source)))
            && (protection != Protection.RiskGroup || !Risks(one).Intersect(Risks(other), StringComparer.OrdinalIgnoreCase).Any());

        IEnumerable<string> Risks(Link[] path) => path.SelectMany(link => link.RiskGroups.Concat(network.Links[link.ReverseId ?? link.Id].RiskGroups));
    }
}
