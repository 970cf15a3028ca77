using System.Text;
using System.Xml;
using RmssaTools.Formats.Files;

namespace RmssaTools.Formats.Documents;

/// <summary>XML, in which attributes and child elements are both entries, under their local names.</summary>
internal static class XmlParser
{
    public static DocumentNode Parse(InputFile file)
    {
        // A DOCTYPE is skipped unread, so no entity is ever fetched or expanded, and a reference to one is an error.
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null };
        var builder = new DocumentBuilder(file, uniqueKeys: false);

        // Text may stand before an element's children, as in yEd's labels.
        Stack<StringBuilder?> texts = new([null]);
        try
        {
            using var reader = XmlReader.Create(new StringReader(file.Text.TrimStart()), settings);
            while (reader.Read())
            {
                if (reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
                {
                    texts.Push((texts.Pop() ?? new()).Append(reader.Value));
                }
                else if (reader.NodeType == XmlNodeType.EndElement || (reader.NodeType == XmlNodeType.Element && OpenElement(reader, builder, texts)))
                {
                    builder.Close(texts.Pop()?.ToString().Trim() ?? "");
                }
            }
        }
        catch (XmlException fault)
        {
            throw file.Error(Math.Max(1, fault.LineNumber), $"this is not valid XML, or it relies on entities, which are not read. {fault.Message}");
        }

        return builder.Root;
    }

    /// <summary>Returns whether the element is empty, and so ends here.</summary>
    private static bool OpenElement(XmlReader reader, DocumentBuilder builder, Stack<StringBuilder?> texts)
    {
        int line = ((IXmlLineInfo)reader).LineNumber;
        bool empty = reader.IsEmptyElement;
        texts.Push(null);
        builder.Open(line, reader.LocalName, NodeKind.Map);
        while (reader.MoveToNextAttribute())
        {
            builder.Scalar(line, reader.LocalName, reader.Value);
        }

        return empty;
    }
}
