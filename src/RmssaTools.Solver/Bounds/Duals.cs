namespace RmssaTools.Solver;

/// <summary>Prices as an LP gives them, before they are made whole.</summary>
/// <param name="PerSlot">By link.</param>
/// <param name="Surcharges">By link and width index, for the links with lane patterns.</param>
internal sealed record Duals(double[] PerSlot, double[]?[] Surcharges)
{
    public Prices ToPrices(Instance instance) => new(instance, PerSlot, Surcharges);

    /// <summary>The point this fraction of the way to another.</summary>
    public Duals Towards(Duals other, double fraction)
    {
        return new(Mix(PerSlot, other.PerSlot), [.. Surcharges.Select((own, link) => own is null ? null : Mix(own, other.Surcharges[link]))]);

        double[] Mix(double[] from, double[]? to) => [.. from.Select((value, index) => value + (fraction * ((to?[index] ?? 0) - value)))];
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
