namespace RmssaTools.Verification;

/// <summary>What each request must pay at least at a proof's prices, if no lightpath ends beyond the slots on trial.</summary>
/// <remarks>It starts with floors that are quick to find, and exact for plain requests. <see cref="Refine"/> raises the others.</remarks>
internal sealed class Need
{
    /// <summary>More in each round, so that one stubborn request does not starve the rest. With none, a pair gets its flow's floor.</summary>
    private static readonly long[] StepsByRound = [0, 20_000, 500_000, Effort.MostSteps];

    /// <summary>Keeps all sums far below <see cref="Format.SegmentCharge"/>. Charging less can only understate a need.</summary>
    private const int ChargeBits = 80;

    private readonly Audit audit;
    private readonly Routability routability;
    private readonly Tolls tolls;
    private readonly int slots;
    private readonly CostSteps? costs;
    private List<int> open = [];
    private OptionSearch? options;
    private int round;

    public Need(Audit audit, Routability routability, Tolls tolls, int slots)
    {
        (this.audit, this.routability, this.tolls, this.slots) = (audit, routability, tolls, slots);
        costs = tolls.CostWeight > 0 ? new(audit.Network) : null;
        Floors = new Int128[audit.Requests.Length];
        if (audit.HasSites)
        {
            open.AddRange(Enumerable.Range(0, Floors.Length));
        }
        else
        {
            FindPlainFloors();
        }
    }

    /// <summary>By request; <see cref="Estimate.Infinite"/> for one that has no option.</summary>
    public Int128[] Floors { get; }

    public bool IsExact => open.Count == 0;

    /// <summary>False if there was nothing left to try.</summary>
    public bool Refine()
    {
        if (IsExact || round == StepsByRound.Length)
        {
            return false;
        }

        long steps = StepsByRound[round++];
        Dictionary<(Demand, double), Estimate> known = [];
        int[] waiting = [.. audit.ByDestination(open)];
        open = [];
        foreach (int index in waiting)
        {
            Demand demand = audit.DemandOf(index);
            double gbps = audit.Requests[index].Gbps;
            Estimate estimate = default;
            if ((steps > 0 || (demand.Routes > 1 && !audit.HasSites)) && !known.TryGetValue((demand, gbps), out estimate))
            {
                known[(demand, gbps)] = estimate = Search(demand, gbps, steps);
            }

            Floors[index] = Int128.Max(Floors[index], estimate.Floor);
            if (!estimate.Exact)
            {
                open.Add(index);
            }
        }

        return true;
    }

    private void FindPlainFloors()
    {
        var demands = new Demand[Floors.Length];
        int[] keys = new int[Floors.Length];
        int[] order = new int[Floors.Length];
        for (int index = 0; index < order.Length; index++)
        {
            demands[index] = audit.DemandOf(index);
            keys[index] = (2 * demands[index].Source) + (demands[index].Bidirectional ? 1 : 0);
            order[index] = index;
        }

        Array.Sort(keys, order);
        var plain = new PlainNeed(audit, tolls.Links, slots);
        bool onlyLinksAndLength = tolls is { Cuts.Cuts.Length: 0, CostWeight: 0 } && audit.Network.Signal is null;
        foreach (int index in order)
        {
            Demand demand = demands[index];
            long one = plain.Of(demand, audit.Requests[index].Gbps);
            Floors[index] = one == CheapestPaths.Infinite ? Estimate.Infinite : one * demand.Routes;
            if (one != CheapestPaths.Infinite && !(onlyLinksAndLength && IsPlain(demand)))
            {
                open.Add(index);
            }
        }
    }

    private bool IsPlain(Demand demand) =>
        demand.Routes == 1 && !demand.IsSteered && demand.Rules.FirstSlot is null && !(demand.Bidirectional && audit.Graph.IsLopsided);

    private Estimate Search(Demand demand, double gbps, long steps)
    {
        options ??= new(audit, tolls.Links, tolls.Cuts);
        Format[] formats = Formats(demand, gbps);
        if (!audit.FewestRegenerators)
        {
            return options.Cheapest(options.Legs(demand, formats, slots, audit.HasSites), steps);
        }

        Estimate segments = routability.FewestSegments(demand);
        if (segments.IsImpossible || !segments.Exact)
        {
            return segments.IsImpossible ? segments : default;
        }

        // An option with more segments than the fewest does not count, and a floor with fewer says nothing of the price.
        Estimate found = options.Cheapest(options.Legs(demand, formats, slots, regenerates: segments.Floor > demand.Routes), steps);
        Int128 price = found.Floor - (segments.Floor * Format.SegmentCharge);
        return price >= Format.SegmentCharge ? Estimate.Impossible : found with { Floor = Int128.Max(price, 0) };
    }

    private Format[] Formats(Demand demand, double gbps)
    {
        List<Format> formats = [];
        for (int mode = 0; mode < audit.Network.Modulations.Count; mode++)
        {
            if (demand.Allows(audit.Network.Modulations[mode]))
            {
                long carriers = audit.Widths.Carriers(gbps, mode);
                long width = audit.Widths.Slots(carriers, mode, demand.Rules.SpacingGHz);
                formats.Add(new(audit.Reaches.Of(mode, demand.Rules.SpacingGHz), width, Charge(mode, carriers)));
            }
        }

        return Format.Useful(formats);
    }

    private Int128 Charge(int mode, long carriers) => (audit.FewestRegenerators ? Format.SegmentCharge : 0)
        + (costs is null ? 0 : Int128.Min(costs.OfSegment(mode, carriers), (Int128.One << ChargeBits) / tolls.CostWeight) * tolls.CostWeight);
}
