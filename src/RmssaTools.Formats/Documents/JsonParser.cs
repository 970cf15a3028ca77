using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using RmssaTools.Formats.Files;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Documents;

/// <summary>JSON, with comments, trailing commas, and the NaN and Infinity that Python writes.</summary>
internal static partial class JsonParser
{
    // Keys and node names are shorter.
    private const int LongestSharedText = 64;

    public static DocumentNode Parse(InputFile file) => Parse(file, file.Text);

    public static DocumentNode Parse(InputFile file, string text)
    {
        // As text, NaN and Infinity are an error only where a number is needed.
        if (text.Contains("NaN", StringComparison.Ordinal) || text.Contains("Infinity", StringComparison.Ordinal))
        {
            text = TextOrNonNumber().Replace(text, found => found.Value[0] is '"' or '/' ? found.Value : $"\"{found.Value}\"");
        }

        byte[] bytes = Encoding.UTF8.GetBytes(text);

        // Counting commas refuses a huge list long before building it would.
        file.RequireAtMost(bytes.AsSpan().Count((byte)','), Limits.FileValues, "values");
        var options = new JsonReaderOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, MaxDepth = Limits.FileDepth + 1 };
        var reader = new Utf8JsonReader(bytes, options);
        var builder = new DocumentBuilder(file, uniqueKeys: true);
        int line = 1;
        int counted = 0;
        string? key = null;
        try
        {
            while (reader.Read())
            {
                line += bytes.AsSpan(counted, (int)reader.TokenStartIndex - counted).Count((byte)'\n');
                counted = (int)reader.TokenStartIndex;
                switch (reader.TokenType)
                {
                    case JsonTokenType.PropertyName:
                        key = Text(ref reader, builder);
                        continue;
                    case JsonTokenType.StartObject or JsonTokenType.StartArray:
                        builder.Open(line, key, reader.TokenType == JsonTokenType.StartObject ? NodeKind.Map : NodeKind.List);
                        break;
                    case JsonTokenType.EndObject or JsonTokenType.EndArray:
                        builder.Close();
                        break;
                    case JsonTokenType.String or JsonTokenType.Null:
                        builder.Scalar(line, key, reader.TokenType == JsonTokenType.Null ? null : Text(ref reader, builder));
                        break;
                    default:
                        builder.Scalar(line, key, CellText.WithoutZeroFraction(Encoding.UTF8.GetString(reader.ValueSpan)));
                        break;
                }

                key = null;
            }
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException)
        {
            // The reader's own position counts from 0.
            throw file.Error((int?)(fault as JsonException)?.LineNumber + 1 ?? line, $"this is not valid JSON. {fault.Message.Split(" LineNumber:")[0]}");
        }

        return builder.Root;
    }

    [GeneratedRegex(
        """ "(?:[^"\\]|\\.)*" | //.* | /\*[\s\S]*?\*/ | \bNaN\b | -?\bInfinity\b """, RegexOptions.IgnorePatternWhitespace | RegexOptions.NonBacktracking)]
    private static partial Regex TextOrNonNumber();

    private static string Text(ref Utf8JsonReader reader, DocumentBuilder builder)
    {
        Span<char> buffer = stackalloc char[LongestSharedText];
        return reader.ValueSpan.Length <= buffer.Length ? builder.Shared(buffer[..reader.CopyString(buffer)]) : reader.GetString()!;
    }
}
