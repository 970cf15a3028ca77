using RmssaTools.Formats.Files;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace RmssaTools.Formats.Documents;

/// <summary>YAML as plain data: tags are ignored, and every scalar keeps its spelling, so that a node named NO or 010 stays so.</summary>
internal sealed class YamlParser(InputFile file, YamlRows? rows)
{
    private readonly DocumentBuilder builder = new(file, uniqueKeys: true);
    private readonly Dictionary<AnchorName, (DocumentNode Node, long Size)> anchors = [];
    private readonly Stack<(AnchorName Anchor, long CountBefore)> open = [];
    private long aliased;
    private string? key;
    private int line = 1;

    public static DocumentNode Parse(InputFile file)
    {
        var rows = new YamlRows(file.Text);
        DocumentNode root = new YamlParser(file, rows).Parse();
        return rows.AllExpanded ? root : new YamlParser(file, null).Parse();
    }

    private DocumentNode Parse()
    {
        var parser = new Parser(new StringReader(rows?.Shortened ?? file.Text));
        while (Next(parser) is ParsingEvent next)
        {
            line = (int)next.Start.Line;
            if (key is null && builder.InMap && next is not MappingEnd)
            {
                key = next is Scalar name ? builder.Shared(name.Value) : throw file.Error(line, "a key must be plain text.");
            }
            else
            {
                Take(next);
                key = null;
            }
        }

        return builder.Root;
    }

    private ParsingEvent? Next(Parser parser)
    {
        try
        {
            return parser.MoveNext() ? parser.Current : null;
        }
        catch (Exception fault) when (fault is YamlException or InvalidOperationException or ArgumentException or FormatException or OverflowException)
        {
            throw file.Error((int?)(fault as YamlException)?.Start.Line ?? line, $"this is not valid YAML. {fault.Message}");
        }
    }

    private void Take(ParsingEvent next)
    {
        switch (next)
        {
            case Scalar { Style: ScalarStyle.Plain } item when !builder.InMap && rows?.TryExpand(item.Value, line, builder) == true:
                break;
            case Scalar scalar:
                bool isNull = scalar.Style == ScalarStyle.Plain && scalar.Value is "" or "~" or "null" or "Null" or "NULL";
                Remember(scalar.Anchor, builder.Scalar(line, key, isNull ? null : builder.Shared(scalar.Value)), 1);
                break;
            case NodeEvent start:
                open.Push((start.Anchor, builder.Count));
                builder.Open(line, key, start is MappingStart ? NodeKind.Map : NodeKind.List);
                break;
            case MappingEnd or SequenceEnd:
                (AnchorName anchor, long before) = open.Pop();
                Remember(anchor, builder.Close(), builder.Count - before);
                break;
            case AnchorAlias alias:
                (DocumentNode node, long size) = anchors.TryGetValue(alias.Value, out var known)
                    ? known
                    : throw file.Error(line, $"the alias *{alias.Value} has no anchor before it.");
                file.RequireAtMost(aliased += size, Limits.AliasValues, "values that come from aliases");
                builder.Add(node.Under(key), size);
                break;
        }
    }

    private void Remember(AnchorName anchor, DocumentNode node, long size)
    {
        if (!anchor.IsEmpty)
        {
            anchors[anchor] = (node, size);
        }
    }
}
