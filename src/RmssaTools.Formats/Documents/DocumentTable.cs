using RmssaTools.Formats.Files;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Documents;

/// <summary>Shows a document's records as a table, so that they follow the same rules as rows.</summary>
internal static class DocumentTable
{
    /// <summary>The list under a key in one of our own formats, in which an unknown key is an error.</summary>
    public static Table Strict(DocumentNode parent, string key, params Field[] known) => Of(parent.File, key, parent[key]?.AsList() ?? [], known);

    /// <param name="file">For errors.</param>
    /// <param name="what">Such as "links", for errors.</param>
    /// <param name="records">Maps.</param>
    /// <param name="known">Every key must be one of these. Null allows any, and skips nested values other than plain lists.</param>
    /// <param name="lists">Keeps all nested values although any key is allowed.</param>
    public static Table Of(InputFile file, string what, IReadOnlyList<DocumentNode> records, Field[]? known = null, bool lists = false)
    {
        // In a minified file, the line says nothing.
        bool oneLine = records.Count > 1 && records[0].Line == records[^1].Line;
        var columns = new OrderedDictionary<string, int>();
        var rows = new TableRow[records.Count];
        long size = 0;
        for (int index = 0; index < rows.Length; index++)
        {
            IReadOnlyList<DocumentNode> entries = records[index].AsMap().Children;
            object?[] cells = new object?[Math.Max(columns.Count, entries.Count)];
            file.RequireAtMost(size += cells.Length, 2 * Limits.FileValues, "table cells");
            for (int at = 0; at < entries.Count; at++)
            {
                DocumentNode entry = entries[at];
                if (!columns.TryGetValue(entry.Key!, out int column))
                {
                    RequireKnown(entry, known);
                    file.RequireAtMost(columns.Count + 1, Limits.FileColumns, $"different keys in {what}");
                    columns[entry.Key!] = column = columns.Count;
                    Array.Resize(ref cells, Math.Max(cells.Length, columns.Count));
                }

                cells[column] ??= (object?)entry.Value ?? (known is not null ? Nested(entry) : lists || IsListOfValues(entry) ? ListOrMark(entry) : null);
            }

            rows[index] = new(oneLine ? index + 1 : records[index].Line, cells);
        }

        return For(file, what, [.. columns.Keys], rows) with { RowLabel = oneLine ? $"{records[0].Origin}, {what} item" : $"{file.Name}, line" };
    }

    /// <summary>A table of values that a program wrote, whose rows are numbered by line.</summary>
    public static Table For(InputFile file, string what, IReadOnlyList<string> columns, IReadOnlyList<TableRow> rows) => new(columns, rows, file.Warnings)
    {
        Label = $"{file.Name}, {what}",
        RowLabel = $"{file.Name}, line",
        Verbatim = true,
        PointIsDecimal = true,
        LikelyDecimalMark = '.',
    };

    private static bool IsListOfValues(DocumentNode entry) =>
        entry is { Kind: NodeKind.List, Children.Count: > 0 } && entry.Children.All(item => item.Kind == NodeKind.Scalar);

    private static string[]? Nested(DocumentNode entry) =>
        entry.Kind == NodeKind.Null ? null : [.. entry.Kind == NodeKind.List ? entry.Children.Select(item => item.AsText()) : [entry.AsText()]];

    // What is deeper than a list of values is never read, but must show in the warning about unread columns.
    private static object? ListOrMark(DocumentNode entry) =>
        entry.Kind != NodeKind.Map && entry.Children.All(item => item.Value is not null) ? Nested(entry) : "{...}";

    private static void RequireKnown(DocumentNode entry, Field[]? known)
    {
        if (known is not null && known.All(field => field.Match(entry.Key!) is null))
        {
            throw entry.UnknownKey([.. known.Select(field => field.Key)]);
        }
    }
}
