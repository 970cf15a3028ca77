using RmssaTools.Formats.Documents;

namespace RmssaTools.Formats.Native;

/// <summary>The two keys that start each of our documents. A file written by hand may leave them out.</summary>
internal static class Header
{
    public const string Network = "rmssa-network";
    public const string Traffic = "rmssa-traffic";
    public const string Plan = "rmssa-plan";

    public static string[] Keys => ["format", "version", "description"];

    public static Map Over(string format, int version, Map body) => [("format", format), ("version", version), .. body];

    /// <summary>Null if the file states none.</summary>
    public static int? VersionOf(DocumentNode root) => root["version"]?.AsInteger();

    public static bool IsStated(DocumentNode root) => root["format"]?.Value?.StartsWith("rmssa", StringComparison.OrdinalIgnoreCase) == true;

    /// <summary>Checks the version first, since a newer file may differ in any way. Returns the stated format, or else the first.</summary>
    public static string Require(DocumentNode root, params string[] formats)
    {
        if (root.AsMap()["version"] is DocumentNode version)
        {
            FormatVersion.Require(version.AsNumber(), version.Origin);
        }

        return root["format"] is not DocumentNode stated ? formats[0]
            : formats.FirstOrDefault(format => format.Equals(stated.AsText().Trim(), StringComparison.OrdinalIgnoreCase))
                ?? throw stated.Error($"the format is '{stated.Value}', but {string.Join(" or ", formats)} is needed here.");
    }
}
