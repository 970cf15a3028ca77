using System.Text;
using System.Text.RegularExpressions;

namespace RmssaTools.Formats.Documents;

/// <summary>
/// A short cut for the bulk of a large YAML file: runs of simple lines such as "- { id: "7", gbps: 400 }", which the library
/// reads several times slower. It sees one marker in place of each run, and decides from the context whether that is a list item.
/// </summary>
internal sealed partial class YamlRows
{
    private const string Marker = "\uE000";

    // Only what means the same to every YAML reader: no escapes, no empty or null values, no spaces outside quotes.
    private const string Scalar = """(?>"[^"\\\p{Cc}\u2028\u2029\uFEFF]*"|(?!null|Null|NULL)-?[A-Za-z0-9][A-Za-z0-9_.+-]*)""";
    private const string Entry = $@"(?>[A-Za-z]+: (?:{Scalar}|\[(?:{Scalar}(?>, {Scalar})*)?\]))";

    private readonly string text;
    private readonly Queue<Range> runs = [];

    public YamlRows(string text)
    {
        this.text = Shortened = text;
        if (text.Contains(Marker, StringComparison.Ordinal))
        {
            return;
        }

        var shortened = new StringBuilder();
        List<Range> found = [];
        (int copied, int runIndent) = (0, -1);
        foreach (ValueMatch row in Row().EnumerateMatches(text))
        {
            int indent = text.IndexOf('-', row.Index) - row.Index;
            if (row.Index > copied || indent != runIndent)
            {
                shortened.Append(text, copied, row.Index - copied).Append(' ', indent).Append("- " + Marker);
                found.Add(row.Index..);
            }

            // Every line keeps its number.
            shortened.Append('\n');
            copied = row.Index + row.Length;
            runIndent = indent;
            found[^1] = found[^1].Start..copied;
        }

        runs = new(found);
        Shortened = shortened.Append(text, copied, text.Length - copied).ToString();
    }

    public string Shortened { get; }

    /// <summary>False at the end if a run was not a list after all, as inside a block of text.</summary>
    public bool AllExpanded => runs.Count == 0;

    /// <summary>Adds the next run's rows to the open list if <paramref name="item"/> is its marker.</summary>
    public bool TryExpand(string item, int line, DocumentBuilder builder)
    {
        if (item != Marker || !runs.TryDequeue(out Range run))
        {
            return false;
        }

        foreach (ReadOnlySpan<char> row in text.AsSpan(run).TrimEnd().EnumerateLines())
        {
            AddRow(row[row.IndexOf('{')..], line++, builder);
        }

        return true;
    }

    private static void AddRow(ReadOnlySpan<char> rest, int line, DocumentBuilder builder)
    {
        for (string? key = null; !rest.IsEmpty;)
        {
            int length = 1;
            switch (rest[0])
            {
                case ' ' or ',' or ':':
                    break;
                case '{' or '[':
                    builder.Open(line, key, rest[0] == '{' ? NodeKind.Map : NodeKind.List);
                    key = null;
                    break;
                case '}' or ']':
                    builder.Close();
                    break;
                default:
                    length = rest[0] == '"' ? rest[1..].IndexOf('"') + 2 : rest.IndexOfAny(" ,:]");
                    string word = builder.Shared(rest[..length].Trim('"'));
                    bool isKey = rest[length] == ':';
                    if (!isKey)
                    {
                        builder.Scalar(line, key, word);
                    }

                    key = isKey ? word : null;
                    break;
            }

            rest = rest[length..];
        }
    }

    [GeneratedRegex($$"""^ *- \{ {{Entry}}(?>, {{Entry}})* \}\r?\n""", RegexOptions.Multiline)]
    private static partial Regex Row();
}
