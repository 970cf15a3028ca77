using System.Runtime.ExceptionServices;
using RmssaTools.Solver.Basics;

namespace RmssaTools.Solver.Running;

/// <summary>
/// Gives tactics turns on worker threads until a board is closed. The caller only waits, so it returns on time
/// even if a native solver overruns; that worker is left to end by itself.
/// </summary>
internal sealed class Portfolio
{
    private const int GraceMilliseconds = 300;

    // The first tactics wait for one another, and often close the board. More threads would only cost their start and their stop.
    private const int OpeningMilliseconds = 3;

    private readonly object turns = new();
    private readonly Board board;
    private readonly Account[] accounts;
    private readonly Action<string>? announce;
    private int working;
    private long workLeft;
    private ExceptionDispatchInfo? fault;

    /// <param name="board">Ends the work when it is closed.</param>
    /// <param name="tactics">In order of preference.</param>
    /// <param name="announce">Told the name of each tactic that starts a turn.</param>
    public Portfolio(Board board, IEnumerable<Tactic> tactics, Action<string>? announce = null) =>
        (this.board, accounts, this.announce) = (board, [.. tactics.Select(tactic => new Account(tactic))], announce);

    /// <summary>Goes on after the board is closed, until no tactic is ready.</summary>
    public bool IgnoresClosing { get; init; }

    /// <summary>The tactics that had a turn.</summary>
    public IEnumerable<Account> Accounts => accounts.Where(account => account.Turns > 0);

    private bool IsOver => board.IsClosed && !IgnoresClosing;

    /// <summary>Ends early when no tactic is ready, or after <paramref name="work"/> steps in all. Returns whether time or work ran out.</summary>
    public bool Run(int threads, Deadline deadline, long work = long.MaxValue)
    {
        if (IsOver || deadline.Passed)
        {
            deadline.Token.ThrowIfCancellationRequested();
            return !IsOver;
        }

        workLeft = work;
        var stop = new CancellationTokenSource();
        var workers = new List<Thread>();
        using (deadline.Token.Register(stop.Cancel))
        {
            do
            {
                workers.Add(new(() => Serve(deadline.With(stop.Token), stop, threads > 1)) { IsBackground = true, Name = "RmssaTools solver" });
                workers[^1].Start();
            }
            while (workers.Count < Math.Min(threads, accounts.Length) && (workers.Count > 1 || !workers[0].Join(OpeningMilliseconds)));

            while (!deadline.Passed && !workers[0].Join(TimeSpan.FromSeconds(Math.Min(deadline.SecondsLeft, 0.05))) && !stop.IsCancellationRequested)
            {
            }
        }

        bool ranOut = deadline.Passed || workLeft <= 0;
        stop.Cancel();
        lock (turns)
        {
            Monitor.PulseAll(turns);
        }

        var grace = Deadline.In(GraceMilliseconds / 1000.0);
        workers.ForEach(worker => worker.Join(TimeSpan.FromSeconds(grace.SecondsLeft)));
        fault?.Throw();
        deadline.Token.ThrowIfCancellationRequested();
        return ranOut;
    }

    private void Serve(Deadline deadline, CancellationTokenSource stop, bool parallel)
    {
        while (NextTurn(deadline) is Account account)
        {
            long start = Stopwatch.GetTimestamp();
            long turn = Math.Min(account.Tactic.TurnAfter(account.Spent), workLeft);
            bool clocked = account.Tactic.Overruns && parallel;
            var effort = new Effort(turn, clocked ? Deadline.In(Math.Min(deadline.SecondsLeft, (double)turn / Effort.Second), deadline.Token) : deadline);
            try
            {
                announce?.Invoke(account.Tactic.Name);
                account.Tactic.Work(effort);
            }
            catch (OperationCanceledException) when (effort.Deadline.Passed)
            {
                // The turn was cut short, and the board has all that it found.
            }
            catch (Exception exception)
            {
                // Unhandled on this thread, it would end the user's shell.
                fault ??= ExceptionDispatchInfo.Capture(exception);
            }

            effort.Spend(clocked && effort.Deadline.Passed ? effort.Left : 0);
            lock (turns)
            {
                account.Charge(effort.Spent, start, board, parallel);
                Reward(account.Tactic);
                (account.Tactic.IsBusy, working, workLeft) = (false, working - 1, workLeft - effort.Spent);
                Monitor.PulseAll(turns);
            }
        }

        stop.Cancel();
    }

    private void Reward(Tactic tactic)
    {
        foreach (Account account in tactic.HasGained ? accounts : [])
        {
            account.NoteGain(isOwn: account.Tactic.Name == tactic.Name);
        }

        tactic.HasGained = false;
    }

    private Account? NextTurn(Deadline deadline)
    {
        lock (turns)
        {
            while (fault is null && workLeft > 0 && !deadline.Passed && !IsOver)
            {
                Account? next = null;
                foreach (Account account in accounts)
                {
                    next = !account.Tactic.IsBusy && account.Tactic.IsReady && !(next?.Due <= account.Due) ? account : next;
                }

                if (next is not null)
                {
                    (next.Tactic.IsBusy, working) = (true, working + 1);
                    next.Turns++;
                    return next;
                }

                if (working == 0)
                {
                    break;
                }

                Monitor.Wait(turns);
            }

            return null;
        }
    }
}
