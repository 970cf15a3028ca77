using RmssaTools.Solver.Bounds;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Running;
using RmssaTools.Solver.Search;

namespace RmssaTools.Tests;

public class BandPricesTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_request_with_room_on_each_link_but_no_block_on_both_counts_as_blocked(bool list)
    {
        var line = Network.FromLinks("line", [("a", "b", 100), ("b", "c", 100)], directed: true, new() { Cores = 1, Slots = 12 });
        var options = new SolveOptions { AllowBlocking = true, Existing = [new([0], 0, 0, 3), new([1], 0, 4, 11)] };
        (Run run, var guide) = (Setup.RunOf(WorkedCases.Set(line, ("a", "c", 200), ("a", "b", 100)), options, list), new Guide());
        using var byLinks = new BandPrices(run.Board, guide, Measure.Blocked);
        using var byBlocks = new BandPrices(run.Board, guide, Measure.Blocked, after: byLinks);
        new Portfolio(run.Board, [new LoadSpreader(run.Board, guide, makesPlan: true), byLinks]).Run(1, Setup.Ample);
        Assert.Equal(0, run.Board.Bound[Goal.Blocked].Value);
        new Portfolio(run.Board, [byBlocks]).Run(1, Setup.Ample);
        Assert.Equal(200, run.Instance.Rates.Gbps(run.Board.Bound[Goal.Blocked].Value));
    }
}
