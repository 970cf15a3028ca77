using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Options;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Problem;

namespace RmssaTools.Solver.Bounds;

/// <summary>Requests spread over their options as fractions, held as each source's load on each link, with link costs that follow the loads.</summary>
internal sealed class FlowRouting
{
    // Each demand remembers this many of its latest options. They spare most searches, and in the end they are the detours worth having.
    private const int Remembered = 8;

    // Skipping paths that are barely shorter makes the searches several times quicker. Only the proof must be exact.
    private const double Thinning = 0.9;

    // Of a Newton step. A fixed step swings.
    private const double StepPart = 0.7;

    // Paths with equal prices are told apart by their hops.
    private const double LeastCost = 1e-5;
    private const double WholeUnits = 1e6;
    private const long WorkPerSearch = Effort.Millisecond;

    private readonly Instance instance;
    private readonly FanSearch paths;
    private readonly OptionSearch search;
    private readonly float[][] flows;
    private readonly double[] loads;
    private readonly double[] levels;
    private readonly double[] wanted;
    private readonly List<Option>[] latest;
    private double perSlot;
    private double reference;

    /// <param name="instance">To route.</param>
    /// <param name="start">By request.</param>
    public FlowRouting(Instance instance, Option[] start)
    {
        (this.instance, int links) = (instance, instance.Graph.LinkCount);
        (paths, search) = (new(instance.Graph, Thinning), new(instance.Graph));
        (loads, levels, wanted, Costs) = (new double[links], new double[links], new double[links], new double[links]);
        latest = Array.ConvertAll(instance.Demands, demand => new List<Option> { start[demand.Requests[0]] });
        flows = Array.ConvertAll(instance.Fans, fan =>
        {
            Array.Clear(wanted);
            Array.ForEach(fan, demand => demand.Requests.ForEach(request => Want(start[request], 1)));
            for (int link = 0; link < links; link++)
            {
                loads[link] += wanted[link];
            }

            return Array.ConvertAll(wanted, load => (float)load);
        });
    }

    /// <summary>By link, for one slot. The fullest link's is about 1.</summary>
    public double[] Costs { get; }

    /// <summary>The slots of all lanes of the fullest link, with existing spectrum.</summary>
    public double Fullest => levels.Max();

    /// <summary>Existing spectrum counts up to about the ceiling.</summary>
    public void Reprice(double steepness, int ceiling)
    {
        instance.Level(loads, ceiling, levels);
        perSlot = steepness / (reference = Fullest);
        for (int link = 0; link < loads.Length; link++)
        {
            Costs[link] = Math.Exp(perSlot * (levels[link] - reference));
        }
    }

    /// <summary>Moves one fan's flow towards its cheapest options, by a part of the Newton step on the sum of the costs.</summary>
    /// <param name="fan">Its place in the instance.</param>
    /// <param name="searchesAll">Whether demands that need a search of their own get one, and not only a look at their pool.</param>
    /// <param name="effort">Charged.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Shift(int fan, bool searchesAll, Effort effort)
    {
        var tariff = new Tariff(instance.Graph, Tariff.Per.Slot, (link, _) => (long)(WholeUnits * (Costs[link] + LeastCost))) { Ceiling = instance.Slots };
        Choose(instance.Fans[fan], tariff, searchesAll, effort);
        (float[] flow, double slope, double curvature) = (flows[fan], 0, 0);
        for (int link = 0; link < flow.Length; link++)
        {
            double change = wanted[link] - flow[link];
            (slope, curvature) = (slope + (Costs[link] * change), curvature + (Costs[link] * perSlot * change * change));
        }

        // A link that is nearly free hides how dear it would get, so no step raises a cost far above the fullest link's.
        double step = slope < 0 ? Math.Min(1, -StepPart * slope / curvature) : 0;
        for (int link = 0; link < flow.Length; link++)
        {
            double change = wanted[link] - flow[link];
            step = change > 0 ? Math.Min(step, (Math.Max(0, reference - levels[link]) + (1 / perSlot)) / change) : step;
        }

        for (int link = 0; link < flow.Length && step > 0; link++)
        {
            if (step * (wanted[link] - flow[link]) is double change and not 0)
            {
                (flow[link], loads[link], levels[link]) = (flow[link] + (float)change, loads[link] + change, levels[link] + change);
                Costs[link] = Math.Exp(perSlot * (levels[link] - reference));
            }
        }

        effort.Spend(20L * flow.Length);
    }

    public void AddToMenus()
    {
        foreach (Demand demand in instance.Demands)
        {
            latest[demand.Index].ForEach(option => demand.Menu.Adopt(option));
        }
    }

    private void Choose(Demand[] fan, Tariff tariff, bool searchesAll, Effort effort)
    {
        Array.Clear(wanted);
        Demand[] served = Array.FindAll(fan, demand => FanSearch.Serves(demand.Menu));
        PricedPath[] best = Array.ConvertAll(served, demand => new PricedPath(null, null, Recall(demand, tariff, effort)));
        paths.Improve(Array.ConvertAll(served, demand => demand.Menu), tariff, best, effort);
        for (int index = 0; index < served.Length; index++)
        {
            (Terms terms, List<Option> own) = (served[index].Terms, latest[served[index].Index]);
            if (best[index].Links is int[] links && Route.Over(instance.Graph, links, terms.Pair.Bidirectional) is Route route)
            {
                own.RemoveRange(0, own.Count == Remembered ? 1 : 0);
                own.Add(new Leg(route, terms.Roles[0], new Segment(route, best[index].Format!)));
            }

            Want(own[^1], served[index].Count);
        }

        foreach (Demand demand in fan.Where(demand => !FanSearch.Serves(demand.Menu)))
        {
            Finding found = searchesAll
                ? effort.Within(WorkPerSearch, own => search.Cheapest(demand.Menu, tariff, own))
                : search.InPool(demand.Menu, tariff, effort);
            Want(found.Option ?? latest[demand.Index][0], demand.Count);
        }
    }

    /// <summary>Makes the cheapest of a demand's latest options the last, and returns its price.</summary>
    private long Recall(Demand demand, Tariff tariff, Effort effort)
    {
        (List<Option> own, int cheapest, long least) = (latest[demand.Index], 0, Tariff.Impossible);
        for (int index = 0; index < own.Count; index++)
        {
            long price = tariff.Of(own[index], demand.Menu.Pair.Bidirectional);
            (cheapest, least) = price < least ? (index, price) : (cheapest, least);
        }

        own.Add(own[cheapest]);
        own.RemoveAt(cheapest);
        effort.Spend(40L * own.Count);
        return least;
    }

    private void Want(Option option, int count)
    {
        foreach (Segment segment in option.Segments)
        {
            foreach (int link in segment.Footprint)
            {
                wanted[link] += (double)segment.Width * count;
            }
        }
    }
}
