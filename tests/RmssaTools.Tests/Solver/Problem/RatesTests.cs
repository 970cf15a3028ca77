namespace RmssaTools.Tests;

public class RatesTests
{
    [Fact]
    public void Three_thirds_carry_no_more_than_the_whole_so_the_fewer_slots_win()
    {
        // Each third takes 2 of the 6 slots. The whole takes 5, and leaves no room for a third.
        var options = new NetworkOptions { Cores = 1, Slots = 6, CarrierGHz = 12.5, GuardGHz = 0, Modulations = [new("only", 20, 1000)] };
        var network = Network.FromLinks("link", [("a", "z", 100)], options: options);
        TrafficSet traffic = WorkedCases.Set(network, ("a", "z", 100.0 / 3), ("a", "z", 100.0 / 3), ("a", "z", 100.0 / 3), ("a", "z", 100));
        Plan plan = RmssaSolver.Solve(traffic, new() { AllowBlocking = true });
        Assert.Equal(("4", 4, 4), (Assert.Single(plan.Lightpaths).RequestId, plan.MaxSlotIndex, plan.LowerBound));
        Assert.Equal(100, plan.CarriedGbpsBound, 1e-6);
    }
}
