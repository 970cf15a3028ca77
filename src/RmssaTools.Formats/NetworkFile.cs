using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Files;
using RmssaTools.Formats.Importing;
using RmssaTools.Formats.Native;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats;

/// <summary>Reads a network from any known format, and writes it in ours.</summary>
internal static class NetworkFile
{
    public static Network Read(string path, NetworkImport import, Action<string> warn) => Read(InputFile.Open(path, warn), import);

    public static Network Read(InputFile file, NetworkImport import)
    {
        import.Validate();
        return file.Naming(() => FileFormats.Open(file, import.Format, import.Sheet).ReadNetwork().Build(import));
    }

    public static void Write(string path, OutputFormat format, Network network)
    {
        if (format != OutputFormat.Csv)
        {
            DocumentWriter.Write(path, format, Header.Over(Header.Network, NetworkDocument.Write(network)));
            return;
        }

        (bool directed, IEnumerable<Link> links) = NetworkDocument.Listed(network);
        string settings = DocumentWriter.OneLineJson(NetworkDocument.Settings(network));
        CsvText.Write(
            path,
            [nameof(Link.Source), nameof(Link.Target), nameof(Link.LengthKm), "Directed", LinkRows.Settings.Name],
            links.Select(link => new object?[] { link.Source, link.Target, link.LengthKm, directed, link.Id == 0 ? settings : null }));
    }
}
