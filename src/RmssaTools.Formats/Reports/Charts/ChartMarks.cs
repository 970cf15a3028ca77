namespace RmssaTools.Formats.Reports;

/// <summary>Bars, lines and boxes. A series has a colour and a marker shape, so that it reads without the colour too.</summary>
/// <param name="series">Of the whole page, so that each looks the same in every panel.</param>
internal sealed class ChartMarks(List<string> series)
{
    // Tukey's rule: a whisker reaches the last run within this many box heights of the box.
    private const double WhiskerReach = 1.5;

    // Okabe and Ito's colours. The two lists differ in length, so that many series differ in at least one of them.
    private static readonly string[] Colors = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#6b7886"];
    private static readonly string[] Shapes =
        ["m-4 0a4 4 0 1 0 8 0a4 4 0 1 0 -8 0", "m-4 -4h8v8h-8z", "m0 -5l5 9h-10z", "m0 -5l5 5l-5 5l-5 -5z", "m0 5l5 -9h-10z"];

    public Markup Legend()
    {
        IEnumerable<Markup> entries = series.Where(name => name.Length > 0).Select(name => Markup.Of(
            $"""<li><svg width="12" height="12" color="{Color(name)}" aria-hidden="true">{Marker(name, 6, 6)}</svg>{name}</li>"""));
        return $"""<ul class="legend">{entries}</ul>""";
    }

    public IEnumerable<Markup> Bars(ChartFrame frame, Func<Outcome, double?> height, Func<Outcome, double?> bound)
    {
        string Text(ResultCell cell) => ReportText.Number(height(cell.Outcome), "0.0");
        bool labelled = frame.Cells.All(cell => frame.Fits(Text(cell)));
        return Each(frame, cell => ReportText.Number(height(cell.Outcome), "0.00"), cell =>
        {
            double x = frame.X(cell);
            double top = frame.Y(height(cell.Outcome) ?? 0);
            double half = (frame.Pitch / 2) - 1;
            Markup line = bound(cell.Outcome) is double low
                ? Markup.Of($"""<path class="bound" d="M{x - half:0.#} {frame.Y(low):0.#}h{2 * half:0.#}"/>""")
                : Markup.Empty;
            Markup label = labelled ? Markup.Of($"""<text class="value" x="{x:0.#}" y="{top - 4:0.#}">{Text(cell)}</text>""") : Markup.Empty;
            return $"""<path class="solid" d="M{x - half:0.#} {frame.Y(0):0.#}V{top:0.#}h{2 * half:0.#}V{frame.Y(0):0.#}z"/>{line}{label}""";
        });
    }

    public IEnumerable<Markup> MeanTimes(ChartFrame frame, bool joined)
    {
        double X(ResultCell cell) => joined ? frame.Middle(cell.Category) : frame.X(cell);
        string Point(ResultCell cell) => Invariant($"{X(cell):0.#},{frame.Y(cell.Outcome.MeanSeconds ?? 0):0.#}");
        IEnumerable<Markup> lines = frame.Cells.Where(cell => joined && cell.Outcome.MeanSeconds is not null).GroupBy(cell => cell.Series)
            .Select(line => Markup.Of($"""<polyline class="stroke" color="{Color(line.Key)}" points="{string.Join(' ', line.Select(Point))}"/>"""));
        return lines.Concat(Each(
            frame,
            cell => ReportText.Duration(cell.Outcome.MeanSeconds),
            cell => cell.Outcome.MeanSeconds is double mean ? Marker(cell.Series, X(cell), frame.Y(mean)) : Markup.Empty));
    }

    /// <summary>Box plots; or, where only a summary is known, a line from the median to the longest time.</summary>
    public IEnumerable<Markup> TimeSpreads(ChartFrame frame) => Each(
        frame,
        cell => $"median {ReportText.Duration(cell.Outcome.MedianSeconds)}, longest {ReportText.Duration(cell.Outcome.MaxSeconds)}",
        cell => cell.Outcome switch
        {
            { Seconds.Length: > 0 } => Box(frame, cell),
            { MedianSeconds: double median, MaxSeconds: double longest } => Markup.Of(
                $"""{Whisker(frame, cell, median, longest)}{Marker(cell.Series, frame.X(cell), frame.Y(median))}"""),
            _ => Markup.Empty,
        });

    private static Markup Box(ChartFrame frame, ResultCell cell)
    {
        Outcome outcome = cell.Outcome;
        double x = frame.X(cell);
        double half = frame.Pitch * 0.38;
        double low = outcome.Quantile(0.25);
        double high = outcome.Quantile(0.75);
        ILookup<bool, double> near = outcome.Seconds.ToLookup(time => Math.Max(low - time, time - high) <= WhiskerReach * (high - low));
        IEnumerable<Markup> outliers = near[false].Select(time => Markup.Of($"""<circle class="stroke" cx="{x:0.#}" cy="{frame.Y(time):0.#}" r="2"/>"""));
        return $"""
            {Whisker(frame, cell, low, near[true].Append(low).Min())}{Whisker(frame, cell, high, near[true].Append(high).Max())}{outliers}
            <path class="box" d="M{x - half:0.#} {frame.Y(low):0.#}V{frame.Y(high):0.#}h{2 * half:0.#}V{frame.Y(low):0.#}z"/>
            <path class="bound" d="M{x - half:0.#} {frame.Y(outcome.Quantile(0.5)):0.#}h{2 * half:0.#}"/>
            """;
    }

    private static Markup Whisker(ChartFrame frame, ResultCell cell, double from, double to) =>
        $"""<path class="stroke" d="M{frame.X(cell):0.#} {frame.Y(from):0.#}V{frame.Y(to):0.#}m-3 0h6"/>""";

    private IEnumerable<Markup> Each(ChartFrame frame, Func<ResultCell, string> tip, Func<ResultCell, Markup> draw) => frame.Cells.Select(cell => Markup.Of(
        $"""<g color="{Color(cell.Series)}"><title>{(cell.Series.Length > 0 ? cell.Series : cell.Category)}: {tip(cell)}</title>{draw(cell)}</g>"""));

    private Markup Marker(string name, double x, double y) => $"""<path class="solid" d="M{x:0.#} {y:0.#}{Shapes[series.IndexOf(name) % Shapes.Length]}"/>""";

    private string Color(string name) => Colors[series.IndexOf(name) % Colors.Length];
}
