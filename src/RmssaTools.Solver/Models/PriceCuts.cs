using Google.OrTools.Sat;
using RmssaTools.Solver.Bounds;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Problem;

namespace RmssaTools.Solver.Models;

/// <summary>
/// Tells CP-SAT what the LP found. No lane earns more than its best pattern, and what lanes fall short by and routes cost above
/// the cheapest cannot together pass what supply exceeds need by. Every plan that carries all requests satisfies both.
/// </summary>
internal sealed class PriceCuts(CpModel model, Instance instance, Prices prices, int ceiling)
{
    private readonly LinearExprBuilder?[] earned = new LinearExprBuilder?[instance.LaneCount];
    private readonly LinearExprBuilder wasted = LinearExpr.NewBuilder();
    private long need;

    /// <summary>For one leg, which must be listed.</summary>
    public void AddChoice(List<Way> ways)
    {
        List<long> costs = ways.ConvertAll(way => prices.Of(way.Leg!));
        long least = costs.DefaultIfEmpty().Min();
        need += least;
        wasted.AddWeightedSum(ways.Select(way => way.Chosen), costs.Select(cost => cost - least));
    }

    public void AddUse(int lane, Format format, ILiteral there)
    {
        if (prices.IsPriced(lane / instance.Groups))
        {
            (earned[lane] ??= LinearExpr.NewBuilder()).AddTerm(there, prices.Of(lane / instance.Groups, format.WidthIndex));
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
