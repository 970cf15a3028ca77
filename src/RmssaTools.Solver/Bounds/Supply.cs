namespace RmssaTools.Solver;

/// <summary>The most that all lanes can earn at some prices. For one thread.</summary>
internal sealed class Supply(Instance instance, Prices prices)
{
    private readonly Knapsack fullest = Knapsack.OfSlots(instance.Widths);
    private readonly Knapsack?[] surcharged = new Knapsack?[instance.Graph.LinkCount];
    private readonly List<int> runs = [];

    public Int128 Within(int ceiling)
    {
        Int128 total = 0;
        for (int link = 0; link < surcharged.Length; link++)
        {
            if (!prices.IsPriced(link))
            {
                continue;
            }

            instance.FreeRuns(link, ceiling, runs);
            foreach (int run in runs)
            {
                total += prices.Surcharges[link] is null ? fullest.Best(run) * prices.PerSlot[link] : KnapsackOf(link).Best(run);
            }
        }

        return total;
    }

    private Knapsack KnapsackOf(int link) =>
        surcharged[link] ??= new(instance.Widths, [.. Enumerable.Range(0, instance.Widths.Length).Select(index => prices.Of(link, index))]);
}
