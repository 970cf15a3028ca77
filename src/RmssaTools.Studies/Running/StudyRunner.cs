namespace RmssaTools.Studies;

/// <summary>One shard of a study in its output folder: what is stored, what is left, and the means to do that.</summary>
internal sealed class StudyRunner
{
    private readonly string outputFolder;
    private readonly IReadOnlyList<PlannedCell> cells;
    private readonly CorePool pool;
    private readonly RunStore store;
    private readonly List<PlannedRun> runs;
    private readonly StudyRun?[] rows;

    // Where cells share a run, it is solved once and stands at several places.
    private readonly ILookup<string, int> placesLeft;
    private readonly List<PlannedRun> left;
    private int emitted;
    private int done;

    /// <summary>Reads the folder, and writes nothing.</summary>
    public StudyRunner(IReadOnlyList<PlannedCell> cells, Shard shard, string outputFolder, CorePool pool, Action<string> warn, CancellationToken cancellation)
    {
        (this.cells, this.outputFolder, this.pool) = (cells, outputFolder, pool);
        store = new(outputFolder);
        runs = shard.RunsOf(cells);
        StudyRun?[] stored = store.FindAll(runs.Select(run => run.Row), warn, cancellation);
        rows = Array.ConvertAll(stored, row => row?.Status == StudyRun.FailedStatus ? null : row);
        placesLeft = Enumerable.Range(0, runs.Count).Where(place => rows[place] is null).ToLookup(place => runs[place].Id);
        left = [.. placesLeft.Select(places => runs[places.First()])];
    }

    public int Total => runs.Count;

    /// <summary>The runs that were missing, damaged or failed at the start.</summary>
    public IReadOnlyList<PlannedRun> Left => left;

    /// <summary>How many of <see cref="Left"/> have ended. Any thread may ask.</summary>
    public int Done => Volatile.Read(ref done);

    /// <summary>Solves and stores what is left, and returns the shard's failed runs.</summary>
    /// <param name="emit">Gets every row, stored or new, in an order that timing does not change. It is called from one thread at a time.</param>
    /// <param name="cancellation">Runs under way are dropped; those stored stay.</param>
    public List<StudyRun> Run(Action<StudyRun> emit, CancellationToken cancellation)
    {
        StudyIndex.Write(outputFolder, cells);
        EmitReady();
        pool.Run(left, Solve, cancellation);
        return [.. rows.OfType<StudyRun>().Where(row => row.Status == StudyRun.FailedStatus)];

        void Solve(PlannedRun run, CancellationToken stop)
        {
            (StudyRun row, Plan? plan) = RunOutcome.Of(run, pool.ThreadsFor(run.Options), stop);
            StudyRun stored = store.Add(row, plan);
            lock (rows)
            {
                foreach (int place in placesLeft[run.Id])
                {
                    rows[place] = ReferenceEquals(runs[place], run) ? stored : store.Find(runs[place].Row);
                }

                done++;
                EmitReady();
            }
        }

        void EmitReady()
        {
            for (; emitted < rows.Length && rows[emitted] is StudyRun row; emitted++)
            {
                emit(row);
            }
        }
    }
}
