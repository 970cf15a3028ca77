using System.Diagnostics;
using RmssaTools.Studies;

namespace RmssaTools.Cmdlets;

[Cmdlet(VerbsLifecycle.Invoke, "RmssaStudy", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(StudyRun))]
public sealed class InvokeRmssaStudyCommand : RmssaCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Path))]
    public string Path { get; set; } = "";

    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("LP")]
    public string LiteralPath { get; set; } = "";

    [Parameter(Mandatory = true, Position = 1)]
    public string OutputPath { get; set; } = "";

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int? ThrottleLimit { get; set; }

    [Parameter]
    public int? Shard { get; set; }

    [Parameter]
    public int? ShardCount { get; set; }

    private protected override void Begin()
    {
        if (Shard is null != ShardCount is null || Shard < 0 || Shard >= ShardCount)
        {
            throw new RmssaException(
                ErrorIds.InvalidOption, "-Shard and -ShardCount go together, and shards count from 0: with -ShardCount 3, -Shard is 0, 1 or 2.");
        }
    }

    private protected override void End()
    {
        (string file, string folder) = Paths();
        var pool = new CorePool(Environment.ProcessorCount, ThrottleLimit ?? int.MaxValue);
        List<PlannedCell> cells = Run(cancellation => StudyFile.Read(file, Warn, cancellation));
        StudyRunner study = Run(cancellation => new StudyRunner(cells, new(Shard ?? 0, ShardCount ?? 1), folder, pool, Warn, cancellation));
        if (study.Left.Any(run => pool.ThreadsFor(run.Options) < run.Options.Threads))
        {
            Warn(Invariant($"The study asks for more threads than the {Environment.ProcessorCount} cores here, so those runs get one for each core."));
        }

        string longest = Duration(pool.LongestSeconds(study.Left));
        if (ShouldProcess(folder, Invariant($"Solve {study.Left.Count} of {study.Total} runs, in at most {longest}")))
        {
            Solve(study, System.IO.Path.GetFileName(file));
        }
    }

    private static string Duration(double seconds) => Invariant($"{Math.Ceiling(seconds):0} s") + seconds switch
    {
        >= 2 * 3600 => Invariant($" ({seconds / 3600:0.#} h)"),
        >= 2 * 60 => Invariant($" ({seconds / 60:0.#} min)"),
        _ => "",
    };

    private (string File, string Folder) Paths()
    {
        bool literal = ParameterSetName == nameof(LiteralPath);
        IReadOnlyList<string> files = this.FindFiles(literal ? LiteralPath : Path, literal);
        string folder = this.FullPath(OutputPath);
        return files.Count > 1 ? throw new RmssaException(ErrorIds.InvalidPath, Invariant($"'{Path}' names {files.Count} files, but a folder holds one study."))
            : File.Exists(folder) ? throw new RmssaException(ErrorIds.InvalidPath, $"'{folder}' is a file. Name a folder for -OutputPath.")
            : (files[0], folder);
    }

    private void Solve(StudyRunner study, string name)
    {
        long started = Stopwatch.GetTimestamp();
        var bar = new ProgressBar(this, ProgressId.Study);
        List<StudyRun> failed = Run(cancellation => study.Run(row => Post(() => Emit(row)), cancellation), Draw);
        bar.Close();

        // Not an error: under -ErrorAction Stop, that would cost the caller the rows of the runs that went well.
        if (failed is [StudyRun first, ..])
        {
            Warn(Invariant($"{failed.Count} of {study.Total} runs failed, and are tried again next time. The first is {first}: {first.Error}"));
        }

        void Draw()
        {
            int done = study.Done;
            int left = study.Left.Count - done;
            int secondsLeft = done == 0 ? -1 : (int)Math.Ceiling(Stopwatch.GetElapsedTime(started).TotalSeconds * left / done);
            double share = (double)(study.Total - left) / Math.Max(1, study.Total);
            bar.Show($"Running {name}", Invariant($"{study.Total - left} of {study.Total} runs"), share, secondsLeft);
        }
    }

    private void Emit(StudyRun row)
    {
        if (!row.Reused)
        {
            WriteVerbose(Invariant($"{row}, granularity {row.Granularity}: {row.Status} in {row.Seconds:0.000} s. {row.Error}").TrimEnd());
        }

        WriteObject(row);
    }
}
