using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace RmssaTools.Cmdlets;

/// <summary>
/// The base of every cmdlet. A fault in <see cref="Begin"/> or <see cref="End"/> concerns the whole command, and ends it.
/// A fault in <see cref="Process"/> concerns one input, and the pipeline goes on.
/// </summary>
public abstract class RmssaCmdlet : PSCmdlet, IDisposable
{
    // Most commands end sooner, and so never pay for a progress bar.
    private const int TickMilliseconds = 250;

    // Ctrl+C gives the prompt back within a second, even if native code is slow to notice. The cancelled work then ends on its own.
    private static readonly TimeSpan LongestWaitAfterStop = TimeSpan.FromMilliseconds(600);

    private readonly CancellationTokenSource stop = new();

    // Set while Run is working. PowerShell's streams take writes from the pipeline thread only.
    private volatile BlockingCollection<Action>? mailbox;

    // Kept from one Run to the next, so that a long series of quick ones shows progress too.
    private long nextTick = Environment.TickCount64 + TickMilliseconds;

    private protected RmssaCmdlet()
    {
    }

    /// <summary>The input being processed, for error records.</summary>
    private protected virtual object? Target => null;

    public void Dispose()
    {
        stop.Dispose();
        GC.SuppressFinalize(this);
    }

    protected sealed override void BeginProcessing() => Attempt(Begin, null, ThrowTerminatingError);

    protected sealed override void ProcessRecord() => Attempt(Process, Target, WriteError);

    protected sealed override void EndProcessing() => Attempt(End, null, ThrowTerminatingError);

    protected sealed override void StopProcessing() => stop.Cancel();

    private protected virtual void Begin()
    {
    }

    private protected virtual void Process()
    {
    }

    private protected virtual void End()
    {
    }

    /// <summary>Runs one of several steps, so that its fault is reported and the others still run.</summary>
    private protected void Attempt(Action step, object? target) => Attempt(step, target, WriteError);

    /// <summary>Reads each file that the paths name, given by its full path. One bad path or file does not lose the others.</summary>
    private protected void ForEachFile(IEnumerable<string> paths, bool literal, Action<string> read)
    {
        foreach (string path in paths)
        {
            Attempt(() => this.FindFiles(path, literal).ToList().ForEach(file => Attempt(() => read(file), file)), path);
        }
    }

    private protected bool IsBound(string parameter) => MyInvocation.BoundParameters.ContainsKey(parameter);

    /// <summary>Makes a call such as WriteObject or WriteProgress on the pipeline thread. Any thread may post.</summary>
    private protected void Post(Action write)
    {
        if (mailbox is { } queue)
        {
            queue.Add(write);
        }
        else
        {
            write();
        }
    }

    private protected void Warn(string message) => Post(() => WriteWarning(message));

    private protected void Detail(string message) => Post(() => WriteVerbose(message));

    /// <summary>Does long work on another thread, so that Ctrl+C stops it and what it posts appears at once.</summary>
    /// <param name="work">Must not touch PowerShell, except through <see cref="Post"/>.</param>
    /// <param name="tick">Called on the pipeline thread a few times a second, to draw progress.</param>
    private protected T Run<T>(Func<CancellationToken, T> work, Action? tick = null)
    {
        CancellationToken token = stop.Token;
        BlockingCollection<Action> queue = mailbox = [];
        (T result, bool finished) = (default(T)!, false);

        // Not a pool thread: parallel runspaces would use up the pool, and then wait for it to grow.
        var worker = new Thread(() => queue.Add(Outcome())) { IsBackground = true, Name = "RmssaTools" };
        worker.Start();
        try
        {
            while (!finished)
            {
                if (queue.TryTake(out Action? write, (int)Math.Max(0, nextTick - Environment.TickCount64), token))
                {
                    write();
                }

                if (!finished && Environment.TickCount64 >= nextTick)
                {
                    tick?.Invoke();
                    nextTick = Environment.TickCount64 + TickMilliseconds;
                }
            }

            return result;
        }
        finally
        {
            if (finished)
            {
                mailbox = null;
            }
            else
            {
                // The mailbox stays, so that the worker's last posts go nowhere.
                stop.Cancel();
                worker.Join(LongestWaitAfterStop);
            }
        }

        Action Outcome()
        {
            try
            {
                T value = work(token);
                return () => (result, finished) = (value, true);
            }
            catch (Exception exception)
            {
                return () =>
                {
                    finished = true;
                    ExceptionDispatchInfo.Throw(exception);
                };
            }
        }
    }

    private void Attempt(Action step, object? target, Action<ErrorRecord> report)
    {
        try
        {
            step();
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            throw new PipelineStoppedException();
        }
        catch (Exception exception) when (ErrorRecords.Of(exception, target) is { } record)
        {
            report(record);
        }
    }
}
