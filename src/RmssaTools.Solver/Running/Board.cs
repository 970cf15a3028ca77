namespace RmssaTools.Solver;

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

    public Instance Instance { get; } = instance;

    public Model Model { get; } = model;

    public Bound Bound { get; } = bound;

    /// <summary>The whole problem's board, which sees every solution offered here.</summary>
    public Board? Parent { get; init; }

    /// <summary>Makes it a decision: any solution within this many slots will do, and no other counts.</summary>
    public int? FixedSlots { get; init; }

    /// <summary>The routes and groups that every solution keeps, for the SA model.</summary>
    public Solution? FixedRouting { get; init; }

    /// <summary>It may leave requests out, and a routing may overfill the band.</summary>
    public Solution? Best { get; private set; }

    /// <summary>The fewest slots worth trying for. It stays within the band even if another thread has just ruled the band out.</summary>
    public int Lowest => Math.Min(Math.Max(Bound.Slots, FixedSlots ?? 0), Instance.Slots);

    /// <summary>The most slots that a better complete solution can have.</summary>
    public int Highest => Math.Min(FixedSlots ?? Instance.Slots, Best is { IsComplete: true } best ? best.Slots - 1 : int.MaxValue);

    /// <summary>Whether a better complete solution may exist.</summary>
    public bool HasGap => !IsInfeasible && Lowest <= Highest;

    /// <summary>Whether it may be more than two slots better.</summary>
    public bool HasWideGap => Highest - Lowest > 1;

    public bool HasComplete => Best is { IsComplete: true } best && best.Slots <= (FixedSlots ?? Instance.Slots);

    /// <summary>Whether it is proven that the requests do not all fit.</summary>
    public bool IsInfeasible => Bound.Slots > (FixedSlots ?? Instance.Slots);

    /// <summary>Whether the aim, for now, is to carry as much as possible.</summary>
    public bool IsBlocking => Instance.AllowBlocking && Model == Model.Rmssa && FixedRouting is null && FixedSlots is null && !HasComplete;

    public bool IsClosed => IsBlocking
        ? Best is Solution best && best.Kbps >= Bound.Kbps && best.Slots <= Bound.PartialSlots
        : !HasGap;

    /// <summary>Keeps the solution if it is better. Whatever solves a stricter model solves this one too.</summary>
    public void Offer(Solution solution)
    {
        Parent?.Offer(solution);
        if ((Model.Spectrum && !solution.HasSpectrum) || (solution.ChangesLanes && !Model.LaneChanges))
        {
            return;
        }

        Solution own = solution.HasSpectrum && !Model.Spectrum ? Solution.Routing(Instance, solution.Legs) : solution;
        lock (offering)
        {
            if (!own.Beats(Best))
            {
                return;
            }

            Best = own;
        }

        improved?.Invoke(own);
    }
}
