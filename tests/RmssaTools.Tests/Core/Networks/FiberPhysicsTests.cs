namespace RmssaTools.Tests.Core;

public class FiberPhysicsTests
{
    [Theory]
    [InlineData(Fiber.MCF4, new double[] { 38945, 13872, 7808, 3111 })]
    [InlineData(Fiber.MCF12, new double[] { 4712, 1678, 944, 376 })]
    public void Crosstalk_reach_is_the_paper_s_Table_5(Fiber fiber, double[] km) =>
        Assert.Equal(km, FiberPhysics.Of(fiber).Reach().Select(row => row.CrosstalkReachKm));

    [Theory]
    [InlineData(Fiber.MCF4, 4, new double[] { 6300, 3500, 1200, 600 })]
    [InlineData(Fiber.MCF6, 6, new double[] { 6300, 3500, 1200, 600 })]
    [InlineData(Fiber.MCF12, 12, new double[] { 4712, 1678, 944, 376 })]
    [InlineData(Fiber.SMF, 1, new double[] { 6300, 3500, 1200, 600 })]
    public void A_fibre_sets_the_cores_and_the_smaller_reach(Fiber fiber, int cores, double[] km)
    {
        var network = Network.FromTopology("N6S9", new() { Fiber = fiber });
        Assert.Equal(cores, network.Cores);
        Assert.Equal(km, network.Modulations.Select(modulation => modulation.ReachKm));
    }
}
