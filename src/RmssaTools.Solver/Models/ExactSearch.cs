namespace RmssaTools.Solver;

/// <summary>Hands the board's own model to CP-SAT, for ever longer. Given time it closes the board, which makes the algorithms exact.</summary>
/// <param name="board">Names the model.</param>
/// <param name="guide">Rules routes out.</param>
/// <param name="random">Seeds each turn.</param>
/// <param name="asFlows">Uses the node-type model even where all paths are listed.</param>
internal sealed class ExactSearch(Board board, Guide guide, SplitMix64 random, bool asFlows = false) : Tactic("Full model")
{
    // CP-SAT takes some 4 kB for each literal of these models.
    public const long MostLiterals = 100_000;

    private readonly Instance instance = board.Instance;
    private readonly bool listed = board.Instance.Catalog.IsComplete && !asFlows;
    private readonly long literals = Literals(board, board.Instance.Catalog.IsComplete && !asFlows);
    private int turns;

    public override bool IsReady => literals <= MostLiterals && (board.FixedRouting is not null || guide.Spread is not null);

    // On all but tiny instances the other tactics mostly finish first.
    public override long Delay => (2 * Effort.Millisecond) + (2000 * literals * instance.Legs.Length);

    public override double Share => 0.3;

    public override long TurnAfter(long spent) => Math.Max(Effort.Second / 4, spent);

    public override void Work(Effort effort)
    {
        turns++;
        Solution? best = board.Best;
        if (!board.IsBlocking)
        {
            // The bound's own ceiling rules out the most routes, while the whole range can improve the plan.
            int lowest = board.Lowest;
            Minimize((lowest, turns % 2 == 0 ? lowest : board.Highest), 0, effort, slots => board.Bound.Raise(slots));
        }
        else if (best?.Kbps >= board.Bound.Kbps)
        {
            Minimize((board.Bound.PartialSlots, best.Slots - 1), best.Kbps, effort, board.Bound.RaisePartial);
        }
        else
        {
            Maximize(best?.Kbps ?? 0, effort);
        }
    }

    public static long Literals(Board board, bool listed)
    {
        Instance instance = board.Instance;
        return board.FixedRouting is not null ? instance.Legs.Length : instance.Groups * instance.Demands.Sum(demand => (long)demand.LegCount * (
            !listed ? instance.Graph.LinkCount * demand.Widths.Distinct().Count()
            : board.Model.LaneChanges ? demand.Pair.Routes.Sum(route => route.Links.Length)
            : demand.Pair.Routes.Length));
    }

    /// <summary>A positive <paramref name="leastKbps"/> lets the other requests be blocked.</summary>
    private void Minimize((int Lowest, int Highest) slots, long leastKbps, Effort effort, Action<int> raise)
    {
        if (slots.Lowest > slots.Highest)
        {
            return;
        }

        SatModel model = Build(slots, leastKbps > 0, effort);
        model.MinimizeSlots(leastKbps);
        (double? bound, bool infeasible) = SolveAndOffer(model, effort);
        if (infeasible || bound > slots.Lowest)
        {
            raise(infeasible ? slots.Highest + 1 : (int)Math.Round(bound!.Value));
        }
    }

    private void Maximize(long carried, Effort effort)
    {
        SatModel model = Build((instance.Slots, instance.Slots), blocking: true, effort);
        model.MaximizeCarried(carried);
        (double? bound, bool infeasible) = SolveAndOffer(model, effort);
        if (infeasible || bound is not null)
        {
            board.Bound.LimitKbps(infeasible ? carried : (long)Math.Round(bound!.Value) * instance.KbpsStep);
        }
    }

    private (double? Bound, bool Infeasible) SolveAndOffer(SatModel model, Effort effort)
    {
        (Solution? solution, double? bound, bool infeasible) = model.Solve(effort, random.Below(int.MaxValue));
        if (solution is not null)
        {
            board.Offer(solution);
        }

        return (bound, infeasible);
    }

    private SatModel Build((int Lowest, int Highest) slots, bool blocking, Effort effort)
    {
        var question = new SatQuestion(board.Model, slots.Lowest, slots.Highest)
        {
            FixedRouting = board.FixedRouting,
            Blocking = blocking,
            Duals = blocking ? null : guide.Duals,
        };
        bool fromList = listed && board.FixedRouting is null;
        Route[][]? routes = fromList ? Shortlist.Usable(instance, question.Duals, slots.Highest, board.Model == Model.Rmssa) : null;
        return new(instance, question with { Routes = routes }, effort.Deadline);
    }
}
