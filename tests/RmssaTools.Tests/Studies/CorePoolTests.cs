using RmssaTools.Studies;

namespace RmssaTools.Tests.Studies;

public class CorePoolTests
{
    [Theory]
    [InlineData(4, 99)]
    [InlineData(4, 2)]
    [InlineData(2, 99)]
    public void Threads_never_outnumber_the_cores_nor_runs_the_limit(int cores, int limit)
    {
        var pool = new CorePool(cores, limit);
        (int threads, int atOnce, int ended) = (0, 0, 0);

        pool.Run(Runs(1, 1, 1, 3, 1, 2, 8, 2, 2, 1, 1, 1, 1, 3), (run, _) =>
        {
            Assert.InRange(Interlocked.Add(ref threads, pool.ThreadsFor(run.Options)), 1, cores);
            Assert.InRange(Interlocked.Increment(ref atOnce), 1, limit);
            Thread.Sleep(5);
            Interlocked.Add(ref threads, -pool.ThreadsFor(run.Options));
            Interlocked.Decrement(ref atOnce);
            Interlocked.Increment(ref ended);
        }, default);

        Assert.Equal(14, ended);
    }

    [Fact]
    public void Runs_fill_the_cores_and_a_fault_in_one_stops_the_rest()
    {
        using var together = new Barrier(3);
        var pool = new CorePool(4, 99);

        Assert.Throws<IOException>(() => pool.Run(Runs(1, 2, 1, 1), (run, stop) =>
        {
            Assert.True(together.SignalAndWait(TimeSpan.FromMinutes(1), CancellationToken.None));
            (run.Options.Threads == 2 ? Task.FromException(new IOException("disk full")) : Task.Delay(Timeout.Infinite, stop)).GetAwaiter().GetResult();
        }, default));
    }

    [Theory]
    [InlineData(4, 99, 30)]
    [InlineData(4, 1, 50)]
    [InlineData(64, 99, 10)]
    public void The_longest_time_has_every_run_last_until_its_limit(int cores, int limit, double seconds) =>
        Assert.Equal(seconds, new CorePool(cores, limit).LongestSeconds(Runs(1, 1, 8, 2, 2)));

    private static List<PlannedRun> Runs(params int[] threads) =>
        [.. threads.Select(count => new PlannedRun(null, null, new() { Threads = count, TimeLimitSeconds = 10 }))];
}
