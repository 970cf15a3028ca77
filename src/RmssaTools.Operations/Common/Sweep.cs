using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace RmssaTools.Operations;

/// <summary>Shares threads and time among many solves that do not depend on each other.</summary>
internal static class Sweep
{
    /// <summary>Starts the items in order, each with one thread and its share of the time that is left. That may be none.</summary>
    public static void Each<T>(IReadOnlyList<T> items, int? threads, Deadline deadline, Action<T, Deadline> work)
    {
        int workers = Math.Min(threads ?? int.MaxValue, Environment.ProcessorCount);
        int waiting = items.Count;
        try
        {
            Parallel.ForEach(
                Partitioner.Create(items.AsEnumerable(), EnumerablePartitionerOptions.NoBuffering),
                new ParallelOptions { MaxDegreeOfParallelism = workers, CancellationToken = deadline.Token },
                item => work(item, deadline.Share(Math.Min(1, workers / (Interlocked.Decrement(ref waiting) + 1.0)))));
        }
        catch (AggregateException faults)
        {
            deadline.Token.ThrowIfCancellationRequested();
            ExceptionDispatchInfo.Throw(faults.InnerExceptions[0]);
        }
    }
}
