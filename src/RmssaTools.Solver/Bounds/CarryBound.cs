namespace RmssaTools.Solver;

/// <summary>How much can be carried when requests may be blocked: those carried cannot need more than the lanes supply.</summary>
internal sealed class CarryBound(Instance instance, Quote quote)
{
    private readonly Supply supply = new(instance, quote.Prices);
    private readonly Demand[] bestValueFirst = [.. instance.Demands
        .Where(demand => quote.Needs[demand.Index] < DisjointChoice.Impossible)
        .OrderBy(demand => (double)quote.Needs[demand.Index] / instance.KbpsOf(demand))];

    /// <summary>In kb/s, for a ceiling no higher than the quote's.</summary>
    public long MostWithin(int ceiling)
    {
        Int128 offered = supply.Within(ceiling), left = offered;
        Demand? marginal = Array.Find(bestValueFirst, demand => (left -= (Int128)quote.Needs[demand.Index] * demand.Count) < 0);

        // The Lagrangian bound holds for any exchange rate, so a rounding in the order above costs strength only.
        (long rate, long per) = marginal is null ? (0, 1) : (instance.KbpsOf(marginal), quote.Needs[marginal.Index]);
        Int128 total = rate * offered;
        foreach (Demand demand in bestValueFirst)
        {
            total += Int128.Max(0, ((Int128)instance.KbpsOf(demand) * per) - ((Int128)rate * quote.Needs[demand.Index])) * demand.Count;
        }

        long most = (long)Int128.Min(total / per, instance.TotalKbps);
        return most - (most % instance.KbpsStep);
    }

    /// <summary>No plan that carries this much takes fewer slots.</summary>
    public int SlotsFor(long kbps) => kbps == 0 ? 0 : Arithmetic.FirstWhere(1, quote.Ceiling - 1, ceiling => MostWithin(ceiling) >= kbps);
}
