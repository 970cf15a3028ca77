using System.Numerics;
using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Options;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Problem;

namespace RmssaTools.Solver.Bounds;

/// <summary>
/// Checks a price on every slot of every lane, in whole numbers: no plan fits under a ceiling if the requests' cheapest
/// free blocks cost more than all free slots together. It scans every leg, so the menus must be listed.
/// </summary>
internal sealed class SlotProof(Instance instance)
{
    /// <summary>Lanes x ceiling. The two figures below rest on it.</summary>
    public const long MostLaneSlots = 1 << 21;

    private const double DearestSlot = 1 << 18;

    // More than all free slots together cost, while the sum of all taken ones still fits 64 bits.
    private const long Taken = 1L << 40;

    /// <param name="prices">By lane and slot.</param>
    /// <param name="ceiling">On trial.</param>
    /// <param name="effort">Charged.</param>
    /// <param name="costs">By demand and leg: its cheapest blocks.</param>
    public bool Refutes(float[][] prices, int ceiling, Effort effort, out long[][] costs)
    {
        double scale = DearestSlot / Math.Max(1e-9, prices.Max(lane => lane.Max()));
        Int128 surplus = 0;
        var sums = new long[prices.Length][];
        for (int lane = 0; lane < sums.Length; lane++)
        {
            long[] sum = sums[lane] = new long[ceiling + 1 + Vector<long>.Count];
            foreach ((int start, int end) in instance.Existing.Blocks(lane))
            {
                sum.AsSpan(1 + Math.Min(start, ceiling), Math.Min(end, ceiling) - Math.Min(start, ceiling)).Fill(Taken);
            }

            for (int slot = 0; slot + 1 < sum.Length; slot++)
            {
                long price = slot >= ceiling || sum[slot + 1] == Taken ? Taken : (long)(prices[lane][slot] * scale);
                surplus += price == Taken ? 0 : price;
                sum[slot + 1] = sum[slot] + price;
            }
        }

        costs = new long[instance.Demands.Length][];
        foreach (Demand demand in instance.Demands)
        {
            effort.Deadline.ThrowIfPassed();
            Leg[] legs = demand.Menu.Legs;
            costs[demand.Index] = Array.ConvertAll(legs, leg => leg.Sum(segment => CheapestBlock(sums, segment, ceiling, effort)));
            surplus -= (Int128)Choice.Cheapest(demand.Terms, legs, costs[demand.Index], out _) * demand.Count;
        }

        return surplus < 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long CheapestBlock(long[][] sums, Segment segment, int ceiling, Effort effort)
    {
        (Route route, int width, int? only) = (segment.Route, segment.Width, segment.Format.FixedStart);
        var least = new Vector<long>(Taken);
        for (int group = 0; group < instance.Groups; group++)
        {
            for (int start = only ?? 0; start + width <= ceiling && !(start > only); start += Vector<long>.Count)
            {
                Vector<long> cost = Vector<long>.Zero;
                foreach (int link in route.Footprint)
                {
                    long[] sum = sums[(link * instance.Groups) + group];
                    cost += new Vector<long>(sum, start + width) - new Vector<long>(sum, start);
                }

                least = Vector.Min(least, cost);
            }
        }

        effort.Spend((long)instance.Groups * Math.Max(0, ceiling - width) * route.Footprint.Length / 2);
        long cheapest = Taken;
        for (int part = 0; part < (only is null ? Vector<long>.Count : 1); part++)
        {
            cheapest = Math.Min(cheapest, least[part]);
        }

        return cheapest < Taken ? cheapest : Tariff.Impossible;
    }
}
