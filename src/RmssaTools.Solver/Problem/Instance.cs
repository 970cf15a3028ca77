using RmssaTools.Solver.Options;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Routing;

namespace RmssaTools.Solver.Problem;

/// <summary>What the solver works on: the requests that have options, numbered afresh. Only the menus' pools change after construction.</summary>
internal sealed class Instance
{
    private readonly int[]?[] groupOf;
    private readonly Lazy<int[]> everyWidth;

    public Instance(MenuCatalog catalog, SolveOptions options)
    {
        (Catalog, AllowBlocking, Objective) = (catalog, options.AllowBlocking, options.Objective == PlanObjective.Cost ? Measure.Cost : Measure.Slots);
        (Graph, Groups, Slots) = (catalog.Graph, Traffic.Network.Groups, Traffic.Network.Slots);
        Positions = [.. Enumerable.Range(0, catalog.Menus.Length).Where(position => catalog.Menus[position] is not null)];
        (DemandOf, groupOf) = (new Demand[Positions.Length], new int[]?[Positions.Length]);

        // With blocking the rate is the prize, so equal options do not make requests equal.
        Rates = AllowBlocking ? new(Array.ConvertAll(Positions, position => Traffic.Requests[position].Gbps)) : null;
        Demands = MakeDemands();
        (TotalWorth, LegCount) = (Demands.Sum(demand => demand.Worth * demand.Count), Demands.Sum(demand => demand.LegCount));
        IsListed = Array.TrueForAll(Demands, demand => demand.Menu.IsListed);
        ILookup<NodePair, Demand> byPair = Demands.ToLookup(demand => demand.Menu.Pair);
        Fans = [.. catalog.Routes.Fans.Select(fan => fan.SelectMany(pair => byPair[pair]).ToArray()).Where(fan => fan.Length > 0)];

        HashSet<Format[]> tables = [.. Demands.Select(demand => demand.Terms.Formats), .. Demands.Select(demand => demand.Terms.WorkingFormats)];
        Format[] formats = [.. tables.SelectMany(table => table)];
        Widths = [.. formats.Select(format => format.Width).Distinct().Order()];
        Ends = [.. formats.Select(format => format.LeastEnd).Distinct().Order()];
        HighestCost = formats.Length > 0 ? formats.Max(format => format.Cost) : 0;
        Array.ForEach(formats, format => format.WidthIndex = Array.BinarySearch(Widths, format.Width));
        TypicalCost = Math.Max(1, Demands.Sum(demand => (double)demand.Menu.LeastCost * demand.Count) / Math.Max(1, LegCount));
        everyWidth = new(() => [.. Traffic.Requests.DistinctBy(request => (request.Gbps, request.Rules)).SelectMany(catalog.Transmission.SettingsOf)
            .Select(setting => setting.Width).Distinct().Order()]);
        GroupRivals();
    }

    public MenuCatalog Catalog { get; }

    public TrafficSet Traffic => Catalog.Traffic;

    public Graph Graph { get; }

    public ExistingSpectrum Existing => Catalog.Existing;

    public bool AllowBlocking { get; }

    /// <summary>What the plan minimises, once it carries all that it can.</summary>
    public Measure Objective { get; }

    /// <summary>Whether every request of the traffic set has options.</summary>
    public bool IsRoutable => RequestCount == Traffic.Requests.Count;

    /// <summary>Whether the menus hold every option that the model allows.</summary>
    public bool IsListed { get; }

    public int Groups { get; }

    /// <summary>The size of the band.</summary>
    public int Slots { get; }

    public int LaneCount => Graph.LinkCount * Groups;

    public int RequestCount => Positions.Length;

    /// <summary>How many routes all requests take together.</summary>
    public int LegCount { get; }

    /// <summary>By request: its place in the traffic set.</summary>
    public int[] Positions { get; }

    /// <summary>By request.</summary>
    public Demand[] DemandOf { get; }

    public Demand[] Demands { get; }

    /// <summary>The demands of each of the catalog's fans.</summary>
    public Demand[][] Fans { get; }

    /// <summary>Every width in use, narrowest first.</summary>
    public int[] Widths { get; }

    /// <summary>The ceilings at which further formats become possible, lowest first.</summary>
    public int[] Ends { get; }

    /// <summary>Null without blocking, where every request is worth 1.</summary>
    public Rates? Rates { get; }

    public long TotalWorth { get; }

    /// <summary>Of one segment.</summary>
    public long HighestCost { get; }

    /// <summary>Of one leg, and at least 1.</summary>
    public double TypicalCost { get; }

    public bool HasRivals { get; private set; }

    public bool HasFixedSlots => Array.Exists(Demands, demand => demand.Terms.Rules.FirstSlot is not null);

    public Option StartOf(int request) => Catalog.Starts[Positions[request]]!;

    /// <summary>The requests of its diversity group, itself among them, or none.</summary>
    public int[] RivalsOf(int request) => groupOf[request] ?? [];

    /// <summary>Whether a request may not take an option while a rival has the other.</summary>
    public bool Clash(int request, Option option, int rival, Option? other) =>
        rival != request && other is not null && !Graph.Risks.AreDisjoint(option.Route, other.Route, DemandOf[request].Terms.Rules.Diversity);

    /// <summary>What a request's working route must avoid while its rivals have these options.</summary>
    public Barred? BarredTo(int request, Func<int, Option?> optionOf) => groupOf[request] is not int[] rivals ? null : Barred.Adding(
        rivals.Where(rival => rival != request).Select(optionOf).OfType<Option>()
            .SelectMany(other => Graph.Risks.Of(other.Route, DemandOf[request].Terms.Rules.Diversity)),
        null);

    /// <summary>A proof must count with the widths of all modes, even those that no good plan uses.</summary>
    public Cut CutOf(int[] links) => new(links, Existing, everyWidth.Value);

    /// <summary>With only the existing spectrum taken.</summary>
    public SlotMasks NewMasks() => new(Graph, Existing, Slots);

    /// <summary>Replaces the list's contents with the lengths of the free runs below a ceiling, in all lanes of a link.</summary>
    public void FreeRuns(int link, int ceiling, List<int> runs)
    {
        runs.Clear();
        for (int group = 0; group < Groups; group++)
        {
            Existing.AddRuns((link * Groups) + group, ceiling, runs);
        }
    }

    /// <summary>Sets how full each link is with these loads and the existing spectrum below a ceiling, or as far up as the loads reach.</summary>
    public void Level(double[] loads, int ceiling, double[] levels)
    {
        ceiling = Math.Max(ceiling, (int)Math.Min(loads.Max() / Groups, Slots));
        for (int link = 0; link < loads.Length; link++)
        {
            levels[link] = Graph.Counted(link) == link ? loads[link] : double.NegativeInfinity;
            for (int group = 0; Existing.Any && group < Groups; group++)
            {
                levels[link] += ceiling - Existing.FreeBelow((link * Groups) + group, ceiling);
            }
        }
    }

    private Demand[] MakeDemands()
    {
        var known = new Dictionary<(Menu, long Worth), Demand>();
        for (int request = 0; request < Positions.Length; request++)
        {
            (Menu menu, long worth) = (Catalog.Menus[Positions[request]]!, Rates?.WorthOf(Traffic.Requests[Positions[request]].Gbps) ?? 1);
            DemandOf[request] = CollectionsMarshal.GetValueRefOrAddDefault(known, (menu, worth), out _) ??= new(known.Count - 1, menu, worth);
            DemandOf[request].Requests.Add(request);
        }

        return [.. known.Values];
    }

    private void GroupRivals()
    {
        foreach (IGrouping<string?, Demand> group in Demands.Where(demand => demand.Terms.Rules.DiversityGroup is not null)
            .GroupBy(demand => demand.Terms.Rules.DiversityGroup))
        {
            int[] rivals = [.. group.SelectMany(demand => demand.Requests).Order()];
            Array.ForEach(rivals, request => groupOf[request] = rivals);
            HasRivals = true;
        }
    }
}
