using static RmssaTools.Tests.Core.Checks;

namespace RmssaTools.Tests.Core;

public class ClaimRulesTests
{
    private static readonly PlanDraft Unplaced = PlanDraft.On("A-B 100", new() { Cores = 1, Slots = 8 }, PlanDraft.Alike(2, "A", "B", 200));
    private static readonly PlanDraft Placed = Unplaced.Place("1", [0], 0).Place("2", [0], 4) with { LowerBound = 7 };

    [Fact]
    public void An_empty_plan_is_optimal_and_proven()
    {
        Plan plan = PlanDraft.On("A-B 1", new()).Prove(-1).Build();
        Assert.Equal((PlanStatus.Optimal, 0), (plan.Status, plan.GapPercent));
        Assert.True(Accepts(plan).BoundVerified);
    }

    [Fact]
    public void The_figures_match_the_lightpaths()
    {
        Plan plan = Placed.Build();
        Accepts(plan);
        Rejects(plan with { MaxSlotIndex = 6, LowerBound = 6 }, "MaxSlotIndex is 6, but the highest slot of the lightpaths is 7");
        Rejects(plan with { MaxSlotIndex = null }, "MaxSlotIndex is empty");
        Rejects(plan with { LowerBound = 8 }, "LowerBound is 8, above the plan's own highest slot, 7");
        Rejects(plan with { CarriedGbpsBound = 399 }, "CarriedGbpsBound is 399, but the plan itself carries 400 Gb/s");
        Rejects(plan with { CarriedGbpsBound = double.NaN }, "CarriedGbpsBound is NaN");
    }

    [Fact]
    public void The_status_matches_the_figures()
    {
        Plan plan = Placed.Build();
        Rejects(plan with { LowerBound = 6 }, "Status is Optimal, but must be Feasible");
        Rejects(plan with { Status = PlanStatus.Feasible }, "Status is Feasible, but must be Optimal");
        Rejects(plan with { Status = PlanStatus.Partial }, "Status is Partial, but must be Optimal");
        Rejects(plan with { Status = PlanStatus.Unknown }, "Status is Unknown, but the plan has lightpaths");
        Rejects(Unplaced.Place("1", [0], 0).Block("2", BlockingReason.NoSpectrum).Build() with { Status = PlanStatus.Feasible }, "must be Partial");
    }

    [Fact]
    public void Only_a_bound_beyond_the_band_makes_routable_traffic_infeasible()
    {
        Accepts((Unplaced with { LowerBound = 8 }).BuildWithoutPlan(PlanStatus.Infeasible));
        Accepts((Unplaced with { LowerBound = 7 }).BuildWithoutPlan(PlanStatus.Unknown));
        Rejects((Unplaced with { LowerBound = 7 }).BuildWithoutPlan(PlanStatus.Infeasible), "LowerBound 7 is within the 8 slots");
        Rejects((Unplaced with { LowerBound = 8 }).BuildWithoutPlan(PlanStatus.Unknown), "must be Infeasible");
    }

    [Fact]
    public void Under_the_cost_objective_only_the_cost_decides_the_status()
    {
        Plan plan = (Placed with { LowerBound = 3, CostBound = 4 }).Build();
        Assert.Equal(PlanStatus.Optimal, plan.Status);
        Accepts(plan);
        Rejects(plan with { CostBound = 3.999999, LowerBound = 7 }, "must be Feasible: nothing is blocked, Cost is 4 and CostBound is 3.999999");
        Rejects(plan with { CostBound = null }, "must be Feasible");
        Rejects(plan with { CostBound = 4.000001 }, "CostBound is 4.000001, but the plan itself costs 4");
        Rejects(plan with { CostBound = double.NaN }, "CostBound is NaN");
        Rejects(Placed.Build() with { CostBound = 4 }, "CostBound is 4, but must be empty, as the Objective is Spectrum");
    }
}
