using RmssaTools.Solver.Algorithms;
using RmssaTools.Solver.Running;

namespace RmssaTools.Tests;

public class ExactnessTests
{
    private const int Draws = 60;

    public static TheoryData<Algorithm> Exact => [Algorithm.Auto, Algorithm.SslcMd, Algorithm.Dmd, Algorithm.AslcMd, Algorithm.NodeIlp];

    public static MatrixTheoryData<Algorithm, TinyFeatures> ExactOnEveryMix =>
        new([Algorithm.Auto, Algorithm.SslcMd, Algorithm.Dmd, Algorithm.AslcMd, Algorithm.NodeIlp], Mixes);

    public static TheoryData<TinyFeatures> EveryMix => [.. Mixes];

    private static TinyFeatures[] Mixes => [TinyFeatures.None, TinyFeatures.Tight, TinyFeatures.All & ~TinyFeatures.Blocking, TinyFeatures.All];

    [Theory]
    [MemberData(nameof(Exact))]
    public void Proves_every_reference_optimum_and_routing_bound(Algorithm algorithm)
    {
        foreach (SmallCase known in SharedData.Small())
        {
            Plan plan = RmssaSolver.Solve(known.TrafficSet, new() { Algorithm = algorithm });
            Assert.Equal((known.Name, PlanStatus.Optimal, known.Optimum), (plan.Name, plan.Status, plan.MaxSlotIndex));
            if (algorithm is Algorithm.Dmd or Algorithm.SslcMd or Algorithm.AslcMd)
            {
                int first = algorithm == Algorithm.Dmd ? known.RoutingBound : known.LaneChangeRoutingBound;
                Assert.Equal((known.Name, first, first), (plan.Name, plan.Stages[0].LowerBound, plan.Stages[0].MaxSlotIndex));
            }
        }
    }

    [Theory]
    [MemberData(nameof(ExactOnEveryMix))]
    public void Matches_an_exhaustive_search(Algorithm algorithm, TinyFeatures features)
    {
        foreach (TinyInstance tiny in Instances(features, 10_000 * (int)algorithm))
        {
            int threads = 1 + (tiny.TrafficSet.Requests.Count % 3);
            AssertExact(tiny, RmssaSolver.Solve(tiny.TrafficSet, tiny.Options with { Algorithm = algorithm, Threads = threads }));
        }
    }

    [Theory]
    [MemberData(nameof(EveryMix))]
    public void Matches_it_with_paths_on_demand_as_on_a_large_network(TinyFeatures features)
    {
        foreach (TinyInstance tiny in Instances(features, 100_000))
        {
            AssertExact(tiny, OnDemand(tiny, seconds: 60));
        }
    }

    [Fact]
    public void Proves_every_reference_optimum_with_equipment_rules_and_regenerators()
    {
        foreach (PlanningCase known in SharedData.Planning())
        {
            Plan plan = RmssaSolver.Solve(known.Instance.TrafficSet, known.Instance.Options);
            Assert.Equal(
                (known.Name, PlanStatus.Optimal, known.MaxSlotIndex ?? plan.MaxSlotIndex, known.Regenerators ?? plan.Regenerators, known.Cost ?? plan.Cost),
                (plan.Name, plan.Status, plan.MaxSlotIndex, plan.Regenerators, plan.Cost));
        }
    }

    [Theory]
    [MemberData(nameof(Exact))]
    [InlineData(Algorithm.KPath)]
    public void Matches_it_with_all_features_mixed(Algorithm algorithm)
    {
        foreach (TinyInstance tiny in Mixed(1000 * (int)algorithm)
            .Where(tiny => tiny.Objective == PlanObjective.Spectrum || !SolveOptions.HasPublishedForm(algorithm)))
        {
            AssertExact(tiny, RmssaSolver.Solve(tiny.TrafficSet, tiny.Options with { Algorithm = algorithm, K = 1000 }));
        }
    }

    [Fact]
    public void With_all_features_mixed_no_method_claims_too_much()
    {
        foreach (TinyInstance tiny in Mixed(50_000))
        {
            AssertModest(tiny, OnDemand(tiny, seconds: 0.05));
            AssertModest(tiny, RmssaSolver.Solve(tiny.TrafficSet, tiny.Options with { Algorithm = Algorithm.FirstFitGreedy }));
            AssertModest(tiny, RmssaSolver.Solve(tiny.TrafficSet, tiny.Options with { Algorithm = Algorithm.KPath, K = 1 }));
        }
    }

    [Theory]
    [MemberData(nameof(EveryMix))]
    public void KPath_matches_it_when_K_covers_all_paths(TinyFeatures features)
    {
        foreach (TinyInstance tiny in Instances(features, 200_000))
        {
            AssertExact(tiny, RmssaSolver.Solve(tiny.TrafficSet, tiny.Options with { Algorithm = Algorithm.KPath, K = 1000 }));
        }
    }

    [Theory]
    [MemberData(nameof(EveryMix))]
    public void The_heuristics_never_claim_too_much(TinyFeatures features)
    {
        foreach (TinyInstance tiny in Instances(features, 300_000))
        {
            AssertModest(tiny, RmssaSolver.Solve(tiny.TrafficSet, tiny.Options with { Algorithm = Algorithm.FirstFitGreedy }));
            AssertModest(tiny, RmssaSolver.Solve(tiny.TrafficSet, tiny.Options with { Algorithm = Algorithm.KPath, K = 1 }));
        }
    }

    private static IEnumerable<TinyInstance> Instances(TinyFeatures features, int firstSeed) =>
        Enumerable.Range(firstSeed, Draws).Select(seed => TinyInstances.Draw(seed, features));

    private static IEnumerable<TinyInstance> Mixed(int firstSeed) => Enumerable.Range(firstSeed, 2 * Draws).Select(TinyInstances.Mixed);

    private static Plan OnDemand(TinyInstance tiny, double seconds)
    {
        Run run = Setup.RunOf(tiny.TrafficSet, tiny.Options, list: false, seconds);
        Auto.Solve(run);
        return Setup.PlanOf(run);
    }

    private static (double? Value, double? Bound) Objective(Plan plan) =>
        plan.Objective == PlanObjective.Cost ? (plan.Cost, plan.CostBound) : (plan.MaxSlotIndex, plan.LowerBound);

    private static double? Optimum(TinyInstance tiny, ExhaustiveResult best) => tiny.Objective == PlanObjective.Cost ? best.Cost : best.MaxSlotIndex;

    private static void AssertModest(TinyInstance tiny, Plan plan)
    {
        ExhaustiveResult best = ExhaustiveSearch.Solve(tiny);
        Assert.Empty(PlanChecker.Check(plan).Violations);
        Assert.True(!best.Feasible || (plan.Status != PlanStatus.Infeasible && Objective(plan).Bound <= Optimum(tiny, best)), plan.Name);
        Assert.True(!best.Feasible || plan.CarriedGbpsBound >= best.CarriedGbps, plan.Name);
    }

    private static void AssertExact(TinyInstance tiny, Plan plan)
    {
        ExhaustiveResult best = ExhaustiveSearch.Solve(tiny);
        PlanStatus status = !best.Feasible ? PlanStatus.Infeasible : best.CarriedGbps < tiny.TrafficSet.TotalGbps ? PlanStatus.Partial : PlanStatus.Optimal;
        Assert.Equal((plan.Name, status), (plan.Name, plan.Status));
        Assert.Empty(PlanChecker.Check(plan).Violations);
        if (best.Feasible)
        {
            Assert.Equal(
                (plan.Name, best.CarriedGbps, best.CarriedGbps, (Optimum(tiny, best), Optimum(tiny, best))),
                (plan.Name, plan.CarriedGbps, plan.CarriedGbpsBound, Objective(plan)));
        }
    }
}
