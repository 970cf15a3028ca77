namespace RmssaTools.Verification;

/// <summary>The cheapest complete option of a demand at one set of prices. Ask by destination, as only the last one's floors are kept.</summary>
internal sealed class OptionSearch(Audit audit, PriceTable prices, CutTable cuts)
{
    private readonly RouteSearch search = new(audit, cuts);
    private readonly Dictionary<(ValueList<Format>, bool Bidirectional, bool Regenerates), Lighting> lightings = [];
    private Distances? last;
    private DisjointFlow? flow;

    /// <summary>The working leg, and the backup if there is one. They are one object if nothing tells them apart.</summary>
    /// <param name="demand">Its rules bind the legs.</param>
    /// <param name="formats">Narrowest first.</param>
    /// <param name="slots">No segment ends beyond these.</param>
    /// <param name="regenerates">The legs may use the regenerator sites.</param>
    public Leg[] Legs(Demand demand, Format[] formats, long slots, bool regenerates)
    {
        RequestRules rules = demand.Rules;
        Leg working = Leg(LightpathRole.Working, slots - (rules.FirstSlot ?? 0));
        return demand.Routes == 1 ? [working]
            : rules.Via.Count + rules.Route.Count == 0 && rules.FirstSlot is null ? [working, working]
            : [working, Leg(LightpathRole.Backup, slots)];

        Leg Leg(LightpathRole role, long room) => new(audit, demand, role, LightingOf(demand, Format.Within(formats, room), regenerates));
    }

    /// <summary>For the <see cref="Legs"/> of one demand.</summary>
    public Estimate Cheapest(Leg[] legs, long steps)
    {
        audit.Effort.Allow(steps);
        if (legs is [Leg only])
        {
            return search.Cheapest(only, only.Closed, null) is PricedRoute route ? new(route.Price, true)
                : audit.Effort.IsSpent ? new(0, false)
                : Estimate.Impossible;
        }

        Int128 floor = PairFloor(legs[1]);
        return floor == Estimate.Infinite
            ? Estimate.Impossible
            : new DisjointRoutes(audit, search, legs, [new(0, 1, legs[0].Demand.Protection)]).Cheapest(floor);
    }

    /// <summary>For the <see cref="Legs"/> of the demands of one diversity group.</summary>
    public Estimate CheapestApart(Leg[][] members, Protection kind, Int128 floor, long steps)
    {
        audit.Effort.Allow(steps);
        List<int> working = [];
        List<Leg> legs = [];
        List<Separation> separations = [];
        foreach (Leg[] member in members)
        {
            separations.AddRange(working.Select(other => new Separation(other, legs.Count, kind)));
            separations.AddRange(member.Skip(1).Select(backup => new Separation(legs.Count, legs.Count + 1, backup.Demand.Protection)));
            working.Add(legs.Count);
            legs.AddRange(member);
        }

        return new DisjointRoutes(audit, search, [.. legs], [.. separations]).Cheapest(floor);
    }

    /// <summary>Whatever its length and the demand's rules.</summary>
    public bool HasPath(Demand demand) => To(demand.Destination).By(prices.For(0, demand.Bidirectional).Shape)[demand.Source] != CheapestPaths.Infinite;

    private Distances To(int destination)
    {
        if (last?.Destination != destination)
        {
            last = new(audit.Graph, destination);
            lightings.Clear();
        }

        return last;
    }

    private Lighting LightingOf(Demand demand, Format[] formats, bool regenerates)
    {
        Distances distances = To(demand.Destination);
        (ValueList<Format>, bool, bool) key = (new(formats), demand.Bidirectional, regenerates);
        if (!lightings.TryGetValue(key, out Lighting? lighting))
        {
            Tariff[] tariffs = Array.ConvertAll(formats, format => prices.For(format.Width, demand.Bidirectional));
            Horizon horizon = regenerates
                ? new RegeneratedHorizon(audit, formats, tariffs, demand.Destination)
                : new TransparentHorizon(formats, tariffs, distances);
            lightings[key] = lighting = new(formats, tariffs, regenerates, horizon, distances);
        }

        return lighting;
    }

    /// <summary>What two disjoint routes pay at least, in the narrowest format that may serve. The working leg can do nothing that the backup cannot.</summary>
    private Int128 PairFloor(Leg backup)
    {
        (Format[] formats, Tariff[] tariffs, bool regenerates, Horizon horizon, _) = backup.Lighting;
        int[] usable =
            [.. Enumerable.Range(0, formats.Length).Where(format => regenerates || horizon.Floor(backup.Demand.Source, format, 0, 0) != Estimate.Infinite)];
        if (usable.Length == 0)
        {
            return Estimate.Infinite;
        }

        flow ??= new(audit.Graph);
        long price = flow.Cheapest(backup.Demand, tariffs[usable[0]].Shape, backup.Closed);
        return price == CheapestPaths.Infinite ? Estimate.Infinite : tariffs[usable[0]].Scaled(price) + (2 * usable.Min(format => formats[format].Charge));
    }
}
