using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Reports;

/// <summary>Compare-KPathModel rows: one panel for each family of traffic sets, with the models along the axis.</summary>
internal static class KPathResults
{
    private const string NodeType = "Node-type";

    // More families than this, each of one set, are sets with names of their own; they are averaged in one panel.
    private const int MostLoneSets = 3;

    public static bool Fit(ResultColumns rows) =>
        rows.HasAll(nameof(KPathComparison.Model), nameof(KPathComparison.MaxSlotIndex), nameof(KPathComparison.Seconds));

    public static Results Read(ResultColumns rows)
    {
        int? K(TableRow row)
        {
            Column model = rows[nameof(KPathComparison.Model)];
            return !model.Has(row) ? throw model.Error(row, "is empty. One report takes one kind of row")
                : model.Choice<RoutingModel>(row) == RoutingModel.Node ? null
                : rows[nameof(KPathComparison.K)].Integer(row);
        }

        int families = rows.Rows.Select(rows.SetFamily).Distinct().Count();
        bool pooled = families > MostLoneSets && rows.Rows.CountBy(row => (rows.SetFamily(row), K(row))).All(cell => cell.Value == 1);
        ResultCell[] cells =
        [
            .. from row in rows.Rows
               group row by pooled ? $"All {ReportText.Count(families, "set")}" : rows.SetFamily(row) into panel
               from model in panel.GroupBy(K).OrderBy(model => model.Key ?? int.MaxValue)
               let runs = model.Select(row => rows.Run(row, rows[nameof(KPathComparison.Solved)].Boolean(row)))
               select new ResultCell(panel.Key, model.Key is int k ? Invariant($"K = {k}") : NodeType, "", Outcome.Of([.. runs])),
        ];
        return new("k-path-comparison", "K-path models against the node-type model", "", "Model", cells) { Finding = WhichKIsEnough };
    }

    private static string WhichKIsEnough(IReadOnlyList<ResultCell> cells)
    {
        ResultCell[] compared = [.. cells.Where(cell => cell.Category != NodeType && cell.Outcome is { ExcessSlots: not null, NoPlan: 0 })];
        return compared.MinBy(cell => cell.Outcome.ExcessSlots) switch
        {
            null => "",
            { Outcome.ExcessSlots: <= 0 } enough => $"{enough.Category} is the smallest K here whose plans are as good as the node-type model's.",
            var best => Invariant(
                $"No K here matches the node-type model. {best.Category} comes nearest, with a mean excess of {best.Outcome.ExcessSlots:0.##} slots."),
        };
    }
}
