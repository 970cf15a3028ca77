using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Export;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Published;
using RmssaTools.Solver.Routing;
using RmssaTools.Solver.Running;

namespace RmssaTools.Tests;

public class PublishedModelsTests
{
    public static TheoryData<Algorithm> Algorithms => [Algorithm.NodeIlp, Algorithm.Dmd, Algorithm.AslcMd, Algorithm.SslcMd];

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void Proves_every_reference_optimum_and_routing_bound(Algorithm algorithm)
    {
        foreach (SmallCase known in SharedData.Small())
        {
            Plan plan = Solve(known.TrafficSet, algorithm);
            Assert.Equal((known.Name, PlanStatus.Optimal, known.Optimum), (plan.Name, plan.Status, plan.MaxSlotIndex));
            int first = algorithm switch { Algorithm.NodeIlp => known.Optimum, Algorithm.Dmd => known.RoutingBound, _ => known.LaneChangeRoutingBound };
            Assert.Equal((known.Name, first, first), (plan.Name, plan.Stages[0].LowerBound, plan.Stages[0].MaxSlotIndex));
        }
    }

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void Agrees_with_an_exhaustive_search(Algorithm algorithm)
    {
        for (int seed = 1; seed <= 12; seed++)
        {
            TinyInstance tiny = TinyInstances.Draw((100 * (int)algorithm) + seed, seed % 2 == 0 ? TinyFeatures.Tight : TinyFeatures.None);
            ExhaustiveResult expected = ExhaustiveSearch.Solve(tiny);
            Plan plan = Solve(tiny.TrafficSet, algorithm);
            Assert.Equal(
                (tiny.TrafficSet.Name, expected.Feasible ? PlanStatus.Optimal : PlanStatus.Infeasible, expected.MaxSlotIndex),
                (plan.Name, plan.Status, plan.MaxSlotIndex));
        }
    }

    [Fact]
    public void SslcMd_goes_on_to_RMSA_when_a_lane_change_cannot_be_removed() => Assert.Equal(
        ["SLC-RMSA Solved 3", "Fewest lane changes Solved 3", "RMSA Solved 7", "SA Solved 7", "RMSSA Skipped "],
        Stages(Solve(WorkedCases.Triangle(), Algorithm.SslcMd)));

    [Fact]
    public void AslcMd_falls_back_to_DMD_when_a_lane_change_cannot_be_removed() => Assert.Equal(
        ["SLC-RMSA Solved 3", "SA Solved 3", "SLC-RMSSA Solved 3", "Fewest lane changes Solved 3", "RMSA Solved 7", "SA Solved 7", "RMSSA Skipped "],
        Stages(Solve(WorkedCases.Triangle(), Algorithm.AslcMd)));

    [Fact]
    public void Only_RMSSA_closes_the_gap_between_the_routing_bound_and_SA()
    {
        Plan plan = Solve(WorkedCases.Pentagon(), Algorithm.Dmd);
        Assert.Equal(["RMSA Solved 7", "SA Solved 11", "RMSSA Solved 11"], Stages(plan));
        Assert.Equal((PlanStatus.Optimal, ProofKind.Solver), (plan.Status, plan.Proof.Kind));
    }

    [Theory]
    [InlineData(199.000002, 3)]
    [InlineData(199.000003, 6)]
    public void Reach_is_exact_to_the_millimetre(double lastKm, int optimum)
    {
        Plan plan = Solve(WorkedCases.Line(lastKm), Algorithm.NodeIlp);
        Assert.Equal((optimum, optimum), (plan.LowerBound, plan.MaxSlotIndex));
    }

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void Fills_the_band_to_its_last_slot_and_no_further(Algorithm algorithm)
    {
        Assert.Equal(7, Solve(WorkedCases.Triangle(slots: 8), algorithm).MaxSlotIndex);
        Plan plan = Solve(WorkedCases.Triangle(slots: 7), algorithm);
        Assert.Equal((PlanStatus.Infeasible, 7), (plan.Status, plan.LowerBound));
    }

    [Fact]
    public void One_thread_repeats_its_plan()
    {
        TrafficSet traffic = new TrafficPattern(5).Draw(Network.FromTopology("N6S9", new() { Granularity = 2 }), 1);
        Assert.Equal(Solve(traffic, Algorithm.SslcMd).Lightpaths, Solve(traffic, Algorithm.SslcMd).Lightpaths);
    }

    [Fact]
    public void Many_threads_prove_the_same_optimum() =>
        Assert.Equal(11, RmssaSolver.Solve(WorkedCases.Pentagon(), Options(Algorithm.AslcMd) with { Threads = 8, Seed = -5 }).LowerBound);

    [Fact]
    public void A_run_without_time_claims_nothing()
    {
        TrafficSet traffic = new TrafficPattern(50).Draw(Network.FromTopology("N6S9"), 1);
        Plan plan = RmssaSolver.Solve(traffic, Options(Algorithm.NodeIlp) with { TimeLimitSeconds = 0.01 });
        Assert.Equal(PlanStatus.Unknown, plan.Status);
        Assert.InRange(plan.LowerBound, -1, 0);
    }

    [Fact]
    public void Cancelling_ends_a_search_with_no_time_limit()
    {
        TrafficSet traffic = new TrafficPattern(60).Draw(Network.FromTopology("N6S9"), 1);
        using var cancellation = new CancellationTokenSource();
        SolveOptions endless = Options(Algorithm.Dmd) with { TimeLimitSeconds = double.PositiveInfinity };
        Assert.ThrowsAny<OperationCanceledException>(() => RmssaSolver.Solve(traffic, endless, _ => cancellation.CancelAfter(300), cancellation.Token));
    }

    [Fact]
    public void Refuses_what_the_equations_do_not_cover()
    {
        (TrafficSet plain, SolveOptions options) = (WorkedCases.Triangle(), Options(Algorithm.Dmd));
        Refused(plain, options with { Existing = [new([], null, 0, 1)] }, ErrorIds.NotSupported, "existing spectrum");
        Refused(plain, options with { AllowBlocking = true }, ErrorIds.NotSupported, "blocking");
        Refused(new("t", plain.Network, [new("both", "a", "b", 100, bidirectional: true)]), options, ErrorIds.NotSupported, "'both'");
        Refused(new("t", plain.Network, [new("safe", "a", "b", 100, protection: Protection.Link)]), options, ErrorIds.NotSupported, "'safe'");
    }

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void Refuses_a_model_that_is_too_large_with_its_size(Algorithm algorithm) =>
        Refused(new TrafficPattern(1000).Draw(Network.FromTopology("N6S9"), 1), Options(algorithm), ErrorIds.ModelTooLarge, "71,964,000 constraints");

    [Theory]
    [InlineData(true, true)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    [InlineData(false, false)]
    public void The_estimated_size_is_close_to_the_built_one_or_above_it(bool spectrum, bool asPublished)
    {
        TrafficSet traffic = new TrafficPattern(20).Draw(Network.FromTopology("N6S9"), 1);
        (Deadline deadline, Model kind) = (Deadline.In(double.PositiveInfinity), new(spectrum, LaneChanges: false));
        Instance instance = Setup.InstanceOf(traffic);
        LinearModel built = asPublished
            ? NodeTypeModel.LowestFmax(instance, kind, new(1, 320), deadline).Linear
            : StrongModel.Build(instance, kind, new(1, 320), deadline);
        Assert.InRange(ModelSize.Of(traffic, kind, asPublished).Terms / built.Rows[^1].End, 0.95, asPublished ? 1.05 : 4);
    }

    private static SolveOptions Options(Algorithm algorithm) => new() { Algorithm = algorithm, AsPublished = true, Threads = 1, TimeLimitSeconds = 600 };

    private static Plan Solve(TrafficSet traffic, Algorithm algorithm) => RmssaSolver.Solve(traffic, Options(algorithm));

    private static IEnumerable<string> Stages(Plan plan) =>
        plan.Stages.Select(stage => FormattableString.Invariant($"{stage.Name} {stage.Outcome} {stage.MaxSlotIndex}"));

    private static void Refused(TrafficSet traffic, SolveOptions options, string errorId, string words)
    {
        RmssaException fault = Assert.Throws<RmssaException>(() => RmssaSolver.Solve(traffic, options));
        Assert.Equal(errorId, fault.ErrorId);
        Assert.Contains(words, fault.Message, StringComparison.Ordinal);
    }
}
