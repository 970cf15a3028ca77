using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Running;

namespace RmssaTools.Solver.Bounds;

/// <summary>With the whole band as the ceiling, bounds what must be blocked or what it all costs, and with that the plans that carry a part.</summary>
/// <param name="board">Of the whole problem.</param>
/// <param name="guide">Gets the prices.</param>
/// <param name="measure">Cost, or what is blocked.</param>
/// <param name="after">If given, this one follows it and counts only the options that existing spectrum leaves free blocks for.</param>
internal sealed class BandPrices(Board board, Guide guide, Measure measure, BandPrices? after = null)
    : Tactic(measure == Measure.Cost ? "Cost prices" : "Carry prices"), IDisposable
{
    private ColumnGeneration? generation;
    private CarryBound? carry;
    private long boundedWorth = -1;

    public override bool IsDone => generation?.SolvedAt >= 0;

    public override bool IsReady => guide.Spread is not null && (after is null || (after.IsDone && board.Instance.Existing.Any)) && (IsDone
        ? carry is not null && board.IsBlocking && board.MostWorth > boundedWorth
        : measure == Measure.Cost ? board.Instance.Objective == measure && !board.IsInfeasible : board.IsBlocking);

    public override double Share => measure == Measure.Cost ? 4 : board.IsInfeasible ? 2 : 0.2;

    public override void Work(Effort effort)
    {
        if (!IsDone)
        {
            generation ??= new(board.Instance, board.Bound, measure, after is null ? null : board.Instance.NewMasks());
            generation.Seed(guide.Spread!);
            if (generation.Advance(board.Instance.Slots, effort))
            {
                guide[measure] = generation.Best?.Prices;
                generation.AddCuts(effort);
            }

            carry = generation.Best is Quote quote ? new(board.Instance, quote) : null;
        }

        boundedWorth = board.MostWorth;
        carry?.Raise(board, checkable: after is null);
        effort.Spend(board.Instance.Demands.Length * 1000L);
    }

    public void Dispose() => generation?.Dispose();
}
