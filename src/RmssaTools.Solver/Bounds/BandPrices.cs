using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Running;

namespace RmssaTools.Solver.Bounds;

/// <summary>With the whole band as the ceiling, bounds what must be blocked or what it all costs, and with that the plans that carry a part.</summary>
internal sealed class BandPrices(Board board, Guide guide, Measure measure) : Tactic(measure == Measure.Cost ? "Cost prices" : "Carry prices"), IDisposable
{
    private readonly ColumnGeneration generation = new(board.Instance, board.Bound, measure);
    private CarryBound? carry;
    private long boundedWorth = -1;

    public override bool IsDone => generation.SolvedAt >= 0;

    public override bool IsReady => guide.Spread is not null && (IsDone
        ? carry is not null && board.IsBlocking && board.MostWorth > boundedWorth
        : measure == Measure.Cost ? board.Instance.Objective == measure && !board.IsInfeasible : board.IsBlocking);

    public override double Share => measure == Measure.Cost ? 4 : board.IsInfeasible ? 2 : 0.2;

    public override void Work(Effort effort)
    {
        if (!IsDone)
        {
            generation.Seed(guide.Spread!);
            if (generation.Advance(board.Instance.Slots, effort))
            {
                guide[measure] = generation.Best?.Prices;
                generation.AddCuts(effort);
            }

            carry = generation.Best is Quote quote ? new(board.Instance, quote) : null;
        }

        boundedWorth = board.MostWorth;
        carry?.Raise(board);
        effort.Spend(board.Instance.Demands.Length * 1000L);
    }

    public void Dispose() => generation.Dispose();
}
