namespace RmssaTools.Tests.Core;

public class LightpathTests
{
    [Theory]
    [InlineData(0, 3, 191.325, 50, -284, 4)]
    [InlineData(142, 145, 193.1, 50, 0, 4)]
    [InlineData(313, 319, 195.25625, 87.5, 345, 7)]
    public void The_ITU_label_gives_the_centre_and_the_width(int first, int last, double centerTHz, double widthGHz, int n, int m)
    {
        var lightpath = new Lightpath(Network.FromTopology("N6S9"), 0, first, last);
        Assert.Equal((centerTHz, widthGHz, n, m), (lightpath.CenterTHz, lightpath.WidthGHz, lightpath.N, lightpath.M));
    }

    [Fact]
    public void A_block_off_the_ITU_grid_has_no_label()
    {
        var lightpath = new Lightpath(Network.FromTopology("N6S9", new() { SlotGHz = 6.25 }), 0, 0, 6);
        Assert.Equal((43.75, null, null), (lightpath.WidthGHz, lightpath.N, lightpath.M));
    }

    [Fact]
    public void A_group_lists_its_cores() =>
        Assert.Equal("3;4;5", new Lightpath(Network.FromTopology("N6S9", new() { Fiber = Fiber.MCF12, Granularity = 3 }), 1, 0, 3).Cores.ToString());
}
