namespace RmssaTools.Formats.Reports;

/// <summary>The axes of one SVG chart, and the place of each cell in it: categories side by side, and series side by side within each.</summary>
internal sealed class ChartFrame
{
    private const double Left = 52;
    private const double Top = 10;
    private const double Bottom = 210;
    private const double Height = 250;
    private const double LeastPlotWidth = 340;
    private const double LeastMarkPitch = 9;
    private const double WidestMark = 44;

    // The share of a category's width that its marks take.
    private const double Fill = 0.8;

    // The mean width of a letter at the labels' size.
    private const double LetterWidth = 6;

    private readonly Axis axis;
    private readonly List<string> categories;
    private readonly List<string> series;
    private readonly double categoryWidth;

    public ChartFrame(IReadOnlyList<ResultCell> cells, IEnumerable<string> allSeries, Axis axis)
    {
        (this.axis, Cells) = (axis, cells);
        categories = [.. cells.Select(cell => cell.Category).Distinct()];
        series = [.. allSeries.Intersect(cells.Select(cell => cell.Series))];
        categoryWidth = Math.Max(LeastPlotWidth / categories.Count, series.Count * LeastMarkPitch / Fill);
        Pitch = Math.Min(WidestMark, categoryWidth * Fill / series.Count);
    }

    public IReadOnlyList<ResultCell> Cells { get; }

    /// <summary>The width that one mark may take.</summary>
    public double Pitch { get; }

    public bool Fits(string text) => text.Length * LetterWidth * Fill <= Pitch;

    public double Middle(string category) => Left + ((categories.IndexOf(category) + 0.5) * categoryWidth);

    public double X(ResultCell cell) => Middle(cell.Category) + ((series.IndexOf(cell.Series) - ((series.Count - 1) / 2.0)) * Pitch);

    public double Y(double value) => Bottom - (axis.Share(value) * (Bottom - Top));

    public Markup Draw(string title, string note, string categoryTitle, IEnumerable<Markup> marks)
    {
        double right = Left + (categories.Count * categoryWidth);
        IEnumerable<Markup> ticks = axis.Ticks.Select(tick => Markup.Of(
            $"""<path class="grid" d="M{Left} {Y(tick):0.#}H{right:0.#}"/><text class="tick" x="{Left - 6}" y="{Y(tick):0.#}">{axis.Label(tick)}</text>"""));
        IEnumerable<Markup> labels = categories.Select(category => Markup.Of(
            $"""<text x="{Middle(category):0.#}" y="{Bottom + 16}">{Shorten(category)}<title>{category}</title></text>"""));
        return $"""
            <figure class="{(right - Left > LeastPlotWidth + 1 ? "wide" : "")}">
            <figcaption>{title} <span class="note">{note}</span></figcaption>
            <svg viewBox="0 0 {right + 4:0.#} {Height}" role="img" aria-label="{title}. The table below has the figures.">
            {ticks}{labels}<text class="note" x="{(Left + right) / 2:0.#}" y="{Height - 6}">{categoryTitle}</text>
            {marks}
            </svg>
            </figure>
            """;
    }

    private string Shorten(string label)
    {
        int room = Math.Max(4, (int)(categoryWidth / LetterWidth));
        return label.Length > room ? $"{label[..(room - 1)]}…" : label;
    }
}
