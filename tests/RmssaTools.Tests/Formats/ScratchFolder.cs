namespace RmssaTools.Tests.Formats;

internal sealed class ScratchFolder : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("rmssa-");

    public IEnumerable<string> Names => folder.EnumerateFiles().Select(file => file.Name);

    public string this[string name] => Path.Combine(folder.FullName, name);

    public void Dispose() => folder.Delete(recursive: true);
}
