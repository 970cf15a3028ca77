namespace RmssaTools.Solver.Basics;

/// <summary>Interrupts a native solver when a token is cancelled. Dispose it before the solver.</summary>
internal sealed class NativeStop : IDisposable
{
    // OR-Tools forgets a request that comes before its search has started, so it is repeated.
    private const int RepeatMilliseconds = 5;

    private readonly Lock calling = new();
    private readonly CancellationTokenRegistration registration;
    private Action? interrupt;
    private Timer? repeat;

    public NativeStop(Action interrupt, CancellationToken token)
    {
        this.interrupt = interrupt;
        registration = token.Register(Interrupt);
    }

    public void Dispose()
    {
        registration.Dispose();
        lock (calling)
        {
            interrupt = null;
            repeat?.Dispose();
        }
    }

    private void Interrupt()
    {
        lock (calling)
        {
            if (interrupt is not null)
            {
                interrupt();
                repeat ??= new(_ => Interrupt(), null, RepeatMilliseconds, RepeatMilliseconds);
            }
        }
    }
}
