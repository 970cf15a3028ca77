using RmssaTools.Solver.Options;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Problem;

namespace RmssaTools.Solver.Search;

/// <summary>What a search thinks an option costs, in slots of the dearest link.</summary>
/// <param name="PerSlot">By link.</param>
/// <param name="Scale">Of those costs.</param>
/// <param name="Duals">Added to them.</param>
/// <param name="DualScale">Of those prices.</param>
internal sealed record OptionCosts(double[] PerSlot, double Scale = 1, Prices? Duals = null, double DualScale = 1 / Prices.DearestSlot)
{
    // Costs are about 1 a slot, and ranking needs whole numbers.
    private const double WholeUnits = 1e6;

    /// <summary>For each step of an option's own cost.</summary>
    public double PerCost { get; init; }

    public static long Whole(double cost) => (long)Math.Min(cost * WholeUnits, Tariff.Impossible / 4);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Of(Option option)
    {
        double slots = 0;
        foreach (Segment segment in option.Segments)
        {
            double perSlot = 0;
            foreach (int link in segment.Footprint)
            {
                perSlot += PerSlot[link];
            }

            slots += perSlot * segment.Width;
        }

        return (Scale * slots) + (DualScale * (Duals?.Of(option) ?? 0)) + (PerCost * option.Cost);
    }
}
