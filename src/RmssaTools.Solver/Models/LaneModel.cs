using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Running;
using RmssaTools.Solver.Search;

namespace RmssaTools.Solver.Models;

/// <summary>RMSA at the bound's ceiling in CP-SAT. Without intervals it refutes far sooner than the full model, and a solution mostly packs.</summary>
internal sealed class LaneModel(Board board, Guide guide, SplitMix64 random) : Tactic("Lane model")
{
    private readonly Instance instance = board.Instance;
    private readonly long literals = ExactSearch.Literals(board);
    private int fitsAt = -1;

    public override bool IsDone => fitsAt == board.Lowest;

    public override bool IsReady => instance.IsListed && instance.Groups > 1 && literals <= ExactSearch.MostLiterals
        && guide.Duals is not null && board.HasGap && !IsDone;

    // A tenth of a second at 100 legs, by when the balancer has mostly succeeded if it can.
    public override long Delay => 8_000L * instance.LegCount * instance.LegCount;

    public override long TurnAfter(long spent) => Math.Max(Effort.Second, spent);

    public override void Work(Effort effort)
    {
        (int ceiling, Prices duals) = (board.Lowest, guide.Duals!);
        var question = new SatQuestion(Model.Rmsa, Goal.Slots, ceiling, ceiling)
        {
            Legs = Shortlist.Usable(instance, duals, ceiling, inOneGroup: true),
            Duals = duals,
        };
        (Solution? routing, long floor) = new SatModel(instance, question, effort.Deadline).Solve(effort, random.Below(int.MaxValue));
        if (floor > ceiling)
        {
            board.Bound.Raise(ceiling + 1);
        }
        else if (routing is not null)
        {
            guide.Suggestion = new(
                Array.ConvertAll(routing.Placements, own => own.Option!), Array.ConvertAll(routing.Placements, own => own.Seats), fitsAt = ceiling);
        }
    }
}
