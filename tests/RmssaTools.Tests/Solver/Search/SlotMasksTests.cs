using RmssaTools.Solver;

namespace RmssaTools.Tests;

public class SlotMasksTests
{
    [Fact]
    public void Finds_the_same_first_free_run_as_a_scan_of_every_slot()
    {
        var random = new SplitMix64(11);
        foreach (int slots in new[] { 1, 63, 64, 65, 320, 777 })
        {
            TrafficSet traffic = WorkedCases.Set(Network.FromLinks("line", [("a", "b", 1), ("b", "c", 1)], options: new() { Slots = slots }), ("a", "c", 1));
            var instance = new Instance(traffic, new(), RouteCatalog.OfAllPaths(traffic, Deadline.In(60)));
            (Solver.Route route, var masks, bool[] taken) = (instance.Demands[0].Pair.Routes[0], new SlotMasks(instance), new bool[slots]);
            for (int draw = 0; draw < 400; draw++)
            {
                (int width, int ceiling) = (1 + random.Below(random.Below(2) == 0 ? 5 : 150), 1 + random.Below(slots));
                int expected = Enumerable.Range(0, Math.Max(0, ceiling - width + 1)).FirstOrDefault(start => !taken.AsSpan(start, width).Contains(true), -1);
                Assert.Equal(expected, masks.FirstFree(route, 3, width, 0, ceiling));
                if (draw % 10 == 0 && width <= ceiling)
                {
                    masks.Take(route, 3, ceiling - width, width);
                    taken.AsSpan(ceiling - width, width).Fill(true);
                }
            }
        }
    }
}
