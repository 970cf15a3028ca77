using RmssaTools.Solver.Bounds;

namespace RmssaTools.Tests;

public class KnapsackTests
{
    [Theory]
    [InlineData(21, 0)]
    [InlineData(52, 44)]
    [InlineData(53, 53)]
    [InlineData(65, 62)]
    public void Widths_of_22_and_31_do_not_fill_every_run(int run, long fullest)
    {
        var knapsack = Knapsack.OfSlots([22, 31]);
        int[] counts = new int[2];
        knapsack.Fill(run, counts);
        Assert.Equal((fullest, fullest), (knapsack.Best(run), (22L * counts[0]) + (31 * counts[1])));
    }
}
