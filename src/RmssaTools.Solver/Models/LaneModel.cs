namespace RmssaTools.Solver;

/// <summary>RMSA at the bound's ceiling in CP-SAT. Without intervals it refutes far sooner than the full model, and a solution mostly packs.</summary>
internal sealed class LaneModel(Board board, Guide guide, SplitMix64 random) : Tactic("Lane model")
{
    private readonly Instance instance = board.Instance;
    private readonly long literals = ExactSearch.Literals(board, listed: true);
    private int fitsAt = -1;

    public override bool IsDone => fitsAt == board.Lowest;

    public override bool IsReady => instance.Catalog.IsComplete && instance.Groups > 1 && literals <= ExactSearch.MostLiterals
        && guide.Duals is not null && board.HasGap && !IsDone;

    // A tenth of a second at 100 legs, by when the balancer has mostly succeeded if it can.
    public override long Delay => 8_000L * instance.Legs.Length * instance.Legs.Length;

    public override long TurnAfter(long spent) => Math.Max(Effort.Second, spent);

    public override void Work(Effort effort)
    {
        (int ceiling, Prices duals) = (board.Lowest, guide.Duals!);
        var question = new SatQuestion(Model.Rmsa, ceiling, ceiling) { Routes = Shortlist.Usable(instance, duals, ceiling, inOneGroup: true), Duals = duals };
        (Solution? routing, _, bool infeasible) = new SatModel(instance, question, effort.Deadline).Solve(effort, random.Below(int.MaxValue));
        if (infeasible)
        {
            board.Bound.Raise(ceiling + 1);
        }
        else if (routing is not null)
        {
            guide.Suggestion = new(Array.ConvertAll(routing.Legs, leg => leg.Route!), Array.ConvertAll(routing.Legs, leg => leg.Group), fitsAt = ceiling);
        }
    }
}
