using Google.OrTools.Sat;

namespace RmssaTools.Solver;

/// <summary>
/// Tells CP-SAT what the LP found. No lane earns more than its best pattern, and what lanes fall short by and routes cost above
/// the cheapest cannot together pass what supply exceeds need by. Every plan that carries all requests satisfies both.
/// </summary>
internal sealed class PriceCuts(CpModel model, Instance instance, Prices prices, int ceiling)
{
    private readonly LinearExprBuilder?[] earned = new LinearExprBuilder?[instance.LaneCount];
    private readonly LinearExprBuilder wasted = LinearExpr.NewBuilder();
    private long need;

    /// <summary>For one leg, whose modes stand for these routes.</summary>
    public void AddChoice(Demand demand, Route[] routes, List<(int Width, ILiteral Chosen)> modes)
    {
        var costs = new long[routes.Length];
        Pricer.CostsOf(demand, routes, prices, ceiling, costs);
        long least = costs.DefaultIfEmpty().Min();
        need += least;
        wasted.AddWeightedSum(modes.Select(mode => mode.Chosen), costs.Select(cost => cost - least));
    }

    public void AddUse(int link, int group, int width, ILiteral there)
    {
        if (prices.IsPriced(link))
        {
            (earned[(link * instance.Groups) + group] ??= LinearExpr.NewBuilder()).AddTerm(there, prices.Of(link, Array.BinarySearch(instance.Widths, width)));
        }
    }

    public void Close()
    {
        var supply = new Supply(instance, prices);
        long spare = (long)supply.Within(ceiling) - need;
        for (int lane = 0; lane < earned.Length; lane++)
        {
            if (earned[lane] is LinearExprBuilder earnings)
            {
                IntVar shortfall = model.NewIntVar(0, Math.Max(0, spare), "");
                model.Add(earnings + shortfall == supply.OfLane(lane, ceiling));
                wasted.Add(shortfall);
            }
        }

        model.Add(wasted <= spare);
    }
}
