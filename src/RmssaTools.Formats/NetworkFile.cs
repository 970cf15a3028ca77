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
        int version = FormatVersion.Of(network);
        if (format != OutputFormat.Csv)
        {
            DocumentWriter.Write(path, format, Header.Over(Header.Network, version, NetworkDocument.Write(network, version)));
            return;
        }

        (bool directed, IEnumerable<Link> links) = NetworkDocument.Listed(network);
        LinkColumn[] columns = LinkColumn.For(network, directed, version);
        string settings = DocumentWriter.OneLineJson([.. NetworkDocument.Settings(network), ("signal", SignalDocument.Write(network))]);
        CsvText.Write(
            path,
            version,
            [.. columns.Select(column => column.Field.Name), "Directed", LinkRows.Settings.Name],
            links.Select(link => columns.Select(column => column.Value(link)).Append(directed).Append(link.Id == 0 ? settings : null)));
    }
}
