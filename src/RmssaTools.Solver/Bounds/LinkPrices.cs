using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Running;

namespace RmssaTools.Solver.Bounds;

/// <summary>The bound from spreading the requests over all paths, where only each link's total load counts.</summary>
internal sealed class LinkPrices(Bound bound, Guide guide, ColumnGeneration generation) : Tactic("Link prices")
{
    private bool done;

    public override bool IsDone => done;

    public override bool IsReady => !done && guide.Spread is not null;

    // Every search aims at this bound and leans on these prices.
    public override double Share => 4;

    public override void Work(Effort effort)
    {
        generation.Seed(guide.Spread!);
        while (!done && generation.Advance(bound.Slots, effort))
        {
            guide.Duals = generation.Best?.Prices;
            done = generation.SolvedAt == bound.Slots;
        }
    }
}
