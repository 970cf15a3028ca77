namespace RmssaTools.Studies;

/// <summary>Starts runs in order, each as soon as there is a core for every one of its threads.</summary>
internal sealed class CorePool(int cores, int throttleLimit)
{
    /// <summary>A run that asks for more threads than there are cores gets all the cores.</summary>
    public int ThreadsFor(SolveOptions options) => Math.Min(options.Threads ?? 1, cores);

    /// <summary>The first fault of <paramref name="work"/> cancels the rest, and is thrown once they have ended.</summary>
    public void Run(IReadOnlyList<PlannedRun> runs, Action<PlannedRun, CancellationToken> work, CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        using var freeCores = new SemaphoreSlim(cores);
        var waiting = new Queue<PlannedRun>(runs);
        int workers = Math.Min(Math.Min(cores, throttleLimit), runs.Count);

        // Awaiting prefers a fault to the cancellations that it caused.
        Task.WhenAll(Enumerable.Range(0, workers).Select(_ => Task.Factory.StartNew(Work, stop.Token, TaskCreationOptions.LongRunning, TaskScheduler.Default)))
            .GetAwaiter().GetResult();

        void Work()
        {
            try
            {
                while (Take() is { } run)
                {
                    work(run, stop.Token);
                    freeCores.Release(ThreadsFor(run.Options));
                }
            }
            catch
            {
                stop.Cancel();
                throw;
            }
        }

        // One worker at a time gathers cores, so that two cannot each hold half of what they need.
        PlannedRun? Take()
        {
            lock (waiting)
            {
                PlannedRun? run = waiting.Count > 0 ? waiting.Dequeue() : null;
                for (int held = 0; run is not null && held < ThreadsFor(run.Options); held++)
                {
                    freeCores.Wait(stop.Token);
                }

                return run;
            }
        }
    }

    /// <summary>How long the runs take if each lasts until its time limit.</summary>
    public double LongestSeconds(IEnumerable<PlannedRun> runs)
    {
        var threadsByEnd = new PriorityQueue<int, double>();
        double now = 0;
        double lastEnd = 0;
        int free = cores;
        foreach (SolveOptions options in runs.Select(run => run.Options))
        {
            while ((free < ThreadsFor(options) || threadsByEnd.Count >= throttleLimit) && threadsByEnd.TryDequeue(out int released, out now))
            {
                free += released;
            }

            free -= ThreadsFor(options);
            threadsByEnd.Enqueue(ThreadsFor(options), now + options.TimeLimitSeconds);
            lastEnd = Math.Max(lastEnd, now + options.TimeLimitSeconds);
        }

        return lastEnd;
    }
}
