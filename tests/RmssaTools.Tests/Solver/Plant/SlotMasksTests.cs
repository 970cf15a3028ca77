using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Problem;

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
            Instance instance = Setup.InstanceOf(traffic);
            (Segment first, SlotMasks masks, bool[] taken) = (instance.StartOf(0).Segments[0], instance.NewMasks(), new bool[slots]);
            for (int draw = 0; draw < 400; draw++)
            {
                (int width, int ceiling) = (1 + random.Below(random.Below(2) == 0 ? 5 : 150), 1 + random.Below(slots));
                int? only = random.Below(4) == 0 ? random.Below(slots) : null;
                Segment segment = first with { Format = new(first.Format.Reach, width, 0, only) };
                int[] free = [.. Enumerable.Range(0, Math.Max(0, ceiling - width + 1))
                    .Where(start => start == (only ?? start) && !taken.AsSpan(start, width).Contains(true))];
                Assert.Equal(free.FirstOrDefault(-1), masks.FirstFree(segment, 3, 0, ceiling));
                ulong[] bits = masks.FreeStarts(segment.Footprint, segment.Format, ceiling)[(3 * ((ceiling + 63) / 64))..];
                Assert.Equal(free, Enumerable.Range(0, 64 * bits.Length).Where(start => ((bits[start / 64] >> start) & 1) != 0));
                if (draw % 10 == 0 && free is [.., int last])
                {
                    masks.Flip(segment, 3, last);
                    taken.AsSpan(last, width).Fill(true);
                }
            }
        }
    }
}
