using RmssaTools.Solver.Options;
using RmssaTools.Solver.Plant;

namespace RmssaTools.Solver.Problem;

/// <summary>Prices as an LP gives them, on any scale, before they are made whole.</summary>
/// <param name="PerSlot">By link.</param>
internal sealed record Duals(double[] PerSlot)
{
    // Tiny prices on many links prove next to nothing, but multiply the paths that a search must keep.
    private const double Negligible = 0.02;

    /// <summary>By link and width index, for the links with lane patterns.</summary>
    public double[]?[] Surcharges { get; init; } = new double[]?[PerSlot.Length];

    /// <summary>For each slot.</summary>
    public (Cut Cut, double Price)[] Cuts { get; init; } = [];

    /// <summary>For each step of cost.</summary>
    public double CostWeight { get; init; }

    /// <summary>The point this fraction of the way to another.</summary>
    public Duals Towards(Duals other, double fraction)
    {
        return this with
        {
            PerSlot = Mix(PerSlot, other.PerSlot),
            Surcharges = [.. Surcharges.Select((own, link) => own is null ? null : Mix(own, other.Surcharges[link]))],
            Cuts = [.. Cuts.Select(cut => (cut.Cut, Price: cut.Price * (1 - fraction))).Concat(other.Cuts.Select(cut => (cut.Cut, Price: cut.Price * fraction)))
                .GroupBy(cut => cut.Cut, (cut, parts) => (cut, parts.Sum(part => part.Price)))],
        };

        double[] Mix(double[] from, double[]? to) => [.. from.Select((value, index) => value + (fraction * ((to?[index] ?? 0) - value)))];
    }

    /// <summary>Without the negligible prices, and with the same total on the links.</summary>
    public Duals Sparse()
    {
        double least = Negligible * PerSlot.Max(), kept = PerSlot.Sum(price => price >= least ? price : 0), scale = kept > 0 ? PerSlot.Sum() / kept : 0;
        return this with
        {
            PerSlot = Array.ConvertAll(PerSlot, price => price >= least ? price * scale : 0),
            Cuts = Array.FindAll(Cuts, cut => cut.Price >= least),
        };
    }

    public double Of(Option option)
    {
        double price = CostWeight * option.Cost;
        foreach (Segment segment in option.Segments)
        {
            foreach (int link in segment.Footprint)
            {
                price += (PerSlot[link] * segment.Width) + (Surcharges[link]?[segment.Format.WidthIndex] ?? 0);
            }

            foreach ((Cut cut, double perSlot) in Cuts)
            {
                price += cut.Holds(segment.Route) ? perSlot * segment.Width : 0;
            }
        }

        return price;
    }
}
