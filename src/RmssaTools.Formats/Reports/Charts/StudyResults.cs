using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Reports;

/// <summary>
/// A study's runs or cells, arranged as in the paper: one colour for each solver, the number of requests along the axis,
/// and one panel for each combination of the other settings. Runs that differ in a setting are never averaged together.
/// </summary>
internal static class StudyResults
{
    /// <summary>What sets the instance, most suited to the axis first. The label has {0} for the value.</summary>
    private static readonly Setting[] InstanceSettings =
    [
        new(nameof(StudySettings.Count), "Requests", "{0} requests"),
        new(nameof(StudySettings.Traffic), "Traffic", "Traffic: {0}"),
        new(nameof(StudySettings.Granularity), "Granularity", "Granularity {0}"),
        new(nameof(StudySettings.Cores), "Cores", "{0} cores"),
        new(nameof(StudySettings.Fiber), "Fibre", "{0}"),
        new(nameof(StudySettings.OtherSettings), "Other settings", "{0}"),
        new(nameof(StudySettings.Network), "Network", "{0}"),
    ];

    private static readonly Setting[] AimsOfPlans =
    [
        new(nameof(Plan.Objective), "Objective", "Objective: {0}"),
        new(nameof(Plan.RegenerateAt), "Regenerator sites", "Regenerators at {0}"),
    ];

    private sealed record Setting(string Column, string Title, string Label);

    public static bool Fit(ResultColumns rows) =>
        AreCells(rows) || rows.HasAll(nameof(StudyRun.Algorithm), nameof(StudyRun.MaxSlotIndex), nameof(StudyRun.Seconds));

    public static Results Read(ResultColumns rows)
    {
        // Rows of plans have no settings but their names and what they were asked for.
        Setting[] settings = rows.HasAll(nameof(StudySettings.Network))
            ? InstanceSettings
            : [.. InstanceSettings, new(nameof(Plan.Name), "Traffic sets", "{0}"), .. AimsOfPlans.Where(Varies)];
        bool Varies(Setting setting) => rows.Rows.DistinctBy(rows[setting.Column].Text).Skip(1).Any();
        string Value(TableRow row, Setting setting) => setting.Column == nameof(Plan.Name) ? rows.SetFamily(row) : rows[setting.Column].Text(row);
        string Describe(TableRow row, IEnumerable<Setting> some) => string.Join(
            " · ", some.Reverse().Where(setting => Value(row, setting).Length > 0).Select(setting => setting.Label.Replace("{0}", Value(row, setting))));
        int Kinds(IEnumerable<Setting> some) => rows.Rows.DistinctBy(row => Describe(row, some)).Count();

        Setting[] varying = [.. settings.Where(setting => Kinds([setting]) > 1)];
        Setting axis = varying.FirstOrDefault(setting => Kinds(varying.Except([setting])) < Kinds(varying))
            ?? varying.FirstOrDefault() ?? settings.FirstOrDefault(setting => Value(rows.Rows[0], setting).Length > 0) ?? settings[0];
        Setting[] panels = [.. varying.Except([axis])];
        List<string> order = [.. rows.Rows.Select(row => Value(row, axis)).Distinct().OrderBy(value => NumberText.Parse(value).WithPoint ?? double.MaxValue)];
        Func<TableRow, string> solver = SolverNames(rows);
        ResultCell[] cells =
        [
            .. from row in rows.Rows
               group row by Describe(row, panels) into panel
               from cell in panel.GroupBy(row => (Category: Value(row, axis), Series: solver(row))).OrderBy(cell => order.IndexOf(cell.Key.Category))
               select new ResultCell(panel.Key, cell.Key.Category, cell.Key.Series, AreCells(rows) ? Cell(rows, [.. cell]) : Runs(rows, cell)),
        ];
        return new("study", "Study results", Describe(rows.Rows[0], settings.Except([axis, .. varying])), axis.Title, cells);
    }

    private static bool AreCells(ResultColumns rows) => rows.HasAll(nameof(StudyCell.Algorithm), nameof(StudyCell.Runs), nameof(StudyCell.MeanMaxSlotIndex));

    private static Func<TableRow, string> SolverNames(ResultColumns rows)
    {
        Column k = rows[nameof(StudySettings.K)];
        Column rule = rows[nameof(StudySettings.PathRule)];
        double? Limit(TableRow row) => rows.Figure(row, nameof(StudySettings.TimeLimitSeconds));
        bool rulesDiffer = rows.Rows.Where(rule.Has).DistinctBy(rule.Text).Count() > 1;
        bool limitsDiffer = rows.Rows.DistinctBy(Limit).Count() > 1;
        return row => rows[nameof(StudySettings.Algorithm)].RequiredText(row)
            + (rows[nameof(StudySettings.AsPublished)].Boolean(row) ? " as published" : "")
            + (k.Has(row) ? $", K = {k.Text(row)}" : "")
            + (rulesDiffer && rule.Has(row) ? $", {rule.Text(row)}" : "")
            + (limitsDiffer ? $", {ReportText.Number(Limit(row))} s" : "");
    }

    private static Outcome Runs(ResultColumns rows, IEnumerable<TableRow> runs)
    {
        Column status = rows[nameof(StudyRun.Status)];
        Column proven = rows[nameof(StudyRun.Proven)];
        bool Proven(TableRow row) => proven.Has(row) ? proven.Boolean(row) : status.Text(row) is nameof(PlanStatus.Optimal) or nameof(PlanStatus.Infeasible);
        return Outcome.Of([.. runs.Select(row => rows.Run(row, Proven(row), failed: status.Text(row) == StudyRun.FailedStatus))]);
    }

    private static Outcome Cell(ResultColumns rows, TableRow[] same)
    {
        TableRow row = same[^1];
        Column runs = rows[nameof(StudyCell.Runs)];
        Column algorithm = rows[nameof(StudyCell.Algorithm)];
        return same.Where(other => !runs.Has(other)).ToArray() is [var run, ..] ? throw runs.Error(run, "is empty. One report takes one kind of row")
            : same.Length > 1 ? throw algorithm.Error(row, Invariant($"has the settings of row {same[0].Number}, so a chart cannot tell them apart"))
            : new(
                runs.Integer(row),
                rows.Tally(row, nameof(StudyCell.Unproven)),
                rows.Tally(row, nameof(StudyCell.NoPlan)) + rows.Tally(row, nameof(StudyCell.Failed)),
                rows.Figure(row, nameof(StudyCell.MeanMaxSlotIndex)),
                rows.Figure(row, nameof(StudyCell.MeanLowerBound)))
            {
                MeanSeconds = rows.Figure(row, nameof(StudyCell.MeanSeconds)),
                MedianSeconds = rows.Figure(row, nameof(StudyCell.MedianSeconds)),
                MaxSeconds = rows.Figure(row, nameof(StudyCell.MaxSeconds)),
            };
    }
}
