using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Importing;

/// <summary>A workbook's sheet of sites with coordinates. It may have both ids and names, of which the links use one.</summary>
internal static class NodeSheet
{
    private static readonly Field Key = new(
        NodeRows.Name.Name, "node nodename site sitename", "city id | nodeid siteid code sitecode nodecode clli locationname location label pop");

    public static bool Fits(Table table) => TableReader.WithHeader(table, Key, NodeRows.Longitude, NodeRows.Latitude) is not null;

    /// <summary>Named by the column that holds most of the links' ends. The next such column gives their aliases.</summary>
    public static List<DraftNode> Read(Table table, IEnumerable<string> ends)
    {
        table = TableReader.WithHeader(table, Key, NodeRows.Longitude, NodeRows.Latitude) ?? table;
        var used = new NodeNames([.. ends]);
        int[] columns = [.. Enumerable.Range(0, table.Columns.Count).Where(at => Key.Match(table.Columns[at]) is not null)
            .OrderByDescending(at => table.Rows.Select(row => NodeSpellings.Find(used, CellText.Of(row[at]))).OfType<string>().Distinct().Count())
            .ThenBy(at => Key.Match(table.Columns[at])?.Rank)];
        var reader = new TableReader(table, ErrorIds.InvalidNetwork, Key, NodeRows.Longitude, NodeRows.Latitude);
        Column name = reader[Key, columns[0]];
        Column alias = reader[Key, columns[Math.Min(1, columns.Length - 1)]];
        Func<string, string> repair = NodeSpellings.WholeNumberRepair(reader.Rows.Select(name.Text));
        List<DraftNode> nodes = NodeRows.Read(reader, (row, _) => new(repair(name.RequiredText(row)), table.Origin(row)) { Alias = alias.Text(row) });
        reader.ReportUnread();
        return nodes;
    }
}
