namespace RmssaTools.Solver;

/// <summary>What a search thinks a route costs, in slots of the dearest link.</summary>
/// <param name="PerSlot">By link.</param>
/// <param name="Scale">Of those costs.</param>
/// <param name="Duals">Added to them.</param>
internal sealed record RouteCosts(double[] PerSlot, double Scale = 1, Prices? Duals = null)
{
    public double Of(Demand demand, Route route)
    {
        double perSlot = 0;
        foreach (int link in route.Footprint)
        {
            perSlot += PerSlot[link];
        }

        return (Scale * perSlot * demand.WidthOn(route)) + ((Duals?.Of(route, demand.WidthIndices[route.Level]) ?? 0) / Prices.DearestSlot);
    }
}
