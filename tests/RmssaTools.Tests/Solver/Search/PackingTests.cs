using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Search;

namespace RmssaTools.Tests;

public class PackingTests
{
    private readonly List<Packing.Ejected> ejected = [];

    [Fact]
    public void Scattered_gaps_count_as_one()
    {
        // Slots 2-5 are taken of 8, so no 4 in a row are free until the first lightpath slides.
        (Packing packing, Segment segment, int first) = OneLink(ceiling: 8, firstStart: 2);
        Assert.Equal(0u, packing.LeastCost(segment, 0));
        int second = packing.Insert(1, segment, 0, new(1), ejected);
        Assert.Empty(ejected);
        Assert.Equal([0, 4], new[] { first, second }.Select(id => packing.SeatOf(id).Start).Order());
    }

    [Theory]
    [InlineData(7, true)]
    [InlineData(8, false)]
    public void A_lightpath_that_cannot_slide_away_is_ejected(int ceiling, bool slides)
    {
        (Packing packing, Segment segment, int first) = OneLink(ceiling, firstStart: 2, slides);
        Assert.Equal(9u, packing.LeastCost(segment, 0));
        Assert.True(packing.Insert(1, segment, 0, new(1), ejected) >= 0);
        Assert.Equal([new(0, first)], ejected);
    }

    [Fact]
    public void A_fixed_first_slot_is_kept_whatever_it_ejects()
    {
        (Packing packing, Segment segment, _) = OneLink(ceiling: 8, firstStart: 0);
        int pinned = packing.Insert(1, segment with { Format = new(segment.Format.Reach, 4, 0, fixedStart: 3) }, 0, new(1), ejected);
        Assert.Equal((3, 1), (packing.SeatOf(pinned).Start, ejected.Count));
    }

    [Fact]
    public void Existing_spectrum_neither_slides_nor_goes()
    {
        (Packing packing, Segment segment, _) = OneLink(ceiling: 9, firstStart: 0, slides: true, new OccupiedSpectrum([], null, 4, 4));
        Assert.Equal(0u, packing.LeastCost(segment, 0));
        Assert.Equal(-1, packing.Insert(1, segment with { Format = new(segment.Format.Reach, 5, 0, null) }, 0, new(1), ejected));
        Assert.Empty(ejected);
    }

    private (Packing, Segment, int First) OneLink(int ceiling, int firstStart, bool slides = true, params OccupiedSpectrum[] existing)
    {
        TrafficSet traffic = WorkedCases.Set(Network.FromLinks("link", [("a", "b", 1)], options: new() { Cores = 1 }), ("a", "b", 200), ("a", "b", 200));
        Instance instance = Setup.InstanceOf(traffic, new() { Existing = existing });
        (var packing, Segment segment) = (new Packing(instance, ceiling, slides), instance.StartOf(0).Segments[0]);
        int first = packing.Lay(0, segment, new(0, firstStart));
        packing.Weights[0] = 9;
        packing.Lower(ceiling, ejected);
        return (packing, segment, first);
    }
}
