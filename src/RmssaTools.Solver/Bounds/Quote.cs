namespace RmssaTools.Solver;

/// <summary>What one request of each demand must pay at some prices, if no lightpath is wider than a ceiling.</summary>
/// <param name="Prices">As quoted.</param>
/// <param name="Ceiling">The needs also hold for every lower one.</param>
/// <param name="Needs">By demand: a lower bound over all paths, or <see cref="DisjointChoice.Impossible"/>.</param>
/// <param name="Choices">By demand: the cheapest routes known, which mostly cost just that. Empty where there are none.</param>
internal sealed record Quote(Prices Prices, int Ceiling, long[] Needs, RouteChoice[] Choices)
{
    public Int128 Total(Instance instance)
    {
        Int128 total = 0;
        foreach (Demand demand in instance.Demands)
        {
            if (Needs[demand.Index] >= DisjointChoice.Impossible)
            {
                return Int128.MaxValue;
            }

            total += Math.BigMul(Needs[demand.Index], (long)demand.Count);
        }

        return total;
    }
}
