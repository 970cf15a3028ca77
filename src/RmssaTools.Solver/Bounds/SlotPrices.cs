using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Running;

namespace RmssaTools.Solver.Bounds;

/// <summary>
/// The bound from a price on every slot. Link prices miss that a long, wide lightpath needs the same slots free on all its links,
/// which existing spectrum rarely leaves.
/// </summary>
internal sealed class SlotPrices(Board board, Guide guide) : Tactic("Slot prices")
{
    // Blocks over all listed routes. A scan of this many takes about a tenth of a second.
    private const long MostBlocks = 40_000_000;

    // A scan proves, and brings in new routes. It comes sooner once the kept routes alone would refute the ceiling.
    private const int RoundsBetweenScans = 60;

    // A trial above the bound gives way to a lower one after this many rounds.
    private const int RoundsPerLeap = 500;

    private const float FeasibleUse = 1.005f;

    private readonly Instance instance = board.Instance;
    private readonly SlotProof proof = new(board.Instance);
    private readonly long blocksPerSlot = board.Instance.Groups * board.Instance.Demands.Sum(demand => (long)demand.Menu.Legs.Length);
    private SlotRelaxation? trial;
    private int leap = int.MaxValue;
    private int rounds;
    private int scannedAt;
    private bool done;

    public override bool IsDone => done;

    public override bool IsReady => !done && instance.Existing.Any && instance.IsListed && guide.Duals is not null
        && board.HasGap && blocksPerSlot * board.Highest <= MostBlocks && (long)instance.LaneCount * board.Highest <= SlotProof.MostLaneSlots;

    public override long Delay => 20 * Effort.Millisecond;

    public override double Share => 3;

    public override void Work(Effort effort)
    {
        while (effort.Remains && IsReady)
        {
            if (trial is null || trial.Ceiling < board.Lowest || trial.Ceiling > board.Highest)
            {
                Start(effort);
                continue;
            }

            trial.Round(effort);
            bool feasible = trial.HighestUse <= FeasibleUse;
            if (++rounds - scannedAt >= (trial.Need > 1 ? RoundsBetweenScans / 6 : RoundsBetweenScans) && Scan(trial, effort))
            {
                continue;
            }

            done = feasible && trial.Ceiling == board.Lowest;
            if (trial.Ceiling > board.Lowest && (feasible || rounds >= RoundsPerLeap))
            {
                leap /= 2;
                Start(effort);
            }
        }
    }

    private void Start(Effort effort)
    {
        int lowest = board.Lowest;
        leap = Math.Clamp((board.Highest - lowest) / 4, 0, leap);
        (trial, rounds, scannedAt) = (new(instance, lowest + leap, trial?.Prices), 0, 0);
        Scan(trial, effort);
    }

    /// <summary>Returns whether the trial's ceiling is refuted.</summary>
    private bool Scan(SlotRelaxation current, Effort effort)
    {
        bool refuted = proof.Refutes(current.Prices, current.Ceiling, effort, out long[][] costs);
        if (refuted)
        {
            board.Bound.Raise(current.Ceiling + 1);
        }
        else
        {
            current.Keep(costs);
        }

        scannedAt = rounds;
        return refuted;
    }
}
