using System.Text.RegularExpressions;
using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Files;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Importing;

/// <summary>Knows formats that are not read, so that the error says so and does not complain of a missing column or an unknown key.</summary>
internal static partial class OtherFormats
{
    private const string Advice = "Save the links or demands as a table in CSV or .xlsx; the help of Import-SdmNetwork lists the formats that are read.";

    private static readonly string[] OurKeys = ["links", "requests", "sets", "nodes", "cores", "slots", "modulations"];

    public static void RefuseBinary(InputFile file)
    {
        ReadOnlySpan<byte> bytes = file.Bytes;
        Refuse(file, bytes switch
        {
            [0x1F, 0x8B, ..] => "a gzip archive",
            [0, 0, 0x27, 0x0A, ..] => "an ESRI shapefile",
            [0x89, (byte)'P', (byte)'N', (byte)'G', ..] or [0xFF, 0xD8, 0xFF, ..] => "a picture",
            _ when bytes.StartsWith("%PDF-"u8) => "PDF",
            _ when bytes.StartsWith("SQLite format 3"u8) => "an SQLite database or a GeoPackage",
            _ when bytes.StartsWith("PAR1"u8) && bytes.EndsWith("PAR1"u8) => "Parquet",
            _ when bytes.StartsWith("MATLAB 5.0 MAT"u8) || bytes.StartsWith("MATLAB 7.3 MAT"u8) => "a MATLAB file",
            _ when bytes.StartsWith("PK\u0003\u0004"u8) && bytes.IndexOf("xl/workbook"u8) < 0 => Zipped(bytes),
            _ => null,
        });
    }

    public static void RefuseText(InputFile file, ReadOnlySpan<char> head) =>
        Refuse(file, Dot().IsMatch(head) ? "Graphviz DOT" : Pajek().IsMatch(head) ? "Pajek" : Html().IsMatch(head) ? "a web page" : null);

    public static RmssaException Xml(DocumentNode root) => root.Error(Message(root.Key switch
    {
        "kml" => "KML",
        "gexf" => "GEXF",
        "mxfile" or "svg" => "a drawing",
        "Workbook" => "an XML spreadsheet of Excel 2003",
        _ => $"XML that starts with <{root.Key}> and is not a GraphML, SNDlib or Net2Plan network",
    }));

    /// <summary>For JSON or YAML that could be mistaken for a format that is read.</summary>
    public static void RefuseDocument(DocumentNode root) => Refuse(
        root.File,
        root["type"]?.Value == "Topology" && root["arcs"] is not null ? "TopoJSON"
        : root["elements"] is DocumentNode elements && (elements["nodes"] ?? elements.OneOrMany.Select(element => element["data"]).FirstOrDefault()) is not null
            ? "Cytoscape JSON"
        : root["adjacency"] is not null && root["nodes"] is not null ? "the adjacency JSON of NetworkX"
        : null);

    /// <summary>For JSON or YAML that no other reader knows. One with a key of ours, even misspelt, deserves the error about keys.</summary>
    public static void RefuseUnknown(DocumentNode root)
    {
        if (root["Edfa"] is not null && root["Fiber"] is not null)
        {
            throw root.File.Error("this is a GNPy equipment file, which holds no network and no demands.");
        }

        bool ours = root.Kind != NodeKind.Map || root.Children.Count == 0
            || root.Children.Any(entry => Spelling.Suggest(entry.Key ?? "", OurKeys).Length > 0);
        Refuse(root.File, ours ? null : $"JSON or YAML with the keys {CellText.List(root.Children.Select(entry => entry.Key ?? ""))}");
    }

    private static string? Zipped(ReadOnlySpan<byte> bytes) =>
        bytes.IndexOf("application/vnd.oasis.opendocument"u8) >= 0 ? "an OpenDocument file"
        : bytes.IndexOf("word/document"u8) >= 0 ? "a Word document"
        : bytes.IndexOf("visio/document"u8) >= 0 ? "a Visio drawing"
        : bytes.IndexOf(".kml"u8) >= 0 ? "KMZ"
        : bytes.IndexOf("[Content_Types]"u8) < 0 && bytes.IndexOf("xl/"u8) < 0 && bytes.IndexOf("PK\u0005\u0006"u8) >= 0 ? "a zip archive"
        : null;

    private static string Message(string what) => $"this is {what}, a format that is not read. {Advice}";

    private static void Refuse(InputFile file, string? what)
    {
        if (what is not null)
        {
            throw file.Error(Message(what));
        }
    }

    [GeneratedRegex(@"^[ \t]*(?:strict\s+)?(?:di)?graph(?:[ \t]+(?:""[^""\n]*""|\w+))?\s*\{", RegexOptions.Multiline)]
    private static partial Regex Dot();

    [GeneratedRegex(@"^\*vertices[ \t]+[0-9]", RegexOptions.Multiline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Pajek();

    [GeneratedRegex(@"\A\s*<(?:!doctype html|html|table)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Html();
}
