using RmssaTools.Formats;
using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Files;
using RmssaTools.Formats.Native;

namespace RmssaTools.Studies;

/// <summary>
/// Lists the cells and runs of the study that last ran in a folder. Runs left by its earlier settings are not listed, and so are never measured.
/// Every shard writes the same whole list.
/// </summary>
internal static class StudyIndex
{
    private const string Format = "rmssa-index";

    // Not study.json, which could be the user's own study file.
    private const string FileName = "rmssa-index.json";

    public static void Write(string outputFolder, IReadOnlyList<PlannedCell> cells)
    {
        var text = new StringWriter();
        int version = cells.SelectMany(cell => cell.Runs).Select(run => FormatVersion.Of(run.Options.Objective, run.Options.RegenerateAt))
            .Append(FormatVersion.First).Max();
        DocumentWriter.Write(text, OutputFormat.Json, Header.Over(Format, version, [("cells", cells.Select(Entry))]));

        string file = Path.Join(Directory.CreateDirectory(outputFolder).FullName, FileName);
        if (!File.Exists(file) || MustReplace(InputFile.Open(file, _ => { }), text.ToString()))
        {
            AtomicFile.Write(file, writer => writer.Write(text.GetStringBuilder()));
        }
    }

    /// <summary>Each cell with the rows of its runs, which hold no results.</summary>
    public static List<(StudySettings Settings, List<StudyRun> Runs)> Read(string outputFolder)
    {
        string file = Path.Join(outputFolder, FileName);
        if (!File.Exists(file))
        {
            throw new RmssaException(ErrorIds.PathNotFound, $"'{outputFolder}' has no {FileName}. Give the folder that was Invoke-RmssaStudy's -OutputPath.");
        }

        return [.. from cell in Parse(InputFile.Open(file, _ => { })).Required("cells").AsList()
                   let settings = RowDocument.ReadSettings(cell)
                   select (settings, cell.Required("runs").AsList().Select(run => RowDocument.ReadLabel(run, settings)).ToList())];
    }

    private static Map Entry(PlannedCell cell) =>
        [.. RowDocument.WriteSettings(cell.Settings), ("runs", cell.Runs.Select(run => RowDocument.WriteLabel(run.Row)))];

    /// <summary>A damaged index is replaced, but one from a newer release is refused.</summary>
    private static bool MustReplace(InputFile old, string text)
    {
        try
        {
            Parse(old);
            return old.Text != text;
        }
        catch (RmssaException fault) when (fault.ErrorId != ErrorIds.UnsupportedVersion)
        {
            return true;
        }
    }

    private static DocumentNode Parse(InputFile file)
    {
        DocumentNode root = JsonParser.Parse(file);
        Header.Require(root, Format);
        return root;
    }
}
