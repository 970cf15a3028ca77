using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Problem;

namespace RmssaTools.Solver.Bounds;

/// <summary>The most that all lanes and cuts can earn at some prices. For one thread.</summary>
internal sealed class Supply(Instance instance, Prices prices)
{
    private readonly Knapsack fullest = Knapsack.OfSlots(instance.Widths);
    private readonly Knapsack?[] surcharged = new Knapsack?[instance.Graph.LinkCount];
    private readonly List<int> runs = [];

    public Int128 Within(int ceiling)
    {
        Int128 total = 0;
        foreach ((Cut cut, long price) in prices.Cuts)
        {
            total += Math.BigMul(price, (long)cut.Room(ceiling));
        }

        for (int link = 0; link < surcharged.Length; link++)
        {
            for (int group = 0; group < instance.Groups && prices.IsPriced(link); group++)
            {
                total += OfLane((link * instance.Groups) + group, ceiling);
            }
        }

        return total;
    }

    public long OfLane(int lane, int ceiling)
    {
        (int link, long total) = (lane / instance.Groups, 0);
        runs.Clear();
        instance.Existing.AddRuns(lane, ceiling, runs);
        foreach (int run in runs)
        {
            total += prices.Surcharges[link] is null ? fullest.Best(run) * prices.PerSlot[link] : KnapsackOf(link).Best(run);
        }

        return total;
    }

    private Knapsack KnapsackOf(int link) =>
        surcharged[link] ??= new(instance.Widths, [.. Enumerable.Range(0, instance.Widths.Length).Select(index => prices.Of(link, index))]);
}
