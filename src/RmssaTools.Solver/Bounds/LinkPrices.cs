using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Running;

namespace RmssaTools.Solver.Bounds;

/// <summary>The bound from spreading the requests over all paths, where only each link's total load counts.</summary>
internal sealed class LinkPrices(Board board, Guide guide, ColumnGeneration generation) : Tactic("Link prices")
{
    private readonly Bound bound = board.Bound;
    private bool done;

    public override bool IsDone => done;

    public override bool IsReady => !done && FlowPrices.HaveSteered(board.Instance, guide);

    // Every search aims at this bound and leans on these prices. On a large mesh the flows give both far sooner.
    public override double Share => IsLargeMesh || (guide.Spread?.IsFromFlows == true && guide.LinksSuffice) ? 0.1 : OnlyConfirms ? 1.2 : 4;

    // Its first round there takes seconds, which the first plans need more.
    public override long Delay => IsLargeMesh ? 2 * Effort.Second : 0;

    private bool IsLargeMesh => FlowPrices.IsLargeMesh(board.Instance);

    /// <summary>A higher ceiling mostly has the same prices, unless it lets in wider formats or further gaps in existing spectrum.</summary>
    private bool OnlyConfirms => !board.Instance.Existing.Any && generation.SolvedAt >= board.Instance.Ends[^1];

    public override void Work(Effort effort)
    {
        generation.Seed(guide.Spread!);
        if (generation.Advance(bound.Slots, effort))
        {
            guide.Duals = generation.Best?.Prices;
            guide.LinksSuffice |= done = generation.SolvedAt == bound.Slots;
        }
    }
}
