using RmssaTools.Solver;

namespace RmssaTools.Tests;

public class PackingTests
{
    private readonly List<int> ejected = [];

    [Fact]
    public void Scattered_gaps_count_as_one()
    {
        // Slots 2-5 are taken of 8, so no 4 in a row are free until the first lightpath slides.
        (Packing packing, Solver.Route route) = OneLink(ceiling: 8, firstStart: 2);
        Assert.Equal(0u, packing.LeastCost(route.Footprint, 0, 4));
        Assert.True(packing.Insert(1, route, 0, 4, new(1), ejected));
        Assert.Empty(ejected);
        Assert.Equal([0, 4], packing.ToPlacements().Select(placement => placement.Start).Order());
    }

    [Fact]
    public void A_lightpath_that_cannot_slide_away_is_ejected()
    {
        (Packing packing, Solver.Route route) = OneLink(ceiling: 7, firstStart: 2);
        packing.Weight(0) = 9;
        Assert.Equal(9u, packing.LeastCost(route.Footprint, 0, 4));
        Assert.True(packing.Insert(1, route, 0, 4, new(1), ejected));
        Assert.Equal([0], ejected);
    }

    [Fact]
    public void Existing_spectrum_neither_slides_nor_goes()
    {
        (Packing packing, Solver.Route route) = OneLink(ceiling: 9, firstStart: 0, new OccupiedSpectrum([], null, 4, 4));
        Assert.Equal(0u, packing.LeastCost(route.Footprint, 0, 4));
        Assert.False(packing.Insert(1, route, 0, 5, new(1), ejected));
        Assert.Empty(ejected);
    }

    private (Packing, Solver.Route) OneLink(int ceiling, int firstStart, params OccupiedSpectrum[] existing)
    {
        TrafficSet traffic = WorkedCases.Set(Network.FromLinks("link", [("a", "b", 1)], options: new() { Cores = 1 }), ("a", "b", 200), ("a", "b", 200));
        var instance = new Instance(traffic, new() { Existing = existing }, RouteCatalog.OfAllPaths(traffic, Deadline.In(60)));
        Solver.Route route = instance.Demands[0].Pair.Routes[0];
        return (new(instance, [new(route, 0, firstStart), default], ceiling, ejected), route);
    }
}
