using System.Text.RegularExpressions;
using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Files;
using RmssaTools.Formats.Foreign;
using RmssaTools.Formats.Native;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Importing;

/// <summary>Tells a file's format from its content, and opens it with that format's reader.</summary>
internal static partial class FileFormats
{
    // Every format shows itself well within this many characters.
    private const int Head = 1 << 16;

    /// <param name="file">To read.</param>
    /// <param name="format">As -Format spells it; null tells it from the content.</param>
    /// <param name="sheet">Of a workbook; null takes the first that fits.</param>
    public static IFileContent Open(InputFile file, string? format, string? sheet) => format?.ToLowerInvariant() switch
    {
        null or "auto" => Detect(file, sheet),
        "yaml" => FromDocument(YamlParser.Parse(file)),
        "json" => FromDocument(JsonParser.Parse(file)),
        "csv" => new TableContent(file, [CsvText.Read(file)]),
        "excel" => FromWorkbook(file, sheet),
        "edgelist" => new EdgeList(file),
        "sndlib" => IsXml(file) ? Sndlib.FromXml(XmlParser.Parse(file)) : SndlibNative.Read(file),
        "gml" => new Gml(GmlParser.Parse(file)),
        "graphml" => new GraphML(XmlParser.Parse(file)),
        "nodelink" => new NodeLink(DocumentReader.Read(file)),
        "geojson" => new GeoJson(JsonParser.Parse(file)),
        "gnpy" => new Gnpy(DocumentReader.Read(file)),
        "net2plan" => new Net2Plan(XmlParser.Parse(file)),
        _ => throw new RmssaException(ErrorIds.InvalidOption, $"'{format}' is not a known format."),
    };

    /// <summary>Whether a text file is JSON or YAML.</summary>
    public static bool IsDocument(InputFile file) =>
        YamlKey().IsMatch(HeadOf(file))
        || (file.Extension is ".yaml" or ".yml" or ".json" ? HeadOf(file).ContainsAny(':', '[', '{') : DocumentReader.LooksLikeJson(file));

    private static IFileContent Detect(InputFile file, string? sheet)
    {
        OtherFormats.RefuseBinary(file);
        if (Workbook.IsWorkbook(file.Bytes))
        {
            return FromWorkbook(file, sheet);
        }

        OtherFormats.RefuseText(file, HeadOf(file));
        if (IsXml(file))
        {
            return FromXml(XmlParser.Parse(file));
        }

        return SndlibStart().IsMatch(HeadOf(file)) ? SndlibNative.Read(file)
            : GmlStart().IsMatch(HeadOf(file)) ? new Gml(GmlParser.Parse(file))
            : IsDocument(file) ? FromDocument(DocumentReader.Read(file))
            : FromText(file);
    }

    private static ReadOnlySpan<char> HeadOf(InputFile file) => file.Text.AsSpan(0, Math.Min(Head, file.Text.Length));

    private static bool IsXml(InputFile file) =>
        XmlStart().IsMatch(HeadOf(file)) || (file.Extension == ".xml" && HeadOf(file).TrimStart().StartsWith('<'));

    private static IFileContent FromXml(DocumentNode root) => root.Key switch
    {
        "graphml" => new GraphML(root),
        "network" => root["networkStructure"] is null && root["demands"] is null ? new Net2Plan(root) : Sndlib.FromXml(root),
        _ => throw OtherFormats.Xml(root),
    };

    private static IFileContent FromDocument(DocumentNode root)
    {
        if (Header.IsStated(root))
        {
            return new NativeContent(root);
        }

        OtherFormats.RefuseDocument(root);
        IFileContent? foreign = GeoJson.Fits(root) ? new GeoJson(root) : Gnpy.Fits(root) ? new Gnpy(root) : NodeLink.Fits(root) ? new NodeLink(root) : null;
        if (foreign is null)
        {
            OtherFormats.RefuseUnknown(root);
        }

        return foreign ?? new NativeContent(root);
    }

    private static IFileContent FromWorkbook(InputFile file, string? sheet)
    {
        List<Table> sheets = Workbook.Read(file, sheet);
        return GnpyWorkbook.From(file, sheets) ?? (IFileContent)new TableContent(file, sheets);
    }

    private static IFileContent FromText(InputFile file)
    {
        Table table = CsvText.Read(file);
        return TableReader.WithHeader(table, Field.Source, Field.Target) is null ? new EdgeList(file, table) : new TableContent(file, [table]);
    }

    [GeneratedRegex(@"\A\s*<(?:[?!]|(?:\w+:)?(?:graphml|network|kml|gexf|mxfile|svg)\b)")]
    private static partial Regex XmlStart();

    [GeneratedRegex(@"\A\s*\?SNDlib|^NODES[ \t]*\([ \t\r]*$", RegexOptions.Multiline)]
    private static partial Regex SndlibStart();

    [GeneratedRegex(@"^[ \t]*graph\s*\[", RegexOptions.Multiline)]
    private static partial Regex GmlStart();

    // A title above a table may read "Network: Europe", so only keys that open a list or a map count.
    [GeneratedRegex(
        @"^(?:format:[ \t]*[""']?rmssa|(?i:links|requests|sets|nodes):[ \t]*(?:[\[{#&]|\r?\n\s*[-#]))",
        RegexOptions.Multiline | RegexOptions.CultureInvariant)]
    private static partial Regex YamlKey();
}
