using System.Collections;
using System.Globalization;
using System.Text.RegularExpressions;
using RmssaTools.Formats.Files;

namespace RmssaTools.Formats.Documents;

/// <summary>Keys and values to write, in order. A value is text, a number, a Boolean, an enum, a sequence or another map; null is left out.</summary>
internal sealed class Map : List<(string Key, object? Value)>;

/// <summary>A record in a list that keeps to one line, whatever it nests.</summary>
internal sealed record OneLine(Map Map);

/// <summary>Writes JSON or YAML with one record to a line, which reads, searches and diffs well.</summary>
internal sealed partial class DocumentWriter(TextWriter writer, bool json)
{
    public static void Write(string path, OutputFormat format, Map document) =>
        AtomicFile.Write(path, writer => Write(writer, format, document));

    public static void Write(TextWriter writer, OutputFormat format, Map document)
    {
        new DocumentWriter(writer, format == OutputFormat.Json).Block(document, "", afterDash: format != OutputFormat.Json);
        writer.Write('\n');
    }

    public static string OneLineJson(Map map)
    {
        var text = new StringWriter(CultureInfo.InvariantCulture);
        new DocumentWriter(text, json: true).Inline(map);
        return text.ToString();
    }

    private static bool IsBlock(object? value) => value switch
    {
        Map map => map.Exists(entry => entry.Value is Map || IsBlock(entry.Value)),
        IEnumerable<object> items => items.Any(item => item is Map or OneLine),
        _ => false,
    };

    // Words and numbers that some YAML reader takes for anything but text are quoted.
    [GeneratedRegex(@"^(?!(?i:y|n|yes|no|on|off|true|false|null)\z)[A-Za-z][A-Za-z0-9_.-]*\z", RegexOptions.CultureInvariant)]
    private static partial Regex PlainYaml();

    [GeneratedRegex(@"[""\\\x00-\x1F\x7F-\x9F\u2028\u2029\uFEFF\uFFFE\uFFFF]")]
    private static partial Regex NeedsEscape();

    /// <param name="map">Written one entry to a line.</param>
    /// <param name="indent">Of the line on which the map starts.</param>
    /// <param name="afterDash">Whether the first YAML key goes on the current line.</param>
    private void Block(Map map, string indent, bool afterDash)
    {
        string inner = json ? indent + "  " : indent;
        string separator = json ? $"{{\n{inner}" : afterDash ? "" : $"\n{inner}";
        foreach ((string key, object? value) in map.Where(entry => entry.Value is not null))
        {
            writer.Write(separator);
            separator = json ? $",\n{inner}" : $"\n{inner}";
            bool block = value is Map || IsBlock(value);
            writer.Write(json ? $"\"{key}\": " : block ? $"{key}:" : $"{key}: ");
            if (value is Map nested)
            {
                Block(nested, json ? inner : inner + "  ", afterDash: false);
            }
            else if (block)
            {
                Items((IEnumerable)value!, inner);
            }
            else
            {
                Inline(value);
            }
        }

        writer.Write(json ? $"\n{indent}}}" : "");
    }

    private void Items(IEnumerable items, string indent)
    {
        string next = json ? $",\n{indent}  " : $"\n{indent}  - ";
        string separator = json ? $"[\n{indent}  " : next;
        foreach (object item in items)
        {
            writer.Write(separator);
            separator = next;
            if (item is Map map && IsBlock(map))
            {
                Block(map, indent + (json ? "  " : "    "), afterDash: true);
            }
            else
            {
                Inline(item);
            }
        }

        writer.Write(json ? $"\n{indent}]" : "");
    }

    private void Inline(object? value)
    {
        switch (value)
        {
            case string or Enum:
                string text = value.ToString()!;
                writer.Write(!json && PlainYaml().IsMatch(text) ? text : $"\"{NeedsEscape().Replace(text, Escape)}\"");
                break;
            case OneLine line:
                Inline(line.Map);
                break;
            case Map map:
                Joined("{ ", map.Where(entry => entry.Value is not null), " }", entry =>
                {
                    Inline(entry.Key);
                    writer.Write(": ");
                    Inline(entry.Value);
                });
                break;
            case IEnumerable items:
                Joined("[", items.Cast<object>(), "]", Inline);
                break;
            default:
                writer.Write(value is bool flag ? (flag ? "true" : "false") : Convert.ToString(value, CultureInfo.InvariantCulture) ?? "null");
                break;
        }

        static string Escape(Match match) => match.Value is "\"" or "\\" ? $"\\{match.Value}" : Invariant($"\\u{(int)match.Value[0]:X4}");
    }

    private void Joined<T>(string start, IEnumerable<T> items, string end, Action<T> write)
    {
        writer.Write(start);
        foreach ((int index, T item) in items.Index())
        {
            writer.Write(index == 0 ? "" : ", ");
            write(item);
        }

        writer.Write(end);
    }
}
