using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Importing;

/// <summary>Rows of nodes, with coordinates where they have them.</summary>
internal static class NodeRows
{
    public static Field Name { get; } = new(nameof(Name), "node nodename site sitename", "city id");

    public static Field Longitude { get; } = new(nameof(Longitude), "lon lng long xcoord");

    public static Field Latitude { get; } = new(nameof(Latitude), "lat ycoord");

    /// <summary>Python writes a missing number as NaN.</summary>
    public static bool IsKnown(Column number, TableRow row) => number.Has(row) && !number.Text(row).Equals("NaN", StringComparison.OrdinalIgnoreCase);

    /// <summary>Nodes that links refer to by name.</summary>
    public static List<DraftNode> Named(Table table)
    {
        var reader = new TableReader(table, ErrorIds.InvalidNetwork, Name);
        Column name = reader[Name];
        return Read(reader, (row, _) => new(name.RequiredText(row), table.Origin(row)));
    }

    /// <summary>Nodes that links refer to by id, or by position from 0 if they have none.</summary>
    public static List<DraftNode> Labelled(Table table)
    {
        var reader = new TableReader(table, ErrorIds.InvalidNetwork);
        Column id = reader[new("Id")];
        Column label = reader[new("Label", "name", "nodelabel")];
        return Read(reader, (row, index) => new(id.Exists ? id.RequiredText(row) : Invariant($"{index}"), table.Origin(row), label.Text(row)));
    }

    public static List<DraftNode> Read(TableReader reader, Func<TableRow, int, DraftNode> identify)
    {
        (Column longitude, Column latitude) = (reader[Longitude], reader[Latitude]);
        Limits.Require(reader.Rows.Count, Limits.Nodes, "nodes");
        return [.. reader.Rows.Select((row, index) => identify(row, index) with
        {
            Longitude = IsKnown(longitude, row) ? longitude.Number(row) : null,
            Latitude = IsKnown(latitude, row) ? latitude.Number(row) : null,
        })];
    }
}
