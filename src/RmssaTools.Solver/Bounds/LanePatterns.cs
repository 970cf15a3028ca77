namespace RmssaTools.Solver;

/// <summary>Raises the bound where the widths cannot fill the lanes of the tight links. Links gain patterns only as they prove tight.</summary>
internal sealed class LanePatterns(Instance instance, Bound bound, Guide guide, ColumnGeneration generation, LinkPrices linear) : Tactic("Lane patterns")
{
    // Each patterned link has a row for every width.
    private const int MostWidths = 100;

    // A lane that holds this many of the widest lightpaths can be filled exactly in countless ways.
    private const int MostWidestPerLane = 20;

    private int doneAt = -1;

    public override bool IsDone => doneAt == bound.Slots;

    public override bool IsReady => linear.IsDone && !IsDone && bound.Slots <= instance.Slots && instance.Widths.Length <= MostWidths
        && (instance.Existing.Any || bound.Slots <= (long)MostWidestPerLane * instance.Widths[^1]);

    // After the balancer's first turn, in which most plans meet the link prices' bound.
    public override long Delay => Effort.Millisecond / 10;

    public override double Share => !instance.Catalog.IsComplete ? 0.2 : instance.Existing.Any ? 0.5 : 2;

    public override void Work(Effort effort)
    {
        while (IsReady)
        {
            int ceiling = bound.Slots;
            if (generation.SolvedAt == ceiling && !Promote())
            {
                doneAt = ceiling;
            }
            else if (generation.Advance(ceiling, effort))
            {
                guide.Duals = generation.Best?.Prices;
            }
            else
            {
                return;
            }
        }
    }

    /// <summary>First the links with a price, then those so full that an awkward mix of widths might not fit.</summary>
    private bool Promote()
    {
        int[] plain = [.. Enumerable.Range(0, generation.Slack.Length).Where(link => !generation.IsPatterned(link))];
        int[] links = Array.FindAll(plain, link => generation.Best?.Prices.IsPriced(link) == true && generation.Slack[link] < Margin());
        links = links.Length > 0 || !instance.Catalog.IsComplete ? links : Array.FindAll(plain, link => generation.Slack[link] < Margin());
        if (links.Length > 0)
        {
            generation.AddPatterns(links);
        }

        return links.Length > 0;
    }

    private double Margin() => instance.Existing.Any ? double.PositiveInfinity : instance.Groups * Math.Min(instance.Widths[^1], bound.Slots) / 2.0;
}
