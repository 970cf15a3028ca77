using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Options;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Problem;

namespace RmssaTools.Solver.Search;

/// <summary>Changes a plan one request at a time, over all options and moving nothing else: it admits what still fits, and shortens detours.</summary>
internal sealed class Refit
{
    private const long WorkPerSearch = 20 * Effort.Millisecond;

    // A step of cost outweighs any length, as far as 64 bits allow.
    private const long CostWeight = 1L << 42;

    private readonly Instance instance;
    private readonly Deadline deadline;
    private readonly Placement[] placements;
    private readonly SlotMasks masks;
    private readonly OptionSearch search;
    private readonly Tariff byLength;
    private readonly Tariff free;

    public Refit(Instance instance, Solution solution, Deadline deadline)
    {
        (this.instance, this.deadline, placements, masks, search) = (instance, deadline, [.. solution.Placements], instance.NewMasks(), new(instance.Graph));
        Array.ForEach(placements, placement => placement.Flip(masks));
        free = Tariff.Free(instance.Graph, masks, instance.Slots);
        byLength = new(instance.Graph, Tariff.Per.Lightpath, (link, _) => instance.Graph.Length[link])
        {
            Taken = masks,
            CostWeight = Math.Min(CostWeight, Gauge.Far / Math.Max(1, instance.HighestCost) / instance.Graph.NodeCount),
        };
    }

    public Solution ToSolution() => Solution.WithSpectrum(instance, [.. placements]);

    /// <summary>Whether a request fits the plan as it stands; null if that was not decided in time.</summary>
    public bool? Fits(int request) => Find(request, free) is var found && found.Option is not null ? true : found.IsNone ? false : null;

    /// <summary>Whether it would have an option beside its rivals if spectrum were no object.</summary>
    public bool CanBeDiverse(int request) => instance.RivalsOf(request).Length == 0 || !Find(request, Tariff.Free(instance.Graph)).IsNone;

    /// <summary>Places the requests that fit, the most valuable first. Returns, by request, whether it is proven not to.</summary>
    public bool[] Admit()
    {
        var refused = new bool[placements.Length];
        var full = new HashSet<Menu>();
        foreach (int request in Enumerable.Range(0, placements.Length)
            .Where(request => placements[request].Option is null).OrderByDescending(request => instance.DemandOf[request].Worth))
        {
            Menu menu = instance.DemandOf[request].Menu;
            Finding found = full.Contains(menu) ? Finding.None : Find(request, free);
            if (found.Option is Option option)
            {
                (placements[request] = Seated(option, instance.Slots)).Flip(masks);
            }
            else if (refused[request] = found.IsNone)
            {
                full.Add(menu);
            }
        }

        return refused;
    }

    /// <summary>Moves each route to the shortest one that is free below the ceiling, until none can move. Returns whether any did.</summary>
    public bool Shorten(int ceiling)
    {
        (byLength.Ceiling, bool any) = (ceiling, false);
        for (int request = 0, unmoved = 0; unmoved < placements.Length && !deadline.Passed; request = (request + 1) % placements.Length)
        {
            bool moved = false;
            for (int pick = 0; placements[request].Option is not null && pick < instance.DemandOf[request].Terms.Roles.Length; pick++)
            {
                moved |= Shorten(request, pick);
            }

            (any, unmoved) = (any || moved, moved ? 0 : unmoved + 1);
        }

        return any;
    }

    private bool Shorten(int request, int pick)
    {
        (Menu menu, Option option, Placement[] legs) = (instance.DemandOf[request].Menu, placements[request].Option!, placements[request].Legs());
        var leg = (Leg)legs[pick].Option!;
        if (leg.Route.Length <= menu.Pair.Shortest && option.Cost <= menu.LeastCost)
        {
            return false;
        }

        legs[pick].Flip(masks);
        Leg? shorter = search.Replace(menu, option, leg, byLength, new(WorkPerSearch, deadline), BarredTo(request));
        bool better = shorter?.Cost <= leg.Cost;
        (legs[pick] = better ? Seated(shorter!, byLength.Ceiling) : legs[pick]).Flip(masks);
        placements[request] = better ? Placement.Of(legs) : placements[request];
        return better;
    }

    private Finding Find(int request, Tariff tariff) =>
        deadline.Passed ? default : search.Cheapest(instance.DemandOf[request].Menu, tariff, new(WorkPerSearch, deadline), BarredTo(request));

    private Barred? BarredTo(int request) => instance.HasRivals ? instance.BarredTo(request, rival => placements[rival].Option) : null;

    private Placement Seated(Option option, int ceiling)
    {
        var seats = new Seat[option.Segments.Length];
        FirstFit.Lowest(masks, option, (0, ceiling), Tariff.Impossible, seats);
        return new(option, seats);
    }
}
