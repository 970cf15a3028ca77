using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Routing;
using RmssaTools.Solver.Running;

namespace RmssaTools.Solver.Bounds;

/// <summary>
/// Turns prices into a bound, in whole numbers: if the requests need more than the lanes supply in S slots, no plan fits in S.
/// Every price bound passes through here, so a numerical fault in an LP can weaken a bound but never falsify it.
/// </summary>
internal sealed class PriceBound(Instance instance, Bound bound)
{
    public Pricer Pricer { get; } = new(instance);

    /// <summary>The widest request, and the node whose links out or in are fullest.</summary>
    public void RaiseByNodes(Effort effort)
    {
        Graph graph = instance.Graph;
        var loads = new double[2 * graph.NodeCount];
        int widest = 0;
        foreach (Demand demand in instance.Demands)
        {
            (NodePair pair, int width) = (demand.Menu.Pair, demand.NarrowestWidth);
            double load = (double)width * demand.LegCount;
            widest = Math.Max(widest, width);
            loads[2 * pair.Source] += load;
            loads[(2 * pair.Destination) + 1] += load;
            loads[2 * pair.Destination] += pair.Bidirectional ? load : 0;
            loads[(2 * pair.Source) + 1] += pair.Bidirectional ? load : 0;
        }

        var perSlot = new double[graph.LinkCount];
        bound.Raise(widest, Prices.None(instance));
        (int[] fullest, double highest) = ([], 0);
        for (int side = 0; side < loads.Length; side++)
        {
            int[] links = side % 2 == 0 ? graph.Outgoing[side / 2] : graph.Incoming[side / 2];
            (fullest, highest) = loads[side] > highest * links.Length ? (links, loads[side] / links.Length) : (fullest, highest);
        }

        Array.ForEach(fullest, link => perSlot[graph.Counted(link)] = 1);
        var prices = new Prices(instance, new(perSlot));
        Raise(Pricer.Quote(prices, instance.Ends[^1], effort), new(instance, prices), effort);
    }

    public void Raise(Quote quote, Supply supply, Effort effort)
    {
        while (true)
        {
            // Further up, new formats become possible and the needs must be quoted again.
            int ceiling = quote.Ceiling;
            int nextEnd = Array.Find(instance.Ends, end => end > ceiling) is int found and > 0 ? found : Transmission.MostSlots + 1;
            Int128 need = quote.Total(instance);
            int from = Math.Max(0, bound.Slots - 1);
            int slots = Arithmetic.FirstWhere(from, nextEnd - 1, trial => supply.Within(trial) >= need);
            if (slots > from)
            {
                bound.Raise(slots, quote.Prices);
            }

            if (slots != nextEnd || slots > Transmission.MostSlots)
            {
                return;
            }

            quote = Pricer.Quote(quote.Prices, slots, effort);
        }
    }
}
