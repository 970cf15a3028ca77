using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Bounds;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Running;

namespace RmssaTools.Tests;

public class SlotPricesTests
{
    [Fact]
    public void Sees_that_two_links_are_free_in_different_slots()
    {
        // Each link has 8 slots free below 12, but only 8-11 are free on both. The second request needs 12-15.
        var network = Network.FromLinks("line", [("a", "b", 1), ("b", "c", 1)], directed: true, new() { Cores = 1 });
        Assert.Equal(16, Bound(WorkedCases.Set(network, ("a", "c", 200), ("a", "c", 200)), [new([0], 0, 0, 3), new([1], 0, 4, 7)], from: 12));
    }

    [Fact]
    public void Never_passes_the_optimum()
    {
        int met = 0;
        for (int seed = 1; seed <= 60; seed++)
        {
            TinyInstance tiny = TinyInstances.Draw(seed, TinyFeatures.All & ~TinyFeatures.Blocking);
            if (ExhaustiveSearch.Solve(tiny).MaxSlotIndex is int optimum)
            {
                int slots = Bound(tiny.TrafficSet, tiny.Existing, from: optimum);
                Assert.InRange(slots, optimum, optimum + 1);
                met += slots - optimum;
            }
        }

        Assert.InRange(met, 30, 60);
    }

    private static int Bound(TrafficSet traffic, IReadOnlyList<OccupiedSpectrum> existing, int from)
    {
        Instance instance = Setup.InstanceOf(traffic, new() { Existing = existing });
        var board = new Board(instance, Model.Rmssa, new());
        board.Bound.Raise(from);
        new SlotPrices(board, new() { Duals = Prices.None(instance) }).Work(new(60 * Effort.Millisecond, Deadline.In(60)));
        return board.Bound.Slots;
    }
}
