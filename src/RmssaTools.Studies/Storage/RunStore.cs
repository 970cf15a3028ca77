using System.Security.Cryptography;
using RmssaTools.Formats;
using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Files;
using RmssaTools.Formats.Native;

namespace RmssaTools.Studies;

/// <summary>
/// The runs in a study's output folder. Each is written under tmp/ and renamed to runs/id/, so it appears whole, and of two processes
/// that do the same run the first wins. That takes no lock, which a network file system might not honour.
/// </summary>
internal sealed class RunStore(string outputFolder)
{
    private const string Format = "rmssa-run";
    private const string RunJson = "run.json";
    private const string PlanJson = "plan.json";

    private readonly string drafts = Path.Join(outputFolder, "tmp");
    private readonly string runs = Path.Join(outputFolder, "runs");

    /// <summary>The planned row with its stored result, or null if that is missing or damaged.</summary>
    public StudyRun? Find(StudyRun planned, Action<string>? warnOfDamage = null)
    {
        string folder = Path.Join(runs, planned.RunId);
        if (!File.Exists(Path.Join(folder, RunJson)))
        {
            return null;
        }

        try
        {
            DocumentNode root = JsonParser.Parse(InputFile.Open(Path.Join(folder, RunJson), _ => { }));
            Header.Require(root, Format);
            StudyRun run = RowDocument.ReadResult(root, planned);
            string? plan = run.Status == StudyRun.FailedStatus ? null : Path.Join(folder, PlanJson);
            bool planIsIntact = plan is null || (File.Exists(plan) && root["planSha256"]?.Value == HashOf(plan));
            return root["id"]?.Value != planned.RunId ? throw root.Error("the id is another run's.")
                : !planIsIntact ? throw root.File.Error($"{PlanJson} is missing or changed.")
                : run with { PlanPath = plan, Reused = true };
        }
        catch (RmssaException fault) when (fault.ErrorId != ErrorIds.UnsupportedVersion)
        {
            warnOfDamage?.Invoke($"The run in '{folder}' is damaged, and counts as missing. {fault.Message}");
            return null;
        }
    }

    /// <summary><see cref="Find"/> for many runs, which may take long on a network file system.</summary>
    public StudyRun?[] FindAll(IEnumerable<StudyRun> planned, Action<string> warnOfDamage, CancellationToken cancellation) =>
    [
        .. planned.Select(run =>
        {
            cancellation.ThrowIfCancellationRequested();
            return Find(run, warnOfDamage);
        }),
    ];

    /// <summary>Stores a run unless a sound one is there already, and returns the row of the one that is stored.</summary>
    public StudyRun Add(StudyRun run, Plan? plan)
    {
        string folder = Path.Join(Directory.CreateDirectory(runs).FullName, run.RunId);
        string draft = Directory.CreateDirectory(Path.Join(drafts, $"{run.RunId}-{Guid.NewGuid():N}")).FullName;
        run = run with { PlanPath = plan is null ? null : Path.Join(folder, PlanJson) };
        try
        {
            Write(draft, run, plan);
            Directory.Move(draft, folder);
        }
        catch (IOException) when (Directory.Exists(folder))
        {
            if (Find(run) is { Status: not StudyRun.FailedStatus } sound)
            {
                run = sound;
            }
            else
            {
                Write(folder, run, plan);
            }
        }

        RemoveDrafts(run);
        return run;
    }

    // run.json comes last and holds the plan's hash, so a run that is replaced in place is never taken half old and half new.
    private static void Write(string folder, StudyRun run, Plan? plan)
    {
        if (plan is not null)
        {
            PlanFile.Write(Path.Join(folder, PlanJson), OutputFormat.Json, plan);
        }

        int version = plan is null ? FormatVersion.First : FormatVersion.Of(plan.Objective, plan.RegenerateAt);
        DocumentWriter.Write(Path.Join(folder, RunJson), OutputFormat.Json, Header.Over(Format, version,
        [
            .. RowDocument.WriteLabel(run),
            ("settings", RowDocument.WriteSettings(run)),
            .. RowDocument.WriteResult(run),
            ("planSha256", plan is null ? null : HashOf(Path.Join(folder, PlanJson))),
        ]));
    }

    private static string HashOf(string file)
    {
        using var stream = new FileStream(file, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    }

    /// <summary>Those that killed processes left too. A live process that loses its draft finds the run stored.</summary>
    private void RemoveDrafts(StudyRun stored)
    {
        foreach (string draft in Directory.GetDirectories(drafts, $"{stored.RunId}-*"))
        {
            try
            {
                Directory.Delete(draft, recursive: true);
            }
            catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
            {
                // Another process is writing or removing it, and nothing reads a draft.
            }
        }
    }
}
