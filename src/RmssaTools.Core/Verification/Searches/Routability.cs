namespace RmssaTools.Verification;

/// <summary>Whether a request has the routes that it needs, whatever the spectrum.</summary>
internal enum Routing
{
    Routable,
    NoPath,

    /// <summary>No route is within reach and keeps the demand's rules.</summary>
    BeyondReach,
    NoDisjointPath,

    /// <summary>The search was cut short.</summary>
    Undecided,
}

/// <summary>What routes there are when nothing has a price. Ask in the order of <see cref="Audit.ByDestination"/>.</summary>
internal sealed class Routability(Audit audit, ModeReaches reaches, long steps = Effort.MostSteps)
{
    // Most checks ask nothing of this class, so it sets nothing up in advance.
    private OptionSearch? options;
    private Dictionary<(Demand, bool), Estimate>? known;

    private OptionSearch Options => options ??= new(audit, new(audit.Graph, []), new(audit.Graph, []));

    public Routing Of(Demand demand)
    {
        Estimate one = Search(demand with { Protection = Protection.None }, counting: false);
        Estimate all = one.IsImpossible ? one : Search(demand, counting: false);
        return one.IsImpossible ? (Options.HasPath(demand) ? Routing.BeyondReach : Routing.NoPath)
            : all.IsImpossible ? Routing.NoDisjointPath
            : all.Exact ? Routing.Routable
            : Routing.Undecided;
    }

    /// <summary>Of the working route and the backup together.</summary>
    public Estimate FewestSegments(Demand demand)
    {
        Estimate charges = Search(demand, counting: true);
        return charges.IsImpossible ? charges : charges with { Floor = charges.Floor / Format.SegmentCharge };
    }

    /// <summary>
    /// Whether these requests of one diversity group can all be routed, in widths that the band holds and with the regenerators
    /// that the objective allows. Their working routes must also keep clear of the <paramref name="others"/>.
    /// </summary>
    public Routing Together(int[] members, IEnumerable<int[]> others)
    {
        Protection kind = Hazards.KindOf(audit.Requests[members[0]].Diversity);
        int[] hazards = [.. others.SelectMany(route => audit.Hazards.Of(route, kind).ToArray())];
        Estimate[] fewest = audit.FewestRegenerators ? [.. members.Select(member => Search(audit.DemandOf(member), counting: true))] : [];
        if (Array.Exists(fewest, estimate => estimate.IsImpossible || !estimate.Exact))
        {
            return Array.Exists(fewest, estimate => estimate.IsImpossible) ? Routing.NoDisjointPath : Routing.Undecided;
        }

        Int128 allowed = fewest.Aggregate(Int128.Zero, (sum, estimate) => sum + estimate.Floor);
        Estimate found = Options.CheapestApart(Array.ConvertAll(members, Legs), kind, allowed, steps);
        return found.Floor > allowed ? Routing.NoDisjointPath : found.Exact ? Routing.Routable : Routing.Undecided;

        Leg[] Legs(int member)
        {
            Demand demand = audit.DemandOf(member);
            Format[] formats = Formats(demand, audit.FewestRegenerators, audit.Requests[member].Gbps);
            Leg[] legs = Options.Legs(demand, formats, audit.Network.Slots, audit.HasSites);
            legs[0] = new(audit, demand, LightpathRole.Working, legs[0].Lighting);
            Array.ForEach(hazards, hazard => audit.Hazards.Mark(hazard, demand.Destination, legs[0].Closed));
            return legs;
        }
    }

    private Estimate Search(Demand demand, bool counting)
    {
        demand = demand with { Rules = demand.Rules with { FirstSlot = null, DiversityGroup = null, Diversity = null } };
        known ??= [];
        if (!known.TryGetValue((demand, counting), out Estimate estimate))
        {
            known[(demand, counting)] = estimate = Options.Cheapest(Options.Legs(demand, Formats(demand, counting, null), 0, audit.HasSites), steps);
        }

        return estimate;
    }

    /// <summary>Without a rate, they take no slots.</summary>
    private Format[] Formats(Demand demand, bool counting, double? gbps) => Format.Useful(
    [
        .. Enumerable.Range(0, audit.Network.Modulations.Count).Where(mode => demand.Allows(audit.Network.Modulations[mode])).Select(mode => new Format(
            reaches.Of(mode, demand.Rules.SpacingGHz),
            gbps is double rate ? audit.Widths.Slots(audit.Widths.Carriers(rate, mode), mode, demand.Rules.SpacingGHz) : 0,
            counting ? Format.SegmentCharge : 0)),
    ]);
}
