using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Options;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Running;

namespace RmssaTools.Solver.Search;

/// <summary>Places requests one at a time, each in the blocks that end lowest. Where cost is the objective, it comes first.</summary>
internal sealed class FirstFit(Instance instance)
{
    // Requests are ordered and packed in layers of this many for each group, and a layer looks back only so many slots
    // for holes. The cost then grows with the requests, and not with requests times slots.
    private const int LayerPerGroup = 1000;
    private const int LookBack = 1024;

    // A typical leg's cost outweighs any slots, and the dearest option still fits 64 bits.
    private const double TypicalCost = 1L << 50;

    private readonly SlotMasks masks = instance.NewMasks();
    private readonly Placement[] placements = new Placement[instance.RequestCount];
    private readonly Seat[] trial = new Seat[2 * instance.Graph.NodeCount];
    private int floor;
    private int top;

    /// <summary>Longest and widest first, since those are the hardest to fit between others. What does not fit the band is left out.</summary>
    public static Solution Plan(Instance instance, Func<int, Option[]> optionsOf, Effort effort)
    {
        var fit = new FirstFit(instance);
        int count = instance.RequestCount, layers = Math.Max(1, count / (LayerPerGroup * instance.Groups));
        for (int layer = 0; layer < layers; layer++)
        {
            int[] order = [.. Enumerable.Range(0, (count - layer + layers - 1) / layers).Select(at => layer + (at * layers))];
            Array.Sort(Array.ConvertAll(order, request => -Bulk(optionsOf(request) is [Option first, ..] ? first : instance.StartOf(request))), order);
            fit.floor = Math.Max(0, fit.top - LookBack);
            foreach (int request in order)
            {
                effort.Deadline.ThrowIfPassed();
                Option[] options = optionsOf(request);
                effort.Spend(options.Length * instance.Groups * 60L);
                if (!fit.Place(request, options))
                {
                    fit.PlaceAnywhere(request);
                }
            }
        }

        return fit.ToSolution();
    }

    /// <summary>Gives first slots to a routing, keeping its options and groups. What does not fit under the ceiling is left out.</summary>
    public static Placement[] Pack(Instance instance, Placement[] routing, int ceiling)
    {
        var fit = new FirstFit(instance);
        int[] order = [.. Enumerable.Range(0, routing.Length).Where(request => routing[request].Option is not null)];
        Array.Sort(Array.ConvertAll(order, request => -Bulk(routing[request].Option!)), order);
        foreach (int request in order)
        {
            (Option option, var seats) = (routing[request].Option!, new Seat[routing[request].Seats.Length]);
            for (int part = 0; part < seats.Length; part++)
            {
                int group = routing[request].Seats[part].Group;
                seats[part] = new(group, fit.masks.FirstFree(option.Segments[part], group, 0, ceiling));
            }

            fit.Take(request, Array.Exists(seats, seat => seat.Start < 0) ? default : new(option, seats));
        }

        return fit.placements;
    }

    /// <summary>Finds the block that ends lowest for each segment. Returns what that counts as, or <see cref="Tariff.Impossible"/> at the limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static long Lowest(SlotMasks masks, Option option, (int Floor, int Ceiling) slots, long limit, Span<Seat> seats)
    {
        long total = 0;
        for (int part = 0; part < option.Segments.Length; part++)
        {
            // Ends count squared, so that of several segments the one that ends highest counts most.
            (Segment segment, int end) = (option.Segments[part], -1);
            int ceiling = (int)Math.Min(slots.Ceiling, Math.Sqrt(Math.Max(0, limit - total - 1)));
            for (int group = 0; group < masks.Groups && segment.Width <= ceiling; group++)
            {
                if (masks.FirstFree(segment, group, slots.Floor, ceiling) is int start and >= 0)
                {
                    (seats[part], end) = (new(group, start), start + segment.Width);
                    ceiling = end - 1;
                }
            }

            if (end < 0)
            {
                return Tariff.Impossible;
            }

            total += (long)end * end;
        }

        return total;
    }

    /// <summary>Ties go to the earlier option, then the lower group.</summary>
    public bool Place(int request, Option[] options)
    {
        (Placement best, long limit) = (default, Tariff.Impossible);
        foreach (Option option in options)
        {
            if (CostOf(request, option, limit) is long cost && cost < limit)
            {
                (best, limit) = (new(option, trial[..option.Segments.Length]), cost);
            }
        }

        return Take(request, best);
    }

    /// <summary>Tries every option that the request's pool makes.</summary>
    public bool PlaceAnywhere(int request)
    {
        (int layerFloor, floor, Menu menu) = (floor, 0, instance.DemandOf[request].Menu);
        bool placed = Choice.Cheapest(menu.Terms, menu.Legs, (leg, limit) => CostOf(request, leg, limit)).Option is Option option && Place(request, [option]);
        floor = layerFloor;
        return placed;
    }

    public Solution ToSolution() => Solution.WithSpectrum(instance, placements);

    /// <summary>A fixed first slot leaves no choice, so it goes before all others.</summary>
    private static long Bulk(Option option)
    {
        long bulk = 0;
        foreach (Segment segment in option.Segments)
        {
            bulk = Math.Max(bulk, (segment.Format.FixedStart is null ? 0 : 1L << 62) + ((long)segment.Route.Links.Length << 32) + segment.Width);
        }

        return bulk;
    }

    private long CostOf(int request, Option option, long limit)
    {
        foreach (int rival in option is Leg { Role: Role.Backup } ? [] : instance.RivalsOf(request))
        {
            limit = instance.Clash(request, option, rival, placements[rival].Option) ? 0 : limit;
        }

        long cost = (long)Math.Min(option.Cost * TypicalCost / instance.TypicalCost, Tariff.Impossible / 4);
        return Math.Min(Tariff.Impossible, cost + Lowest(masks, option, (floor, instance.Slots), limit - cost, trial));
    }

    private bool Take(int request, Placement placement)
    {
        (placements[request] = placement).Flip(masks);
        for (int part = 0; part < placement.Segments.Length; part++)
        {
            top = Math.Max(top, placement.Segments[part].Format.FixedStart is null ? placement.Seats[part].Start + placement.Segments[part].Width : 0);
        }

        return placement.Option is not null;
    }
}
