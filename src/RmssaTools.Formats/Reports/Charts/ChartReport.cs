using RmssaTools.Formats.Tables;
using static RmssaTools.Formats.Reports.ReportText;

namespace RmssaTools.Formats.Reports;

/// <summary>The page for study rows or a k-path comparison: plain SVG, with each panel's figures in a table under it.</summary>
internal sealed class ChartReport
{
    private readonly Results results;
    private readonly List<string> series;
    private readonly ChartMarks marks;

    // Shared by all panels, so that they compare at a glance.
    private readonly Axis slots;
    private readonly Axis time;

    public ChartReport(Table table)
    {
        var rows = new ResultColumns(table);
        results = rows.Rows.Count > 0 && KPathResults.Fit(rows) ? KPathResults.Read(rows)
            : rows.Rows.Count > 0 && StudyResults.Fit(rows) ? StudyResults.Read(rows)
            : throw new RmssaException(
                ErrorIds.InvalidOption,
                "A report takes plans, or the rows of Compare-KPathModel, Invoke-RmssaStudy or Measure-RmssaStudy. "
                    + $"This input has the columns {string.Join(", ", table.Columns.Select(CellText.Quote))}.");
        series = [.. results.Cells.Select(cell => cell.Series).Distinct()];
        marks = new(series);
        Outcome[] outcomes = [.. results.Cells.Select(cell => cell.Outcome)];
        slots = Axis.Linear(outcomes.Select(outcome => outcome.MaxSlotIndex));
        time = Axis.Time(outcomes
            .SelectMany(outcome => outcome.Seconds.Concat(new[] { outcome.MeanSeconds, outcome.MedianSeconds, outcome.MaxSeconds }.OfType<double>())));
    }

    public string Name => results.Name;

    public string Render()
    {
        string runs = Count(results.Cells.Sum(cell => cell.Outcome.Runs), "run");
        IEnumerable<Markup> panels = results.Cells.GroupBy(cell => cell.Panel).Select(panel => Panel(panel.Key, [.. panel]));
        return ReportPage.Render(results.Title, $"<p>{results.Settings}{(results.Settings.Length > 0 ? " · " : "")}{runs}</p>", $"{panels}", "charts.css");
    }

    private Markup Panel(string name, ResultCell[] cells)
    {
        Markup Chart(string title, string note, Axis axis, Func<ChartFrame, IEnumerable<Markup>> draw)
        {
            var frame = new ChartFrame(cells, series, axis);
            return frame.Draw(title, note, results.CategoryTitle, draw(frame));
        }

        // A line would suggest a trend between names that have no order.
        bool numeric = cells.All(cell => cell.Category.All(char.IsAsciiDigit));
        bool compared = cells.Any(cell => cell.Outcome.ExcessSlots is not null);
        Markup[] charts =
        [
            Chart("Mean highest slot", "the line is the lower bound", slots, frame => marks.Bars(frame, mean => mean.MaxSlotIndex, mean => mean.LowerBound)),
            compared
                ? Chart(
                    "Mean excess slots",
                    "over the node-type plan",
                    Axis.Linear(cells.Select(cell => cell.Outcome.ExcessSlots)),
                    frame => marks.Bars(frame, mean => mean.ExcessSlots, _ => null))
                : Chart("Mean time", "logarithmic", time, frame => marks.MeanTimes(frame, joined: numeric)),
            cells.Any(cell => cell.Outcome.Seconds.Length > 0)
                ? Chart("Time of each run", "median, quartiles and outliers", time, marks.TimeSpreads)
                : Chart("Median and longest time", "logarithmic", time, marks.TimeSpreads),
        ];
        return $"""
            <section>
            <div class="bar"><h2>{(name.Length > 0 ? name : "All runs")}</h2>{marks.Legend()}</div>
            <p class="lead">{results.Finding(cells)}</p>
            <div class="charts">{charts}</div>
            {Figures(cells, compared)}
            </section>
            """;
    }

    private Markup Figures(ResultCell[] cells, bool compared)
    {
        List<(string, Func<ResultCell, string>)> columns =
        [
            (results.CategoryTitle, cell => cell.Category),
            compared ? ("Mean excess slots", cell => Number(cell.Outcome.ExcessSlots, "0.00")) : ("Algorithm", cell => cell.Series),
            ("Mean highest slot", cell => Number(cell.Outcome.MaxSlotIndex, "0.00")),
            ("Mean lower bound", cell => Number(cell.Outcome.LowerBound, "0.00")),
            ("Runs", cell => Number(cell.Outcome.Runs)),
            ("Unproven", cell => Number(cell.Outcome.Unproven)),
            ("Without a plan", cell => Number(cell.Outcome.NoPlan)),
            ("Mean time", cell => Duration(cell.Outcome.MeanSeconds)),
            ("Median", cell => Duration(cell.Outcome.MedianSeconds)),
            ("Longest", cell => Duration(cell.Outcome.MaxSeconds)),
        ];
        return Table(cells, textColumns: compared ? 1 : 2, [.. columns]);
    }
}
