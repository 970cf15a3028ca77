namespace RmssaTools.Tests;

/// <summary>A path at its narrowest modulation. <paramref name="Back"/> is the reverse path of a bidirectional request, and else empty.</summary>
internal sealed record Route(Link[] Links, Link[] Back, Modulation Modulation, int Carriers, int Width)
{
    public int[] LinkIds { get; } = [.. Links.Concat(Back).Select(link => link.Id)];
}

/// <summary>Every way to route a request, straight from the definitions. It shares no code with the solver or the checker.</summary>
internal static class Routes
{
    /// <summary>Each choice is one route, or a working and a backup route.</summary>
    public static List<Route[]> Choices(Network network, Request request)
    {
        List<Route> routes = WithinReach(network, request);
        return request.Protection == Protection.None
            ? [.. routes.Select(route => new[] { route })]
            : [.. routes.SelectMany((working, index) => routes.Skip(index + 1)
                .Where(backup => Disjoint(working.Links, backup.Links, request.Protection))
                .Select(backup => new[] { working, backup }))];
    }

    public static BlockingReason ReasonToBlock(Network network, Request request) =>
        !Paths(network, request, []).Any() ? BlockingReason.NoPath
        : WithinReach(network, request).Count == 0 ? BlockingReason.BeyondReach
        : Choices(network, request).Count == 0 ? BlockingReason.NoDisjointPath
        : BlockingReason.NoSpectrum;

    /// <summary>Null if no modulation reaches.</summary>
    public static Route Over(Network network, Request request, Link[] path)
    {
        Link[] back = request.Bidirectional ? [.. Enumerable.Reverse(path).Select(link => network.Links[link.ReverseId.Value])] : [];
        decimal km = Math.Max(path.Sum(link => (decimal)link.LengthKm), back.Sum(link => (decimal)link.LengthKm));
        Modulation modulation = network.Modulations.Where(candidate => (decimal)candidate.ReachKm >= km).MaxBy(candidate => candidate.GbpsPerCarrier);
        if (modulation is null)
        {
            return null;
        }

        decimal carriers = Math.Ceiling((decimal)request.Gbps / (decimal)modulation.GbpsPerCarrier);
        decimal ghz = (Math.Ceiling(carriers / network.Granularity) * (decimal)network.CarrierGHz) + (2 * (decimal)network.GuardGHz);
        return new(path, back, modulation, (int)carriers, (int)Math.Ceiling(ghz / (decimal)network.SlotGHz));
    }

    /// <summary>The route's lightpath, and its reverse if it has one.</summary>
    public static IEnumerable<Lightpath> Light(Network network, Request request, Route route, LightpathRole role, int group, int firstSlot) =>
        new[] { route.Links, route.Back }.Where(links => links.Length > 0).Select((links, direction) =>
            new Lightpath(network, group, firstSlot, firstSlot + route.Width - 1)
            {
                RequestId = request.Id,
                Source = links[0].Source,
                Destination = links[^1].Target,
                Gbps = request.Gbps,
                Role = role,
                Direction = (LightpathDirection)direction,
                Path = new(links.Select(link => link.Target).Prepend(links[0].Source)),
                Links = new(links.Select(link => link.Id)),
                LengthKm = links.Sum(link => link.LengthKm),
                Modulation = route.Modulation.Name,
                Carriers = route.Carriers,
            });

    private static List<Route> WithinReach(Network network, Request request) =>
        [.. Paths(network, request, []).Select(path => Over(network, request, path)).OfType<Route>().OrderBy(route => route.Width * route.Links.Length)];

    private static IEnumerable<Link[]> Paths(Network network, Request request, Link[] start)
    {
        string at = start.Length == 0 ? request.Source : start[^1].Target;
        return at == request.Destination
            ? [start]
            : network.Links
                .Where(link => link.Source == at && start.All(earlier => earlier.Source != link.Target))
                .Where(link => !request.Bidirectional || link.ReverseId is not null)
                .SelectMany(link => Paths(network, request, [.. start, link]));
    }

    private static bool Disjoint(Link[] working, Link[] backup, Protection protection) =>
        !working.Any(one => backup.Any(other => one.Id == other.Id || one.ReverseId == other.Id))
        && (protection == Protection.Link || !working.Skip(1).Any(one => backup.Any(other => one.Source == other.Source)));
}
