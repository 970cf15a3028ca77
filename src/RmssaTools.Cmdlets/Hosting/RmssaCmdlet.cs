namespace RmssaTools.Cmdlets;

/// <summary>
/// The base of every cmdlet. A fault in <see cref="Begin"/> or <see cref="End"/> concerns the whole command, and ends it.
/// A fault in <see cref="Process"/> concerns one input, and the pipeline goes on.
/// </summary>
public abstract class RmssaCmdlet : PSCmdlet, IDisposable
{
    private readonly WorkerThread worker = new();

    private protected RmssaCmdlet()
    {
    }

    /// <summary>The input being processed, for error records.</summary>
    private protected virtual object? Target => null;

    /// <summary>In $live = $live | Update-RmssaPlan, only an error that ends the statement leaves $live as it was.</summary>
    private protected virtual bool EndsAtFault => false;

    public void Dispose()
    {
        worker.Dispose();
        GC.SuppressFinalize(this);
    }

    protected sealed override void BeginProcessing() => Attempt(Begin, null, ThrowTerminatingError);

    protected sealed override void ProcessRecord() => Attempt(Process, Target, EndsAtFault ? ThrowTerminatingError : WriteError);

    protected sealed override void EndProcessing() => Attempt(End, null, ThrowTerminatingError);

    protected sealed override void StopProcessing() => worker.Stop();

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
    private protected void Post(Action write) => worker.Post(write);

    private protected void Warn(string message) => Post(() => WriteWarning(message));

    private protected void Detail(string message) => Post(() => WriteVerbose(message));

    /// <summary>Does long work on another thread, so that Ctrl+C stops it and what it posts appears at once.</summary>
    /// <param name="work">Must not touch PowerShell, except through <see cref="Post"/>.</param>
    /// <param name="tick">Called on the pipeline thread a few times a second, to draw progress.</param>
    private protected T Run<T>(Func<CancellationToken, T> work, Action? tick = null) => worker.Run(work, tick);

    /// <summary>The same for the solver's work. Even a defect that one input brings out must not lose the rest of a long run.</summary>
    private protected T RunSolver<T>(string subject, Func<CancellationToken, T> work, Action tick)
    {
        return Run(Guarded, tick);

        T Guarded(CancellationToken cancellation)
        {
            try
            {
                return work(cancellation);
            }
            catch (Exception exception) when (exception is not RmssaException && !cancellation.IsCancellationRequested)
            {
                throw new RmssaException(ErrorIds.SolverFault, $"{subject}: the solver failed. {exception.Message}", exception);
            }
        }
    }

    private void Attempt(Action step, object? target, Action<ErrorRecord> report)
    {
        try
        {
            step();
        }
        catch (OperationCanceledException) when (worker.Stopped)
        {
            throw new PipelineStoppedException();
        }
        catch (Exception exception) when (ErrorRecords.Of(exception, target) is { } record)
        {
            report(record);
        }
    }
}
