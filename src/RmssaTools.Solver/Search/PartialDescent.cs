namespace RmssaTools.Solver;

/// <summary>Once no plan can carry more, lowers the ceiling on the requests that the best plan carries.</summary>
internal sealed class PartialDescent(Board board, Guide guide, SplitMix64 random) : Tactic("Ejection search")
{
    private EjectionSearch? search;

    public override bool IsReady => board.IsBlocking && guide.Spread is not null && board.Best?.Kbps >= board.Bound.Kbps;

    public override void Work(Effort effort)
    {
        Instance instance = board.Instance;
        while (effort.Remains && !board.IsClosed && board.Best is { IsComplete: false } best)
        {
            if (search is null || search.Ceiling >= best.Slots)
            {
                var costs = new RouteCosts(guide.Spread!.Costs);
                search = new(instance, best.Legs, best.Slots - 1, random, placesAll: false);
                search.Allow(Shortlist.Cheapest(instance, Shortlist.Usable(instance, null, search.Ceiling), costs, Shortlist.SearchRoutes), costs);
                effort.Spend(Shortlist.Steps(instance));
            }

            if (search.Run(effort))
            {
                board.Offer(search.ToSolution());
            }
        }
    }
}
