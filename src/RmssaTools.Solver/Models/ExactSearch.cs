using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Options;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Running;
using RmssaTools.Solver.Search;

namespace RmssaTools.Solver.Models;

/// <summary>Hands the board's own model to CP-SAT, for ever longer. Given time it closes the board, which makes the algorithms exact.</summary>
/// <param name="board">Names the model and the goal.</param>
/// <param name="guide">Rules legs out.</param>
/// <param name="random">Seeds each turn.</param>
/// <param name="asFlows">Uses the node-type model for plain requests even where their paths are listed.</param>
internal sealed class ExactSearch(Board board, Guide guide, SplitMix64 random, bool asFlows = false) : Tactic("Full model")
{
    // CP-SAT takes some 4 kB for each literal of these models.
    public const long MostLiterals = 100_000;

    private readonly Instance instance = board.Instance;
    private readonly long literals = Literals(board, asFlows);
    private int turns;

    public override bool IsReady => literals <= MostLiterals && (board.FixedRouting is not null || guide.Spread is not null);

    // On all but tiny instances the other tactics mostly finish first.
    public override long Delay => (2 * Effort.Millisecond) + (2000 * literals * instance.LegCount);

    public override double Share => 0.3;

    /// <summary>More than the most if some request's options are neither listed nor plain, so that no model holds them all.</summary>
    public static long Literals(Board board, bool asFlows = false)
    {
        Instance instance = board.Instance;
        return board.FixedRouting is not null ? instance.LegCount
            : (long)Math.Min(MostLiterals + 1, instance.Groups * instance.Demands.Sum(demand => demand.LegCount * (
            IsFlow(demand, asFlows) ? (double)instance.Graph.LinkCount * demand.Terms.Formats.Length
            : !demand.Menu.IsListed ? double.PositiveInfinity
            : demand.Menu.Legs.Sum(leg => board.Model.LaneChanges ? leg.Route.Links.Length : leg.Segments.Length))));
    }

    public override long TurnAfter(long spent) => Math.Max(Effort.Second / 4, spent);

    public override void Work(Effort effort)
    {
        Goal goal = board.Goal;
        (long lowest, long highest) = board.RangeOf(goal);
        if (lowest > highest)
        {
            return;
        }

        // The bound's own ceiling rules out the most legs, while the whole range can improve the plan.
        var question = new SatQuestion(board.Model, goal, lowest, goal == Goal.Slots && ++turns % 2 == 0 ? lowest : highest)
        {
            FixedRouting = board.FixedRouting,
            LeastWorth = goal.Partial ? board.LeastWorth : 0,
        };
        (Solution? solution, long floor) = new SatModel(instance, board.FixedRouting is null ? WithLegs(question) : question, effort.Deadline)
            .Solve(effort, random.Below(int.MaxValue));
        if (solution is not null)
        {
            board.Offer(solution);
        }

        board.Bound.Raise(goal, floor > lowest ? floor : 0);
    }

    private static bool IsFlow(Demand demand, bool asFlows) => demand.Terms.IsPlain && (asFlows || !demand.Menu.IsListed);

    private SatQuestion WithLegs(SatQuestion question)
    {
        // Prices rule legs out only against the cheapest of all options, and only if every request is carried.
        Prices? duals = question.Blocks || Array.Exists(instance.Demands, demand => IsFlow(demand, asFlows)) ? null : guide[question.Goal.Measure];
        int ceiling = question.Goal.Measure == Measure.Slots ? (int)question.Highest : instance.Slots;
        Leg[][] usable = Shortlist.Usable(instance, duals, ceiling, board.Model == Model.Rmssa, question.Highest);
        return question with
        {
            Legs = Array.ConvertAll(instance.Demands, demand => IsFlow(demand, asFlows) ? null : usable[demand.Index]),
            Duals = question.Goal == Goal.Slots ? duals : null,
        };
    }
}
