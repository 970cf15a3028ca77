using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Running;

namespace RmssaTools.Solver.Bounds;

/// <summary>
/// Raises the bound with what link totals miss: cuts of three links, and widths that cannot fill the lanes of the tight links.
/// Links gain patterns only as they prove tight.
/// </summary>
internal sealed class LanePatterns(Board board, Guide guide, ColumnGeneration generation, LinkPrices linear) : Tactic("Lane patterns")
{
    // Each patterned link has a row for every width.
    private const int MostWidths = 100;

    // A lane that holds this many of the widest lightpaths can be filled exactly in countless ways.
    private const int MostWidestPerLane = 20;

    private readonly Instance instance = board.Instance;
    private readonly Bound bound = board.Bound;
    private int doneAt = -1;

    public override bool IsDone => doneAt == bound.Slots;

    public override bool IsReady => linear.IsDone && !IsDone && board.HasGap && (CutsHold || PatternsMatter);

    // After the balancer's first turns, in which most plans meet the link prices' bound.
    public override long Delay => 7 * Effort.Millisecond / 10;

    public override double Share => !instance.IsListed ? (generation.Best?.Prices.HasSurcharges == true ? 0.2 : 1) : instance.Existing.Any ? 0.5 : 2;

    // They count slots in one group, which the relaxations do not keep to.
    private bool CutsHold => board.Model == Model.Rmssa;

    private bool PatternsMatter =>
        instance.Widths.Length <= MostWidths && (instance.Existing.Any || bound.Slots <= (long)MostWidestPerLane * instance.Widths[^1]);

    public override void Work(Effort effort)
    {
        while (IsReady)
        {
            int ceiling = bound.Slots;
            if (generation.SolvedAt == ceiling && !(CutsHold && generation.AddCuts(effort)) && !(PatternsMatter && Promote()))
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
        links = links.Length > 0 || !instance.IsListed ? links : Array.FindAll(plain, link => generation.Slack[link] < Margin());
        if (links.Length > 0)
        {
            generation.AddPatterns(links);
        }

        return links.Length > 0;
    }

    private double Margin() => instance.Existing.Any ? double.PositiveInfinity : instance.Groups * Math.Min(instance.Widths[^1], bound.Slots) / 2.0;
}
