using RmssaTools.Solver;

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
            var deadline = Deadline.In(60);
            var run = new Run(new(tiny.TrafficSet, tiny.Options, RouteCatalog.OfAllPaths(tiny.TrafficSet, deadline, list: false)), tiny.Options, deadline);
            Auto.Solve(run);
            AssertExact(tiny, PlanBuilder.Build(run));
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
            ExhaustiveResult best = ExhaustiveSearch.Solve(tiny);
            foreach (Algorithm algorithm in new[] { Algorithm.FirstFitGreedy, Algorithm.KPath })
            {
                Plan plan = RmssaSolver.Solve(tiny.TrafficSet, tiny.Options with { Algorithm = algorithm, K = 1 });
                Assert.True(!best.Feasible || (plan.Status != PlanStatus.Infeasible && plan.LowerBound <= best.MaxSlotIndex), plan.Name);
                Assert.True(!best.Feasible || plan.CarriedGbpsBound >= best.CarriedGbps, plan.Name);
            }
        }
    }

    private static IEnumerable<TinyInstance> Instances(TinyFeatures features, int firstSeed) =>
        Enumerable.Range(firstSeed, Draws).Select(seed => TinyInstances.Draw(seed, features));

    private static void AssertExact(TinyInstance tiny, Plan plan)
    {
        ExhaustiveResult best = ExhaustiveSearch.Solve(tiny);
        PlanStatus status = !best.Feasible ? PlanStatus.Infeasible : best.CarriedGbps < tiny.TrafficSet.TotalGbps ? PlanStatus.Partial : PlanStatus.Optimal;
        Assert.Equal((plan.Name, status, best.MaxSlotIndex), (plan.Name, plan.Status, plan.MaxSlotIndex));
        Assert.Empty(PlanChecker.Check(plan).Violations);
        if (best.Feasible)
        {
            Assert.Equal(
                (plan.Name, best.CarriedGbps, best.CarriedGbps, best.MaxSlotIndex), (plan.Name, plan.CarriedGbps, plan.CarriedGbpsBound, plan.LowerBound));
        }
    }
}
