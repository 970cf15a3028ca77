using System.Diagnostics;

namespace RmssaTools.Formats.Checkpoints;

/// <summary>Keeps the best plan of a running solve in a file, from a thread of its own.</summary>
internal sealed class Checkpoint : IDisposable
{
    // Saving takes at most one part in this many of one processor.
    private const int RestPerSave = 50;

    private static readonly TimeSpan ShortestRest = TimeSpan.FromSeconds(1);

    // A check of the proofs that takes longer leaves them unverified, as it does at a solve's time limit.
    private static readonly TimeSpan ProofPatience = TimeSpan.FromSeconds(0.3);

    private readonly CheckpointFile file;
    private readonly Action<string> warn;
    private readonly ManualResetEventSlim ended = new();
    private Thread? saver;
    private volatile bool finished;
    private bool warned;

    public Checkpoint(CheckpointFile file, Action<string> warn) => (this.file, this.warn) = (file, warn);

    /// <summary>Saves what <paramref name="bestSoFar"/> gives from time to time, and once more if the solve is cut short.</summary>
    public void Watch(Func<Plan> bestSoFar)
    {
        saver = new(() => KeepSaving(bestSoFar)) { Name = "RmssaTools checkpoint", IsBackground = true };
        saver.Start();
    }

    /// <summary>Saves the solve's result, which has had its check.</summary>
    public void Finish(Plan plan)
    {
        finished = true;
        Dispose();
        Try(() =>
        {
            if (file.Accepts(plan, final: true))
            {
                file.Write(plan);
            }
            else if (file.Held is Plan better)
            {
                warn($"'{file.Path}' is kept, because it holds a better plan for '{better.Name}' from another solve. Import-RmssaPlan reads it.");
            }
        });
    }

    /// <summary>Waits for the last save. The event stays usable, since a cancelled solve may still be running.</summary>
    public void Dispose()
    {
        ended.Set();
        saver?.Join();
    }

    private void KeepSaving(Func<Plan> bestSoFar)
    {
        TimeSpan rest = ShortestRest;
        for (bool last = false; !last;)
        {
            last = ended.Wait(rest);
            if (finished)
            {
                return;
            }

            long start = Stopwatch.GetTimestamp();
            Try(() => SaveIfBetter(bestSoFar()));
            rest = ShortestRest + (RestPerSave * Stopwatch.GetElapsedTime(start));
        }
    }

    private void SaveIfBetter(Plan plan)
    {
        if (!file.Accepts(plan, final: false))
        {
            return;
        }

        if (PlanChecker.CheckWithin(ProofPatience, plan, CancellationToken.None) is { Valid: false } check)
        {
            throw new RmssaException(ErrorIds.SolverFault, $"The plan failed its check. {check.Violations[0]}");
        }

        file.Write(plan);
    }

    // Whatever goes wrong with the file must not cost the solve, and on this thread it would end the process.
    private void Try(Action save)
    {
        try
        {
            save();
        }
        catch (Exception fault)
        {
            if (!warned || finished)
            {
                warn($"A checkpoint was not saved. {fault.Message}");
            }

            warned = true;
        }
    }
}
