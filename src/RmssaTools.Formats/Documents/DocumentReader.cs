using System.Text.RegularExpressions;
using RmssaTools.Formats.Files;

namespace RmssaTools.Formats.Documents;

/// <summary>Reads a file that is either JSON or YAML.</summary>
internal static partial class DocumentReader
{
    public static DocumentNode Read(string path, Action<string> warn) => Read(InputFile.Open(path, warn));

    public static DocumentNode Read(InputFile file) => LooksLikeJson(file) ? JsonParser.Parse(file) : YamlParser.Parse(file);

    public static bool LooksLikeJson(InputFile file) => file.Extension switch
    {
        // YAML may start with a brace too, but seldom quotes its keys.
        ".yaml" or ".yml" => QuotedKey().IsMatch(file.Text),
        ".json" => file.Text.AsSpan().TrimStart()[0] is not ('#' or '-' or '%' or (>= 'a' and <= 'z')),
        _ => JsonStart().IsMatch(file.Text),
    };

    [GeneratedRegex("""\A\s*(?:(?://.*|/\*(?>[\s\S]*?\*/))\s*)?(?:\{\s*["}/]|\[\s*[\[\]{])""")]
    private static partial Regex JsonStart();

    [GeneratedRegex("""\A[\s\[]*\{\s*["]""")]
    private static partial Regex QuotedKey();
}
