using System.Net;
using RmssaTools.Formats.Files;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Documents;

/// <summary>The Graph Modelling Language (Himsolt, 1997): keys, each followed by a number, a quoted string or a list in brackets.</summary>
internal sealed class GmlParser(InputFile file)
{
    private readonly string text = file.Text;
    private int position;
    private int line = 1;

    public static DocumentNode Parse(InputFile file) => new GmlParser(file).Parse();

    private DocumentNode Parse()
    {
        var builder = new DocumentBuilder(file, uniqueKeys: false);
        builder.Open(line, null, NodeKind.Map);
        while (Next() is string key)
        {
            if (key == "]" && builder.Depth > 1)
            {
                builder.Close();
                continue;
            }

            int start = char.IsLetter(key[0]) || key[0] == '_' ? line : throw file.Error(line, $"a GML key is expected, not {CellText.Quote(key)}.");
            switch (Next())
            {
                case null or "]":
                    throw file.Error(start, $"the key {CellText.Quote(key)} has no value.");
                case "[":
                    builder.Open(start, key, NodeKind.Map);
                    break;
                case string value:
                    // Strings spell accents and quotes as HTML entities.
                    builder.Scalar(start, key, value[0] == '"' ? WebUtility.HtmlDecode(value[1..^1]) : value);
                    break;
            }
        }

        return builder.Depth == 1 ? builder.Close() : throw file.Error(line, "the file ends before a '[' is closed.");
    }

    private string? Next()
    {
        for (bool comment = false; position < text.Length && (comment || text[position] == '#' || char.IsWhiteSpace(text[position])); position++)
        {
            comment = (comment || text[position] == '#') && text[position] is not ('\n' or '\r');
            line += text[position] == '\n' ? 1 : 0;
        }

        if (position == text.Length)
        {
            return null;
        }

        int start = position++;
        if (text[start] == '"')
        {
            position = text.IndexOf('"', position) is int end and >= 0 ? end + 1 : throw file.Error(line, "a quote is not closed.");
            line += text.AsSpan(start, position - start).Count('\n');
        }
        else if (text[start] is not ('[' or ']'))
        {
            while (position < text.Length && !char.IsWhiteSpace(text[position]) && text[position] is not ('[' or ']' or '"'))
            {
                position++;
            }
        }

        return text[start..position];
    }
}
