namespace RmssaTools.Formats.Tables;

/// <summary>A column that gives the unit of each row's rate or length, as exports of inventories have it.</summary>
internal sealed record UnitColumn(int Index, Units Units)
{
    /// <summary>Named "Unit", perhaps with the quantity's name, and holding only that quantity's units. Null if there is none.</summary>
    public static UnitColumn? Find(Table table, Field field) => field.Name is not (nameof(Field.Gbps) or nameof(Field.LengthKm)) ? null : table.Columns.Index()
        .Where(column => IsFor(CellText.Key(column.Item), field))
        .Select(column => new UnitColumn(column.Index, field.Units))
        .FirstOrDefault(column => table.Rows.Any(row => column.Factor(row) is not null)
            && table.Rows.All(row => column.Factor(row) is not null || CellText.IsBlank(row[column.Index])));

    public double? Factor(TableRow row) => Units.Factor(CellText.Of(row[Index]));

    private static bool IsFor(string key, Field field) =>
        Array.Find(["unit", "units", "uom"], word => key.EndsWith(word, StringComparison.Ordinal)) is string ending
        && (key == ending || field.Match(key[..^ending.Length]) is not null);
}
