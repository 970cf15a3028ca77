using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace RmssaTools.Cmdlets;

/// <summary>
/// Does a cmdlet's long work while the pipeline thread, the only one that may write to PowerShell's streams, delivers what the work posts.
/// One thread serves all inputs, since starting one costs a tenth of a quick solve. It is not a pool thread: parallel runspaces would
/// use up the pool, and then wait for it to grow.
/// </summary>
internal sealed class WorkerThread : IDisposable
{
    // Most commands end sooner, and so never pay for a progress bar.
    private const int TickMilliseconds = 250;

    // Ctrl+C gives the prompt back within a second, even if native code is slow to notice. The cancelled work then ends on its own.
    private const int LongestWaitAfterStopMilliseconds = 600;

    private readonly CancellationTokenSource stop = new();
    private readonly BlockingCollection<Action> jobs = [];
    private readonly BlockingCollection<Action> mailbox = [];
    private Thread? thread;
    private volatile bool working;

    // Kept from one Run to the next, so that a long series of quick ones shows progress too.
    private long nextTick = Environment.TickCount64 + TickMilliseconds;

    public bool Stopped => stop.IsCancellationRequested;

    /// <summary>From any thread.</summary>
    public void Stop() => stop.Cancel();

    /// <summary>From any thread while work runs, and from the pipeline thread otherwise.</summary>
    public void Post(Action write)
    {
        if (working)
        {
            mailbox.Add(write);
        }
        else
        {
            write();
        }
    }

    public T Run<T>(Func<CancellationToken, T> work, Action? tick)
    {
        CancellationToken token = stop.Token;
        token.ThrowIfCancellationRequested();
        T result = default!;
        ExceptionDispatchInfo? failure = null;
        thread ??= Start();
        working = true;
        jobs.Add(
            () =>
            {
                try
                {
                    result = work(token);
                }
                catch (Exception exception)
                {
                    failure = ExceptionDispatchInfo.Capture(exception);
                }

                mailbox.Add(() => working = false, CancellationToken.None);
            },
            CancellationToken.None);

        try
        {
            Deliver(tick, token);
        }
        finally
        {
            // Ctrl+C, or a later cmdlet ended the pipeline. The work's last posts stay in the mailbox, unread.
            if (working)
            {
                Stop();
                Dispose();
                thread.Join(LongestWaitAfterStopMilliseconds);
            }
        }

        failure?.Throw();
        return result;
    }

    /// <summary>Lets the thread end. Nothing else is disposed, because cancelled work may still hold the token and post.</summary>
    public void Dispose() => jobs.CompleteAdding();

    private Thread Start()
    {
        var started = new Thread(() =>
        {
            foreach (Action job in jobs.GetConsumingEnumerable())
            {
                job();
            }
        });
        started.Name = "RmssaTools";
        started.IsBackground = true;
        started.Start();
        return started;
    }

    private void Deliver(Action? tick, CancellationToken token)
    {
        while (working)
        {
            if (mailbox.TryTake(out Action? write, (int)Math.Max(0, nextTick - Environment.TickCount64), token))
            {
                write();
            }

            if (working && Environment.TickCount64 >= nextTick)
            {
                tick?.Invoke();
                nextTick = Environment.TickCount64 + TickMilliseconds;
            }
        }
    }
}
