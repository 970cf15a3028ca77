namespace RmssaTools.Solver;

/// <summary>A route, and the weight that it counts as for costing more than its demand's cheapest.</summary>
internal readonly record struct RouteOption(Route Route, uint Detour)
{
    /// <summary>Each leg's options, cheapest first.</summary>
    /// <param name="instance">Gives the legs.</param>
    /// <param name="routes">By demand.</param>
    /// <param name="routeCosts">Set the weights.</param>
    /// <param name="meanWeight">What the average leg's cheapest route weighs.</param>
    /// <param name="cheapest">By demand, the weight of its cheapest route.</param>
    public static RouteOption[][] ByLeg(Instance instance, Route[][] routes, RouteCosts routeCosts, double meanWeight, out double[] cheapest)
    {
        double[][] costs = Array.ConvertAll(instance.Demands, demand => Array.ConvertAll(routes[demand.Index], route => routeCosts.Of(demand, route)));
        double[] least = Array.ConvertAll(costs, ofDemand => ofDemand.Length > 0 ? ofDemand.Min() : 0);
        double total = instance.Demands.Sum(demand => least[demand.Index] * demand.LegCount);
        double scale = total > 0 ? meanWeight * instance.Legs.Length / total : 0;
        var byDemand = new RouteOption[routes.Length][];
        for (int demand = 0; demand < routes.Length; demand++)
        {
            byDemand[demand] = new RouteOption[routes[demand].Length];
            for (int index = 0; index < routes[demand].Length; index++)
            {
                byDemand[demand][index] = new(routes[demand][index], Packing.Weigh(scale * (costs[demand][index] - least[demand])));
            }
        }

        cheapest = Array.ConvertAll(least, cost => cost * scale);
        return Array.ConvertAll(instance.Legs, leg => byDemand[leg.Demand.Index]);
    }
}
