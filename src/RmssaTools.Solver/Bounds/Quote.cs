using RmssaTools.Solver.Options;
using RmssaTools.Solver.Problem;

namespace RmssaTools.Solver.Bounds;

/// <summary>What one request of each demand must pay at some prices, if no lightpath ends above a ceiling.</summary>
/// <param name="Prices">As quoted.</param>
/// <param name="Ceiling">The needs also hold for every lower one.</param>
/// <param name="Needs">By demand: a floor over all its options, or <see cref="Tariff.Impossible"/>.</param>
/// <param name="Choices">By demand: the cheapest option known, which mostly costs just that.</param>
internal sealed record Quote(Prices Prices, int Ceiling, long[] Needs, Option?[] Choices)
{
    public Int128 Total(Instance instance)
    {
        Int128 total = 0;
        foreach (Demand demand in instance.Demands)
        {
            if (Needs[demand.Index] >= Tariff.Impossible)
            {
                return Int128.MaxValue;
            }

            total += Math.BigMul(Needs[demand.Index], (long)demand.Count);
        }

        return total;
    }
}
