using RmssaTools.Studies;

namespace RmssaTools.Tests.Studies;

/// <summary>A temporary folder with a study file, its inputs and its output.</summary>
internal sealed class StudyFolder : IDisposable
{
    private readonly DirectoryInfo root = Directory.CreateTempSubdirectory("rmssa-study");

    public List<string> Warnings { get; } = [];

    public string Output => Path.Join(root.FullName, "output");

    public string Write(string name, string text)
    {
        var file = new FileInfo(Path.Join(root.FullName, name));
        file.Directory.Create();
        File.WriteAllText(file.FullName, text);
        return file.FullName;
    }

    public List<PlannedCell> Read(
        string network = "{ topology: N6S9 }", string traffic = "{ count: 5 }", string solve = "{ algorithm: FF-G }", string more = "") =>
        StudyFile.Read(Write("study.yaml", $"network: {network}\ntraffic: {traffic}\nsolve: {solve}\n{more}"), Warnings.Add, default);

    public List<StudyRun> Run(List<PlannedCell> cells, int shard = 0, int shards = 1)
    {
        List<StudyRun> rows = [];
        new StudyRunner(cells, new(shard, shards), Output, new(2, 2), Warnings.Add, default).Run(rows.Add, default);
        return rows;
    }

    public List<StudyCell> Measure() => StoredStudy.Read(Output, Warnings.Add, default).ConvertAll(entry => entry.Cell);

    public void Dispose() => root.Delete(recursive: true);
}
