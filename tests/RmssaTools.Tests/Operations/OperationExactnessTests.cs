using RmssaTools.Operations;

namespace RmssaTools.Tests.Operations;

/// <summary>Each answer against an exhaustive search, on tiny networks with every feature.</summary>
public class OperationExactnessTests
{
    private const int Networks = 60;

    private static IEnumerable<(TinyInstance Instance, Plan Plan)> Planned => Enumerable.Range(1, Networks).Select(TinyInstances.Mixed)
        .Select(instance => (instance, RmssaSolver.Solve(instance.TrafficSet, instance.Options with { AllowBlocking = true })));

    [Fact]
    public void An_update_is_the_best_with_the_old_services_in_place()
    {
        int withRivals = 0;
        foreach (TinyInstance instance in Enumerable.Range(1, 4 * Networks).Select(TinyInstances.Mixed))
        {
            (Network network, Request[] later) = (instance.TrafficSet.Network, [.. instance.TrafficSet.Requests.Skip(1)]);
            Plan first = RmssaSolver.Solve(new("first", network, instance.TrafficSet.Requests.Take(1)), instance.Options);
            if (first.MaxSlotIndex is not int highest)
            {
                continue;
            }

            ExhaustiveResult best = ExhaustiveSearch.Solve(Live.Around(first, [.. first.Lightpaths], later, instance.AllowBlocking));
            if (!best.Feasible)
            {
                Assert.Equal(ErrorIds.Infeasible, Assert.Throws<RmssaException>(() => Live.Update(first, later, options: instance.Options)).ErrorId);
                continue;
            }

            Plan plan = Live.Update(first, later, options: instance.Options);
            Assert.Equal((first.CarriedGbps + best.CarriedGbps, plan.CarriedGbps), (plan.CarriedGbps, plan.CarriedGbpsBound));
            if (instance.Objective == PlanObjective.Cost)
            {
                Assert.Equal(first.Cost + best.Cost, plan.Cost, 6);
                Assert.Equal(plan.Cost, plan.CostBound);
            }
            else
            {
                Assert.Equal((Math.Max(highest, best.MaxSlotIndex.Value), plan.MaxSlotIndex), (plan.MaxSlotIndex.Value, plan.LowerBound));
            }

            withRivals += plan.Proof.Kind == ProofKind.Solver && later[0].DiversityGroup is not null ? 1 : 0;
        }

        Assert.InRange(withRivals, 1, int.MaxValue);
    }

    [Fact]
    public void A_defragmented_plan_has_bounds_on_every_plan()
    {
        foreach ((TinyInstance instance, Plan first) in Planned)
        {
            Plan plan = Defragmenter.Apply(Live.Update(first, remove: ["1"]), null, Live.JobOf());
            TinyInstance afresh = instance with { TrafficSet = plan.TrafficSet, AllowBlocking = true };
            ExhaustiveResult best = ExhaustiveSearch.Solve(afresh);

            Assert.Empty(plan.Kept);
            Assert.InRange(best.CarriedGbps, plan.CarriedGbps, plan.CarriedGbpsBound);
            Assert.InRange(plan.LowerBound, -1, ExhaustiveSearch.InFewestSlots(afresh).MaxSlotIndex.Value);
            Assert.InRange(plan.CostBound ?? 0, 0, best.Cost);
        }
    }

    [Theory]
    [InlineData(FailureKind.Link)]
    [InlineData(FailureKind.Node)]
    [InlineData(FailureKind.RiskGroup)]
    public void A_failure_loses_and_restores_what_it_must(FailureKind kind)
    {
        List<FailureImpact> all = [];
        foreach ((_, Plan plan) in Planned)
        {
            Network network = plan.TrafficSet.Network;
            Dictionary<string, int[]> failures = FailuresOf(network, kind);
            List<FailureImpact> rows = FailureStudy.Of(plan, [kind], restore: true, Live.JobOf());
            Assert.Equal(failures.Count, rows.Count);
            foreach (FailureImpact row in rows)
            {
                int[] failed = failures[kind == FailureKind.Link ? $"{row.Links.Min()}" : row.Failure];
                bool Hit(Request request, LightpathRole role) =>
                    plan.Lightpaths.Any(path => (path.RequestId, path.Role) == (request.Id, role) && path.Links.Intersect(failed).Any());
                Request[] affected = [.. plan.TrafficSet.Requests.Where(request => Hit(request, LightpathRole.Working))];
                Request[] down = [.. affected.Where(request => request.Protection == Protection.None || Hit(request, LightpathRole.Backup))];
                Request[] bare = [.. down.Select(old => new Request(old.Id, old.Source, old.Destination, old.Gbps, old.Bidirectional) { Rules = old.Rules })];
                TinyInstance around =
                    Live.Around(plan, [.. plan.Lightpaths.Where(path => down.All(request => request.Id != path.RequestId))], bare, allowBlocking: true);
                OccupiedSpectrum closed = new(failed, null, 0, network.Slots - 1);
                double most = ExhaustiveSearch.Solve(around with { Existing = [.. around.Existing, closed], Objective = PlanObjective.Cost }).CarriedGbps;
                (double hit, double dark) = (affected.Sum(request => request.Gbps), down.Sum(request => request.Gbps));

                Assert.Equal((hit, hit - dark, most, most, dark - most),
                    (row.AffectedGbps, row.ProtectedGbps, row.RestoredGbps, row.RestorableGbpsBound.Value, row.LostGbps));
                Assert.Equal(row.LostGbps, down.Where(request => row.LostRequests.Contains(request.Id)).Sum(request => request.Gbps));
                Assert.DoesNotContain(row.Restoration, path => path.Links.Intersect(failed).Any());
                Assert.Empty(
                    PlanChecker.Check(around.TrafficSet, row.Restoration, around.Existing, allowBlocking: true, regenerateAt: plan.RegenerateAt).Violations);
            }

            all.AddRange(rows);
        }

        Assert.All([row => row.ProtectedGbps, row => row.RestoredGbps, row => row.LostGbps],
            (Func<FailureImpact, double> gbps) => Assert.True(all.Sum(gbps) > 0));
    }

    [Fact]
    public void Headroom_ends_at_the_last_factor_that_fits()
    {
        int grown = 0;
        foreach (TinyInstance instance in Enumerable.Range(1, Networks).Select(seed => TinyInstances.Mixed(seed) with { AllowBlocking = false }))
        {
            Headroom headroom = HeadroomSearch.Of(instance.TrafficSet, Live.JobOf(instance.Options));

            Assert.Equal(headroom.Growth + 0.001, headroom.GrowthBound.Value, 6);
            Assert.True(headroom.Growth == 0 || Fits(headroom.Growth));
            Assert.False(Fits(headroom.GrowthBound.Value));
            grown += headroom.Growth > 1 ? 1 : 0;

            bool Fits(double factor) => ExhaustiveSearch.InFewestSlots(instance with
            {
                TrafficSet = new("grown", instance.TrafficSet.Network,
                    instance.TrafficSet.Requests.Select(request => request.With(request.Id, request.Gbps * factor))),
            }).Feasible;
        }

        Assert.InRange(grown, 10, Networks);
    }

    [Fact]
    public void Each_upgrade_is_the_best_plan_with_that_fibre_doubled()
    {
        foreach (TinyInstance instance in Enumerable.Range(1, Networks / 4)
            .Select(seed => TinyInstances.Mixed(seed) with { AllowBlocking = true, Objective = PlanObjective.Spectrum }))
        {
            Network network = instance.TrafficSet.Network;
            List<Upgrade> rows = new UpgradeSearch(instance.TrafficSet, Live.JobOf(instance.Options)).Best(int.MaxValue);

            Assert.Equal(FailuresOf(network, FailureKind.Link).Count, rows.Count);
            Assert.Equal(rows.OrderBy(row => (-row.CarriedGbps, row.MaxSlotIndex)), rows);
            foreach (Upgrade row in rows)
            {
                (Link old, Link twin) = (network.Links[row.Link], row.Plan.TrafficSet.Network.Links[network.Links.Count]);
                ExhaustiveResult best = ExhaustiveSearch.Solve(instance with { TrafficSet = row.Plan.TrafficSet });
                Assert.Equal((row.Source, row.Target, old.LengthKm, LinkPlant.Of(old)), (twin.Source, twin.Target, twin.LengthKm, LinkPlant.Of(twin)));
                Assert.Equal((best.CarriedGbps, best.MaxSlotIndex), (row.CarriedGbps, row.MaxSlotIndex));
            }
        }
    }

    /// <summary>A fibre pair goes by the lower id of its links.</summary>
    private static Dictionary<string, int[]> FailuresOf(Network network, FailureKind kind) => network.Links
        .SelectMany(link => kind switch
        {
            FailureKind.Link => [$"{Math.Min(link.Id, link.ReverseId ?? link.Id)}"],
            FailureKind.Node => [link.Source, link.Target],
            _ => link.RiskGroups.ToArray(),
        }, (link, name) => (name, link.Id))
        .GroupBy(member => member.name, member => member.Id)
        .ToDictionary(failure => failure.Key, failure => failure.ToArray());
}
