using RmssaTools.Solver.Basics;

namespace RmssaTools.Solver.Running;

/// <summary>What a tactic has had, and how the board stood after its latest turn.</summary>
internal sealed class Account(Tactic tactic)
{
    // Even a turn that finds nothing to do must move its tactic back in the queue.
    private const long LeastCharge = 10_000;
    private const long LongTurn = 20 * Effort.Millisecond;

    // A search pays more for its turns with each better plan that another kind finds, once it has had this much. Each such part of its work makes up for one.
    private const long TrialWork = 100 * Effort.Millisecond;
    private const int MostMissed = 12;

    // It also does once it has gone without a gain for longer than it took to get there, and this much more. The bounds then get the time.
    private const double Stamina = 250 * Effort.Millisecond;
    private const double MostFatigue = 6;

    private double missed;
    private double worked;
    private double workedAtGain;
    private double charged;

    public Tactic Tactic { get; } = tactic;

    public int Turns { get; set; }

    public long Spent { get; private set; }

    public double Seconds { get; private set; }

    public long Ended { get; private set; }

    public StageResult Result { get; private set; } = new(StageOutcome.TimedOut);

    public double Due => Tactic.Delay + (charged / Tactic.Share);

    /// <summary>With several threads no run repeats anyway, so a long turn is charged by the clock, which is truer than its count.</summary>
    public void Charge(long steps, long started, Board board, bool parallel)
    {
        (Ended, Result) = (Stopwatch.GetTimestamp(), StageResult.Of(board, timedOut: false));
        double seconds = Stopwatch.GetElapsedTime(started, Ended).TotalSeconds;
        (Spent, Seconds) = (Spent + Math.Max(steps, LeastCharge), Seconds + seconds);
        double work = Math.Max(parallel && Math.Max(steps, seconds * Effort.Second) > LongTurn ? seconds * Effort.Second : steps, LeastCharge);
        double fatigue = Tactic.Competes ? Math.Clamp((worked - workedAtGain) / (Stamina + workedAtGain), 1, MostFatigue) : 1;
        double rate = Tactic.HasGained ? 1 : Math.Max(fatigue, 1 + missed);
        (worked, charged) = (worked + work, charged + (work * rate));
        missed = Math.Max(0, missed - (work / TrialWork));
    }

    public void NoteGain(bool isOwn) =>
        (missed, workedAtGain) = isOwn ? (0, worked) : (Tactic.Competes && worked > TrialWork ? Math.Min(missed + 1, MostMissed) : 0, workedAtGain);
}
