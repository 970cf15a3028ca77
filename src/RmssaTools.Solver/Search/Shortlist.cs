using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Bounds;
using RmssaTools.Solver.Options;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Problem;

namespace RmssaTools.Solver.Search;

/// <summary>The legs and options worth trying under a ceiling, by demand.</summary>
internal static class Shortlist
{
    /// <summary>A search samples from the options of this many legs. The cheapest few alone can all be wide detours.</summary>
    public const int SearchLegs = 32;

    private const long Impossible = Tariff.Impossible;

    /// <summary>The work of making a shortlist.</summary>
    public static long Steps(Instance instance) => (100L * instance.Demands.Sum(demand => (long)demand.Menu.Legs.Length)) + (300L * instance.LegCount);

    /// <summary>
    /// Drops only what no complete solution can use: legs that are too wide, and those that cost more above the cheapest
    /// than all lanes and the budget together have to spare at these prices. That is exact if the menus are listed.
    /// With <paramref name="inOneGroup"/>, it also drops legs on which existing spectrum leaves no group a free block.
    /// </summary>
    public static Leg[][] Usable(Instance instance, Prices? duals, int ceiling, bool inOneGroup = false, long budget = 0)
    {
        Leg[][] pools = Array.ConvertAll(instance.Demands, demand => demand.Menu.Legs);
        SlotMasks? existing = inOneGroup && instance.Existing.Any ? instance.NewMasks() : null;
        (var costs, var cheapest) = (new long[pools.Length][], new long[pools.Length]);
        Int128 spare = duals is null ? 0 : new Supply(instance, duals).Within(ceiling) + Math.BigMul(duals.CostWeight, budget);
        Converter<Leg, long> costOf = leg => leg.FitsUnder(ceiling) && existing?.HaveRoom(leg.Segments, ceiling) != false ? duals?.Of(leg) ?? 0 : Impossible;
        foreach (Demand demand in instance.Demands)
        {
            int index = demand.Index;
            costs[index] = Choice.ByLeg(demand.Terms, pools[index], Array.ConvertAll(pools[index], costOf));
            cheapest[index] = costs[index].Min();
            spare -= cheapest[index] < Impossible ? (Int128)cheapest[index] * demand.Count : 0;
        }

        long allowance = (long)Int128.Clamp(spare, 0, Impossible);
        for (int index = 0; index < pools.Length; index++)
        {
            var kept = new List<Leg>(pools[index].Length);
            for (int leg = 0; leg < pools[index].Length; leg++)
            {
                if (costs[index][leg] < Impossible && costs[index][leg] <= cheapest[index] + allowance)
                {
                    kept.Add(pools[index][leg]);
                }
            }

            pools[index] = [.. kept];
        }

        return pools;
    }

    /// <summary>For each demand the options of the few legs that cost least, cheapest first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Option[][] Cheapest(Instance instance, Leg[][] legs, OptionCosts costs, int most, Deadline deadline)
    {
        var cheapest = new Option[legs.Length][];
        foreach (Demand demand in instance.Demands)
        {
            deadline.ThrowIfPassed();
            Leg[] own = legs[demand.Index];
            var ownCosts = new long[own.Length];
            for (int leg = 0; leg < own.Length; leg++)
            {
                ownCosts[leg] = OptionCosts.Whole(costs.Of(own[leg]));
            }

            cheapest[demand.Index] = Choice.Ranked(demand.Terms, own, ownCosts, most);
        }

        return cheapest;
    }
}
