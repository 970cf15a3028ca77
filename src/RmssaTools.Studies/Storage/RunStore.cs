using System.Security.Cryptography;
using RmssaTools.Formats;
using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Files;
using RmssaTools.Formats.Native;

namespace RmssaTools.Studies;

/// <summary>
/// The runs in a study's output folder, each in runs/id/. A run exists once its run.json does, which is written last and holds the hash of
/// its plan.json. No two shards write to one run's folder, so they need no lock, which a network file system might not honour.
/// </summary>
internal sealed class RunStore(string outputFolder, Action<string> warn)
{
    private const string Format = "rmssa-run";
    private const string RunJson = "run.json";
    private const string PlanJson = "plan.json";

    /// <summary>The planned row with its stored result, or null if that is missing or damaged.</summary>
    public StudyRun? Find(StudyRun planned, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        string file = PathOf(planned, RunJson);
        if (!File.Exists(file))
        {
            return null;
        }

        try
        {
            DocumentNode root = JsonParser.Parse(InputFile.Open(file, _ => { }));
            Header.Require(root, Format);
            StudyRun run = RowDocument.ReadResult(root, planned);
            string? plan = run.Status == StudyRun.FailedStatus ? null : PathOf(planned, PlanJson);
            return root["id"]?.Value != planned.RunId ? throw root.Error("the id is another run's.")
                : plan is not null && !(File.Exists(plan) && root["planSha256"]?.Value == HashOf(plan)) ? throw root.File.Error($"{PlanJson} is missing or changed.")
                : run with { PlanPath = plan, Reused = true };
        }
        catch (RmssaException fault) when (fault.ErrorId != ErrorIds.UnsupportedVersion)
        {
            warn($"The run in '{Path.GetDirectoryName(file)}' is damaged, and counts as missing. {fault.Message}");
            return null;
        }
    }

    /// <summary>Stores what <paramref name="solve"/> gives, and returns its row with the plan's path.</summary>
    public StudyRun Add(StudyRun planned, Func<(StudyRun Row, Plan? Plan)> solve)
    {
        // What a killed process left half written. Listing it before the solve spares the files of a live process that does the same run.
        string folder = PathOf(planned, "");
        string[] leftovers = Directory.Exists(folder) ? Directory.GetFiles(folder, "*.tmp") : [];
        (StudyRun run, Plan? plan) = solve();

        Directory.CreateDirectory(folder);
        if (plan is not null)
        {
            run = run with { PlanPath = PathOf(run, PlanJson) };
            PlanFile.Write(run.PlanPath, OutputFormat.Json, plan);
        }

        DocumentWriter.Write(PathOf(run, RunJson), OutputFormat.Json, Header.Over(Format,
        [
            .. RowDocument.WriteLabel(run),
            ("settings", RowDocument.WriteSettings(run)),
            .. RowDocument.WriteResult(run),
            ("planSha256", run.PlanPath is null ? null : HashOf(run.PlanPath)),
        ]));
        Array.ForEach(leftovers, File.Delete);
        return run;
    }

    private static string HashOf(string file)
    {
        using var stream = new FileStream(file, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    }

    private string PathOf(StudyRun run, string file) => Path.Join(outputFolder, "runs", run.RunId, file);
}
