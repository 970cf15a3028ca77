using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Problem;

namespace RmssaTools.Solver.Running;

/// <summary>One way to tighten a board, which works in turns and keeps its state between them. One thread runs it at a time.</summary>
internal abstract class Tactic(string name)
{
    // A turn is long enough to hide the switch, and short enough that a stuck search soon gives way.
    private const long ShortestTurn = Effort.Millisecond;
    private const long LongestTurn = 200 * Effort.Millisecond;

    public string Name { get; } = name;

    /// <summary>Whether a turn could help now. It is asked while other threads work, so it only reads.</summary>
    public abstract bool IsReady { get; }

    /// <summary>Its part of the work, relative to the others.</summary>
    public virtual double Share => 1;

    /// <summary>How much work each quicker tactic gets before this one has its first turn.</summary>
    public virtual long Delay => 0;

    /// <summary>Whether its own problem is solved, as an LP's is when it has converged.</summary>
    public virtual bool IsDone => false;

    /// <summary>Whether a turn can take far longer than its work. With several threads no run repeats anyway, and the clock then ends the turn.</summary>
    public virtual bool Overruns => false;

    /// <summary>Set by the portfolio. It outlasts one whose worker could not be stopped in time.</summary>
    public bool IsBusy { get; set; }

    /// <summary>Whether it only looks for better plans. Such tactics compete, and those that find them get the time.</summary>
    public virtual bool Competes => false;

    /// <summary>Whether its latest turn gave a better plan. The portfolio clears it.</summary>
    public bool HasGained { get; set; }

    public virtual long TurnAfter(long spent) => Math.Clamp(spent / 2, ShortestTurn, LongestTurn);

    /// <summary>May throw <see cref="OperationCanceledException"/> once the effort's deadline has passed.</summary>
    public abstract void Work(Effort effort);

    protected void Offer(Board board, Solution solution) => HasGained |= board.Offer(solution);
}
