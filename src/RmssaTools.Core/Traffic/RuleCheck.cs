namespace RmssaTools;

/// <summary>
/// Checks the rules of one set's requests, and gives them the network's spelling. It refuses only what contradicts itself:
/// whether the network has a route that keeps a sound rule is for the solver to find.
/// </summary>
internal sealed class RuleCheck(Network network)
{
    // Far above any route, and small enough for its millimetres to fit in 64 bits.
    private const double LargestLimit = 1e9;
    private const double WidestGHz = 1e6;

    // Half a millimetre: lengths count in whole ones.
    private const double RoundingKm = 5e-7;

    private readonly Dictionary<string, DiversityGroup> groups = new(StringComparer.OrdinalIgnoreCase);

    /// <param name="request">With its ends in the network's spelling.</param>
    /// <param name="origin">Starts an error, such as "Row 3".</param>
    public RequestRules Checked(Request request, string origin)
    {
        string where = $"{origin}: request '{request.Id}':";
        RequestRules rules = request.Rules with
        {
            Avoid = new(Nodes(request.Avoid, nameof(request.Avoid)).Distinct()),
            Via = new(Nodes(request.Via, nameof(request.Via))),
            Route = new(Nodes(request.Route, nameof(request.Route))),
            Modulations = new(request.Modulations.Select(name => Mode(name, where)).Distinct()),
            DiversityGroup = string.IsNullOrWhiteSpace(request.DiversityGroup) ? null : request.DiversityGroup.Trim(),
        };
        request = request with { Rules = rules };
        if ((LimitFault(request) ?? NodeFault(request) ?? RouteFault(request) ?? Join(request)) is string cause)
        {
            throw new RmssaException(ErrorIds.InvalidRequest, $"{where} {cause}.");
        }

        rules = rules with { Via = new(rules.Via.Where(node => node != request.Source && node != request.Destination)) };
        return rules == RequestRules.None ? RequestRules.None : rules;

        IEnumerable<string> Nodes(IReadOnlyList<string> typed, string rule) =>
            typed.Select(name => network.Names.Find(name) ?? throw network.Names.Unknown(name, $"{where} {rule}"));
    }

    /// <summary>Once all are checked: a request with its group's first spelling, and the Diversity that any member states.</summary>
    public Request InGroup(Request request) => request.DiversityGroup is string name
        ? request with { DiversityGroup = groups[name].Name, Diversity = groups[name].Kind }
        : request;

    private static string? RangeFault(string rule, double? value, double most) => value is null || (value >= Limits.Resolution && value <= most)
        ? null
        : Invariant($"{rule} is {value}, but must be positive and at most {most:N0}. Leave it empty for no limit");

    private static string? Twice(IReadOnlyList<string> nodes, string rule)
    {
        HashSet<string> seen = [];
        return nodes.FirstOrDefault(node => !seen.Add(node)) is string twice ? $"{rule} names '{twice}' twice, but a route passes no node twice" : null;
    }

    private static string? NodeFault(Request request) =>
        Twice(request.Via, nameof(request.Via)) ?? Twice(request.Route, nameof(request.Route)) ?? (
            request.Avoid.Intersect([request.Source, request.Destination]).FirstOrDefault() is string end ? $"Avoid names '{end}', which is one of its ends"
            : request.Via.Intersect(request.Avoid).FirstOrDefault() is string via ? $"Via and Avoid both name '{via}'"
            : request.Route.Intersect(request.Avoid).FirstOrDefault() is string passed ? $"Route and Avoid both name '{passed}'"
            : request.Via.Skip(1).Contains(request.Source) ? $"Via names its source '{request.Source}' after another node"
            : request.Via.SkipLast(1).Contains(request.Destination) ? $"Via names its destination '{request.Destination}' before another node"
            : null);

    private string Mode(string? typed, string where) => network.FindMode(typed ?? "") ?? throw new RmssaException(
        ErrorIds.InvalidRequest, $"{where} Modulations '{typed}' is not one of the network's: '{string.Join("', '", network.Modulations)}'.");

    private string? LimitFault(Request request) =>
        RangeFault(nameof(request.MaxLengthKm), request.MaxLengthKm, LargestLimit)
        ?? RangeFault(nameof(request.MaxLatencyMs), request.MaxLatencyMs, LargestLimit)
        ?? RangeFault(nameof(request.MaxHops), request.MaxHops, int.MaxValue)
        ?? RangeFault(nameof(request.SpacingGHz), request.SpacingGHz, WidestGHz)
        ?? (request.FirstSlot < 0 || request.FirstSlot >= network.Slots
            ? Invariant($"FirstSlot is {request.FirstSlot}, but the band has the slots 0 to {network.Slots - 1}")
            : null);

    private string? RouteFault(Request request)
    {
        IReadOnlyList<string> route = request.Route;
        if (route.Count == 0)
        {
            return null;
        }

        if (route[0] != request.Source || route[^1] != request.Destination)
        {
            return $"Route runs from '{route[0]}' to '{route[^1]}', but must list every node from '{request.Source}' to '{request.Destination}'";
        }

        // Of parallel links the shortest counts, in each direction.
        (double outKm, double backKm) = (0, 0);
        foreach ((string from, string to) in route.Zip(route.Skip(1)))
        {
            Link[] links = [.. network.LinksBetween(from, to).Where(link => !request.Bidirectional || link.ReverseId is not null)];
            if (links.Length == 0)
            {
                return $"Route goes from '{from}' to '{to}', but no {(request.Bidirectional ? "fibre pair" : "link")} does";
            }

            outKm += links.Min(link => Math.Round(link.LengthKm, 6));
            backKm += request.Bidirectional ? links.Min(link => Math.Round(network.Links[link.ReverseId!.Value].LengthKm, 6)) : 0;
        }

        double km = Math.Max(outKm, backKm);
        return !route.Intersect(request.Via).SequenceEqual(request.Via) ? $"Route does not pass Via '{request.Via}' in that order"
            : route.Count - 1 > request.MaxHops ? Invariant($"Route has {route.Count - 1} hops, but MaxHops is {request.MaxHops}")
            : km - RoundingKm > request.MaxLengthKm ? Invariant($"Route is {km:0.######} km long, but MaxLengthKm is {request.MaxLengthKm}")
            : Latency.MsOver(km - RoundingKm) > request.MaxLatencyMs
                ? Invariant($"Route takes {Latency.MsOver(km):0.######} ms, but MaxLatencyMs is {request.MaxLatencyMs}")
            : null;
    }

    /// <summary>Adds a request to its diversity group, or says why it does not fit.</summary>
    private string? Join(Request request)
    {
        if (request.Diversity is Diversity kind && !Enum.IsDefined(kind))
        {
            return $"Diversity is {kind}, but must be Link, Node or RiskGroup";
        }

        if (request.DiversityGroup is not string name)
        {
            return request.Diversity is null ? null : $"Diversity is {request.Diversity}, but no DiversityGroup says from which requests";
        }

        if (!groups.TryGetValue(name, out DiversityGroup? group) || group.Kind is null)
        {
            groups[name] = group = new(group?.Name ?? name, request.Diversity, request.Id);
        }

        return request.Diversity is null || request.Diversity == group.Kind
            ? null
            : $"Diversity is {request.Diversity}, but request '{group.StatedBy}' gives the group '{group.Name}' the Diversity {group.Kind}";
    }

    private sealed record DiversityGroup(string Name, Diversity? Kind, string StatedBy);
}
