namespace RmssaTools.Solver;

/// <summary>Existing spectrum can leave a wide request no free block until far up the band, however empty the links are below.</summary>
internal sealed class EarliestFit(Board board) : Tactic("Earliest fit")
{
    private bool done;

    public override bool IsDone => done;

    public override bool IsReady => !done && board.Instance.Existing.Any && board.Instance.Catalog.IsComplete;

    public override void Work(Effort effort)
    {
        Instance instance = board.Instance;
        var existing = new SlotMasks(instance);
        int slots = 0;
        foreach (Demand demand in instance.Demands)
        {
            effort.Deadline.ThrowIfPassed();
            Route[] routes = demand.Pair.Routes;
            long[] ends = Array.ConvertAll(routes, route => (long)existing.EarliestEnd(route, demand.WidthOn(route), instance.Slots));
            slots = Arithmetic.FirstWhere(slots, instance.Slots, ceiling => DisjointChoice.Impossible > DisjointChoice.Cheapest(
                instance.Graph, routes, Array.ConvertAll(ends, end => end <= ceiling ? 0 : DisjointChoice.Impossible), demand.Protection, out _));
            effort.Spend(routes.Length * instance.Groups * 60L);
        }

        board.Bound.Raise(slots);
        done = true;
    }
}
