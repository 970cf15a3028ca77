using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Options;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Running;

namespace RmssaTools.Solver.Bounds;

/// <summary>
/// The requests that a plan carries cannot need more than it can pay: what the lanes supply, and what its cost buys.
/// In whole numbers, that one rule bounds what is carried, and the slots and cost of carrying a given worth.
/// </summary>
internal sealed class CarryBound(Instance instance, Quote quote)
{
    private readonly Supply supply = new(instance, quote.Prices);

    private readonly Demand[] bestValueFirst = [.. instance.Demands
        .Where(demand => quote.Needs[demand.Index] < Tariff.Impossible)
        .OrderBy(demand => (double)quote.Needs[demand.Index] / demand.Worth)];

    /// <summary>Raises every floor that the quote bears on. It must be for the whole band.</summary>
    public void Raise(Board board, bool checkable = true)
    {
        (Bound bound, Prices prices, Int128 band) = (board.Bound, quote.Prices, supply.Within(instance.Slots));
        Prices? proof = checkable ? prices : null;
        long worth = board.IsBlocking ? board.LeastWorth : 0;
        if (prices.CostWeight > 0)
        {
            bound.Raise(new(Measure.Cost), CostOf(instance.TotalWorth, band), proof);
            bound.Raise(new(Measure.Cost, Partial: true), CostOf(worth, band), proof);
        }
        else
        {
            bound.Raise(Goal.Blocked, instance.TotalWorth - MostFor(band), proof);
            bound.Raise(new(Measure.Slots, Partial: true), Arithmetic.FirstWhere(Math.Min(worth, 1), instance.Slots - 1, Carries), proof);
        }

        bool Carries(long ceiling) => MostFor(supply.Within((int)ceiling)) >= worth;
    }

    /// <summary>0 if that worth cannot be carried at any cost.</summary>
    private long CostOf(long worth, Int128 band) => MostFor((Int128)1 << 72) < worth ? 0
        : Arithmetic.FirstWhere(0, 1L << 53, cost => MostFor(band + ((Int128)quote.Prices.CostWeight * cost)) >= worth);

    private long MostFor(Int128 offered)
    {
        Int128 left = offered;
        Demand? marginal = Array.Find(bestValueFirst, demand => (left -= (Int128)quote.Needs[demand.Index] * demand.Count) < 0);

        // The Lagrangian bound holds for any exchange rate, so a rounding in the order above costs strength only.
        (long rate, long per) = marginal is null ? (0, 1) : (marginal.Worth, quote.Needs[marginal.Index]);
        Int128 total = rate * offered;
        foreach (Demand demand in bestValueFirst)
        {
            total += Int128.Max(0, ((Int128)demand.Worth * per) - ((Int128)rate * quote.Needs[demand.Index])) * demand.Count;
        }

        return (long)Int128.Min(total / per, instance.TotalWorth);
    }
}
