namespace RmssaTools.Formats.Takeover;

/// <summary>The channels with one id, as a working route and perhaps a backup. Where two channels of a route meet, there is a regenerator.</summary>
internal sealed class Circuit
{
    private readonly Channel[] rows;
    private readonly List<List<Channel>> routes;

    public Circuit(IEnumerable<Channel> rows, Network network)
    {
        this.rows = [.. rows];
        List<Channel> channels = WithWaysBack(this.rows);
        routes = RoutesOf(channels, turn: null);

        // Two-way rows may be written from either end. Three or more of those that close a ring do not say where the circuit ends.
        if (!AreSound(routes) && channels.TrueForAll(channel => channel.TwoWay))
        {
            List<List<Channel>> turned = RoutesOf(channels, channel => channel.Turned(network));
            routes = turned.Count == 1 || channels.Count == 2 || channels.Exists(channel => channel.Role is not null) ? turned : routes;
        }

        if (!AreSound(routes) || channels.Exists(channel => channel.TwoWay != First.TwoWay))
        {
            throw channels[^1].Error(
                "has rows that form neither one route, nor a working and a backup route between two sites. Give each circuit its own id, or each row a Role");
        }

        Gbps = Agreed("rates", row => row.Gbps);
    }

    public Channel First => routes[0][0];

    /// <summary>Null if no row states it.</summary>
    public double? Gbps { get; }

    /// <summary>Those of the working route first.</summary>
    public IEnumerable<Channel> Channels => routes.SelectMany(route => route);

    /// <summary>A second route is a backup that shares no fibre pair, unless a row asks for more.</summary>
    public Request ToRequest(Tuning tuning)
    {
        Protection protection = Agreed<Protection?>(nameof(Request.Protection), row => row.Protection > Protection.Link ? row.Protection : null)
            ?? (routes.Count > 1 || Array.Exists(rows, row => row.Protection == Protection.Link) ? Protection.Link : Protection.None);
        return new(First.Lit.CircuitId, First.From, routes[0][^1].To, tuning.Gbps, First.TwoWay, protection)
        {
            Rules = Rules() with { SpacingGHz = tuning.SpacingGHz },
        };
    }

    public IEnumerable<Lightpath> ToLightpaths(Tuning tuning, Network network) =>
        from route in routes.Index()
        from segment in route.Item.Index()
        let channel = segment.Item
        let mode = tuning.ModeOf(channel)!.Value
        let like = new Lightpath(network, channel.Group, channel.FirstSlot, channel.LastSlot)
        {
            RequestId = channel.Lit.CircuitId,
            Gbps = tuning.Gbps,
            Role = route.Index == 0 ? LightpathRole.Working : LightpathRole.Backup,
            Modulation = network.Modulations[mode].Name,
            Carriers = tuning.CarriersIn(mode),
            Segment = segment.Index,
        }
        let forward = like.At(network, [.. channel.Links.Select(link => link.Id)], like.Group, like.FirstSlot, like.LastSlot)
        from lightpath in forward.WithReverse(network, channel.TwoWay)
        select lightpath;

    /// <summary>Two rows that mirror each other are one two-way channel, in the direction of the first.</summary>
    private static List<Channel> WithWaysBack(IEnumerable<Channel> rows)
    {
        List<Channel> channels = [];
        foreach (Channel row in rows)
        {
            if (channels.FindIndex(row.Mirrors) is int forth and >= 0)
            {
                int? mode = channels[forth].Mode ?? row.Mode;
                channels[forth] = (row.Mode ?? mode) == mode
                    ? channels[forth] with { TwoWay = true, Mode = mode }
                    : throw row.Error("has another mode in each direction");
            }
            else
            {
                channels.Add(row);
            }
        }

        return channels;
    }

    private static bool AreSound(List<List<Channel>> routes) =>
        routes.Count <= 2 && routes.TrueForAll(route => (route[0].From, route[^1].To) == (routes[0][0].From, routes[0][^1].To));

    /// <summary>Joins channels that meet, the working ones first. With <paramref name="turn"/>, in whichever direction they then fit.</summary>
    private static List<List<Channel>> RoutesOf(List<Channel> channels, Func<Channel, Channel>? turn)
    {
        List<List<Channel>> routes = [];
        foreach (Channel channel in channels.OrderBy(channel => channel.Role ?? LightpathRole.Working))
        {
            if (!routes.Exists(route => Extends(route, channel) || (turn is not null && Extends(route, turn(channel)))))
            {
                routes.Add([channel]);
            }
        }

        return turn is not null && routes is [List<Channel> working, List<Channel> backup] && backup[0].From != working[0].From
            ? [working, [.. Enumerable.Reverse(backup).Select(turn)]]
            : routes;
    }

    /// <summary>Adds the channel to either end of a route of its role, if it leads on to a site that the route has not passed.</summary>
    private static bool Extends(List<Channel> route, Channel channel)
    {
        bool IsNew(string site) => route.TrueForAll(known => known.From != site && known.To != site);
        int place = (route[0].Role ?? LightpathRole.Working) != (channel.Role ?? LightpathRole.Working) ? -1
            : route[^1].To == channel.From && IsNew(channel.To) ? route.Count
            : route[0].From == channel.To && IsNew(channel.From) ? 0
            : -1;
        if (place >= 0)
        {
            route.Insert(place, channel);
        }

        return place >= 0;
    }

    /// <summary>Any row may state a rule. Via is for the working route, whose segments may each name their own sites.</summary>
    private RequestRules Rules() => new()
    {
        MaxLengthKm = Agreed(nameof(Request.MaxLengthKm), row => row.Rules.MaxLengthKm),
        MaxLatencyMs = Agreed(nameof(Request.MaxLatencyMs), row => row.Rules.MaxLatencyMs),
        MaxHops = Agreed(nameof(Request.MaxHops), row => row.Rules.MaxHops),
        Avoid = AgreedNames(nameof(Request.Avoid), row => row.Rules.Avoid),
        Via = new(routes[0].SelectMany(channel => channel.Rules.Via).Distinct()),
        Modulations = AgreedNames(nameof(Request.Modulations), row => row.Rules.Modulations),
        DiversityGroup = Agreed(nameof(Request.DiversityGroup), row => string.IsNullOrWhiteSpace(row.Rules.DiversityGroup) ? null : row.Rules.DiversityGroup),
        Diversity = Agreed(nameof(Request.Diversity), row => row.Rules.Diversity),
    };

    private ValueList<string> AgreedNames(string what, Func<Channel, ValueList<string>> names) =>
        Agreed(what, row => names(row).Count > 0 ? names(row) : null) ?? ValueList<string>.None;

    /// <summary>The value of all the rows that have one.</summary>
    private T? Agreed<T>(string what, Func<Channel, T?> value) => rows.Where(row => value(row) is not null).DistinctBy(value).ToArray() switch
    {
        [] => default,
        [Channel only] => value(only),
        [_, Channel other, ..] => throw other.Error($"has rows with different {what}"),
    };
}
