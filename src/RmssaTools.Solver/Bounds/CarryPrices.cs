namespace RmssaTools.Solver;

/// <summary>With blocking: bounds the traffic that the band can carry, and the slots that the best plan's traffic needs.</summary>
internal sealed class CarryPrices(Board board, Guide guide) : Tactic("Carry prices"), IDisposable
{
    private readonly ColumnGeneration generation = new(board.Instance, board.Bound, blocking: true);
    private CarryBound? carry;
    private long boundedKbps = -1;

    public override bool IsDone => generation.SolvedAt >= 0;

    public override bool IsReady => board.IsBlocking && guide.Spread is not null && (!IsDone || (carry is not null && board.Best?.Kbps > boundedKbps));

    public override double Share => board.IsInfeasible ? 2 : 0.2;

    public override void Work(Effort effort)
    {
        if (!IsDone)
        {
            generation.Seed(guide.Spread!);
            generation.Advance(board.Instance.Slots, effort);
            carry = generation.Best is Quote quote ? new(board.Instance, quote) : null;
            board.Bound.LimitKbps(carry?.MostWithin(board.Instance.Slots) ?? long.MaxValue);
            guide.Scarcity = IsDone && generation.Best?.Prices is { PricedLinks: > 0 } prices ? Relative(prices.PerSlot) : null;
        }

        if (carry is not null && board.Best is Solution best)
        {
            board.Bound.RaisePartial(carry.SlotsFor(boundedKbps = best.Kbps));
            effort.Spend(board.Instance.Demands.Length * 1000L);
        }
    }

    public void Dispose() => generation.Dispose();

    private static double[] Relative(long[] prices)
    {
        double dearest = prices.Max();
        return Array.ConvertAll(prices, price => (price / dearest) + Spread.HopCost);
    }
}
