namespace RmssaTools.Studies;

/// <summary>What is stored so far of the study that last ran in a folder. Shards may still be writing to it.</summary>
internal static class StoredStudy
{
    public static List<(StudyCell Cell, List<StudyRun> Runs)> Read(string outputFolder, Action<string> warn, CancellationToken cancellation)
    {
        var store = new RunStore(outputFolder);
        return StudyIndex.Read(outputFolder).ConvertAll(cell =>
        {
            List<StudyRun> runs = [.. store.FindAll(cell.Runs, warn, cancellation).OfType<StudyRun>()];
            return (CellStatistics.Of(cell.Settings, runs, cell.Runs.Count - runs.Count), runs);
        });
    }
}
