using System.Collections;
using System.Globalization;
using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Files;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Foreign;

/// <summary>
/// A sheet of GNPy's workbook, whose rows become what its JSON would hold. A column that stands twice is for the east and then for the west.
/// </summary>
internal sealed class GnpySheet(InputFile file, Table table, string errorId)
{
    private readonly TableReader reader = new(table, errorId);
    private readonly InputFile named = new(table.Label, [], file.Warnings);
    private readonly string[] keys = [.. table.Columns.Select(CellText.Key)];

    public IReadOnlyList<TableRow> Rows => reader.Rows;

    public static GnpySheet? Find(InputFile file, IEnumerable<Table> sheets, string errorId, params Field[] fields) =>
        TableReader.FirstWithHeader(sheets, fields) is Table table ? new(file, table, errorId) : null;

    /// <summary>A document that is made of rows.</summary>
    public static DocumentNode Document(InputFile file, Map content) => ToNode(file, 1, null, content);

    /// <summary>Whether each column that has a name starts with one of these.</summary>
    public bool HasOnly(params string[] headings) =>
        keys.All(key => key.Length == 0 || headings.Any(heading => key.StartsWith(CellText.Key(heading), StringComparison.Ordinal)));

    public string? Text(TableRow row, string heading, bool west = false) => Filled(row, heading, west)?.Text(row);

    public double? Number(TableRow row, string heading, bool west = false) => Filled(row, heading, west)?.Number(row);

    public string[] List(TableRow row, string heading) =>
        Text(row, heading)?.Split('|', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) ?? [];

    /// <summary>A part of a document whose errors name this sheet and row.</summary>
    public DocumentNode From(TableRow row, Map content) => ToNode(named, row.Number, null, content);

    public RmssaException Error(TableRow row, string cause) => reader.Error(row, cause);

    private static DocumentNode ToNode(InputFile file, int line, string? key, object? value) => value switch
    {
        null => new(file, line, key, NodeKind.Null, null, []),
        DocumentNode made => made.Under(key),
        Map map => new(file, line, key, NodeKind.Map, null, [.. map.Select(entry => ToNode(file, line, entry.Key, entry.Value))]),
        IEnumerable items and not string => new(file, line, key, NodeKind.List, null, [.. items.Cast<object>().Select(item => ToNode(file, line, null, item))]),
        _ => new(file, line, key, NodeKind.Scalar, Convert.ToString(value, CultureInfo.InvariantCulture), []),
    };

    private Column? Filled(TableRow row, string heading, bool west)
    {
        string wanted = CellText.Key(heading);
        int[] places = [.. Enumerable.Range(0, keys.Length).Where(place => keys[place].StartsWith(wanted, StringComparison.Ordinal)).Skip(west ? 1 : 0)];
        return places is [int first, ..] && reader[new(heading), first] is var column && column.Has(row) ? column : null;
    }
}
