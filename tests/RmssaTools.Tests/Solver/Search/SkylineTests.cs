using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Running;
using RmssaTools.Solver.Search;

namespace RmssaTools.Tests;

public class SkylineTests
{
    private static readonly NetworkOptions SlotPerGbps = new() { Cores = 1, CarrierGHz = 12.5, GuardGHz = 0, Modulations = [new("1G", 1, 1000)] };

    [Fact]
    public void It_fills_every_link_of_a_line_exactly()
    {
        var line = Network.FromLinks("line", [("a", "b", 1), ("b", "c", 1), ("c", "d", 1)], options: SlotPerGbps);
        Run run = Setup.RunOf(WorkedCases.Set(line, ("a", "b", 4), ("b", "c", 1), ("c", "d", 3), ("a", "c", 2), ("b", "d", 3)));
        run.Board.Offer(Solution.WithSpectrum(run.Instance, Pack(run.Instance, ceiling: 6)));
        Plan plan = Setup.PlanOf(run);
        Assert.Equal((5, 5), (plan.Lightpaths.Count, plan.MaxSlotIndex));
        Assert.Empty(PlanChecker.Check(plan).Violations);
    }

    [Fact]
    public void Three_routes_that_all_meet_do_not_all_fit_although_no_link_is_overloaded()
    {
        var ring = Network.FromLinks("ring", [("a", "b", 1), ("b", "c", 1), ("c", "a", 1)], directed: true, SlotPerGbps);
        Instance instance = Setup.InstanceOf(WorkedCases.Set(ring, ("a", "c", 2), ("b", "a", 2), ("c", "b", 2)));
        Assert.Contains(Pack(instance, ceiling: 4), placement => placement.Option is null);
        Assert.DoesNotContain(Pack(instance, ceiling: 6), placement => placement.Option is null);
    }

    private static Placement[] Pack(Instance instance, int ceiling)
    {
        Placement[] routing = [.. Enumerable.Range(0, instance.RequestCount).Select(request => new Placement(instance.StartOf(request), [new(0)]))];
        return new Skyline(instance.Graph.LinkCount, ceiling, new(1)).Pack(routing, groups: 1, new(long.MaxValue, Setup.Ample));
    }
}
