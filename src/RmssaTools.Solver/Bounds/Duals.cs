namespace RmssaTools.Solver;

/// <summary>Prices as an LP gives them, before they are made whole.</summary>
/// <param name="PerSlot">By link.</param>
/// <param name="Surcharges">By link and width index, for the links with lane patterns.</param>
internal sealed record Duals(double[] PerSlot, double[]?[] Surcharges)
{
    // Tiny prices on many links prove next to nothing, but multiply the paths that a search must keep.
    private const double Negligible = 0.02;

    public Prices ToPrices(Instance instance) => new(instance, PerSlot, Surcharges);

    /// <summary>The point this fraction of the way to another.</summary>
    public Duals Towards(Duals other, double fraction)
    {
        return new(Mix(PerSlot, other.PerSlot), [.. Surcharges.Select((own, link) => own is null ? null : Mix(own, other.Surcharges[link]))]);

        double[] Mix(double[] from, double[]? to) => [.. from.Select((value, index) => value + (fraction * ((to?[index] ?? 0) - value)))];
    }

    /// <summary>Without the negligible prices, and with the same total.</summary>
    public Duals Sparse()
    {
        double least = Negligible * PerSlot.Max(), kept = PerSlot.Sum(price => price >= least ? price : 0), scale = kept > 0 ? PerSlot.Sum() / kept : 0;
        return this with { PerSlot = Array.ConvertAll(PerSlot, price => price >= least ? price * scale : 0) };
    }

    public double Of(Demand demand, Route route)
    {
        double price = 0;
        foreach (int link in route.Footprint)
        {
            price += (PerSlot[link] * demand.WidthOn(route)) + (Surcharges[link]?[demand.WidthIndices[route.Level]] ?? 0);
        }

        return price;
    }
}
