using RmssaTools.Solver.Problem;

namespace RmssaTools.Solver.Running;

/// <summary>Which of the paper's models is being solved.</summary>
/// <param name="Spectrum">Whether first slots are chosen, or only lane loads count.</param>
/// <param name="LaneChanges">Whether the group may change at a node.</param>
internal readonly record struct Model(bool Spectrum, bool LaneChanges)
{
    public static Model Rmssa => new(true, false);

    public static Model Rmsa => new(false, false);

    public static Model SlcRmssa => new(true, true);

    public static Model SlcRmsa => new(false, true);
}

/// <summary>The best solution and bound of one model, shared by all who work on it.</summary>
internal sealed class Board(Instance instance, Model model, Bound bound, Action<Solution>? improved = null)
{
    private readonly Lock offering = new();
    private readonly long slack = instance.Rates?.Slack ?? 0;

    public Instance Instance { get; } = instance;

    public Model Model { get; } = model;

    public Bound Bound { get; } = bound;

    /// <summary>The whole problem's board, which sees every solution offered here.</summary>
    public Board? Parent { get; init; }

    /// <summary>Makes the slots a decision: any solution within this many will do, and no other counts.</summary>
    public int? FixedSlots { get; init; } = instance.Objective == Measure.Slots ? null : instance.Slots;

    /// <summary>The routes and groups that every solution keeps, for the SA model.</summary>
    public Solution? FixedRouting { get; init; }

    /// <summary>It may leave requests out, and a routing may overfill the band.</summary>
    public Solution? Best { get; private set; }

    /// <summary>Of any solution so far, or -1. The best one's is as good, give or take the rounding of rates.</summary>
    public long MostWorth { get; private set; } = -1;

    /// <summary>Of any solution that carries as much as the best one.</summary>
    public long LeastWorth => Math.Max(0, MostWorth - (2 * slack));

    /// <summary>The fewest slots worth trying for. It stays within the band even if another thread has just ruled the band out.</summary>
    public int Lowest => Math.Min(Math.Max(Bound.Slots, FixedSlots ?? 0), Instance.Slots);

    /// <summary>The most slots that a better complete solution can have.</summary>
    public int Highest => Math.Min(FixedSlots ?? Instance.Slots, Best is { IsComplete: true } best ? best.Slots - 1 : int.MaxValue);

    /// <summary>Whether a complete solution in fewer slots may exist, and is wanted.</summary>
    public bool HasGap => !IsInfeasible && Lowest <= Highest;

    /// <summary>Whether it may be more than two slots better.</summary>
    public bool HasWideGap => Highest - Lowest > 1;

    public bool HasComplete => Best is { IsComplete: true } best && best.Slots <= (FixedSlots ?? Instance.Slots);

    /// <summary>Whether it is proven that the requests do not all fit.</summary>
    public bool IsInfeasible => Bound.Slots > (FixedSlots ?? Instance.Slots);

    /// <summary>Whether the best plan may leave requests out, and does. A model that is only a part of another board's carries all.</summary>
    public bool IsBlocking => Instance.AllowBlocking && Parent?.Instance != Instance && !HasComplete;

    /// <summary>What is to be improved now: first what is carried, and then the objective.</summary>
    public Goal Goal =>
        IsBlocking ? (MayCarryMore ? Goal.Blocked : new(Instance.Objective, Partial: true))
        : HasComplete ? new(Instance.Objective)
        : Goal.Slots;

    public bool IsClosed => RangeOf(Goal) is var (lowest, highest) && lowest > highest;

    private bool MayCarryMore => Best is null || MostWorth + slack < Instance.TotalWorth - Bound[Goal.Blocked].Value;

    /// <summary>The values that a better solution can have. There are none if the first is above the second.</summary>
    public (long Lowest, long Highest) RangeOf(Goal goal) =>
        goal == Goal.Slots ? (Lowest, IsInfeasible ? -1 : Highest)
        : (Bound[goal].Value, goal == Goal.Blocked ? Instance.TotalWorth - MostWorth - 1 : Best!.ValueOf(goal.Measure) - 1);

    /// <summary>Keeps the solution if it is better, and returns whether it was. Whatever solves a stricter model solves this one too.</summary>
    public bool Offer(Solution solution)
    {
        Parent?.Offer(solution);
        if ((Model.Spectrum && !solution.HasSpectrum) || (solution.ChangesLanes && !Model.LaneChanges))
        {
            return false;
        }

        Solution own = solution.HasSpectrum && !Model.Spectrum ? Solution.Routing(Instance, solution.Placements) : solution;
        lock (offering)
        {
            long most = Math.Max(MostWorth, own.Worth);
            bool better = Best is null || Standing(own, most).CompareTo(Standing(Best, most)) < 0;
            (Best, MostWorth) = (better ? own : Best, most);
            if (!better)
            {
                return false;
            }
        }

        improved?.Invoke(own);
        return true;
    }

    /// <summary>Lower is better.</summary>
    private (int Carried, long Value, int Slots) Standing(Solution solution, long mostWorth) =>
        (solution.IsComplete ? 0 : solution.Worth + slack >= mostWorth ? 1 : 2, solution.ValueOf(Instance.Objective), solution.Slots);
}
