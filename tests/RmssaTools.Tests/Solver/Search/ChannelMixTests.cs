using RmssaTools.Solver.Search;

namespace RmssaTools.Tests;

public class ChannelMixTests
{
    private readonly ChannelMix mix = new([4, 7, 10], new(1));

    [Fact]
    public void Spectrum_goes_from_the_size_with_no_strain_to_that_with_the_most()
    {
        int[] widths = [10, 7, 7, 4];
        mix.Observe(widths, [900, 80, 80, 80]);
        Assert.True(mix.Trade(widths, leastWidest: 10));
        Assert.Equal([10, 10, 4, 4], widths);
    }

    [Fact]
    public void Nothing_is_traded_while_every_size_is_under_the_same_strain()
    {
        int[] widths = [10, 10, 7, 4];
        mix.Observe(widths, [100, 100, 70, 40]);
        Assert.False(mix.Trade(widths, leastWidest: 10));
        Assert.Equal([10, 10, 7, 4], widths);
    }

    [Fact]
    public void A_size_that_was_scarce_with_one_channel_fewer_is_spared()
    {
        mix.Observe([10, 7, 7, 4], [900, 70, 70, 20]);
        int[] widths = [10, 10, 7, 4];
        mix.Observe(widths, [70, 70, 70, 20]);
        Assert.True(mix.Narrow(widths, leastWidest: 10));
        Assert.Equal([10, 10, 7, 0], widths);
    }

    [Fact]
    public void The_last_channel_that_the_widest_request_needs_stays()
    {
        int[] widths = [10, 0];
        Assert.True(mix.Narrow(widths, leastWidest: 7));
        Assert.False(mix.Narrow(widths, leastWidest: 7));
        Assert.Equal([7, 0], widths);
    }
}
