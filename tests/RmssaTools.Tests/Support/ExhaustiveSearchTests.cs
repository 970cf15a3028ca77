namespace RmssaTools.Tests;

public class ExhaustiveSearchTests
{
    [Fact]
    public void Reproduces_the_reference_optima() =>
        Assert.All(SharedData.Small(), small => Assert.Equal(small.Optimum, ExhaustiveSearch.Solve(small.TrafficSet).MaxSlotIndex));

    [Fact]
    public void Reproduces_the_optima_with_equipment_rules_and_regenerators() => Assert.All(SharedData.Planning(), known =>
    {
        ExhaustiveResult best = ExhaustiveSearch.Solve(known.Instance);
        Assert.Equal(
            (known.Name, known.MaxSlotIndex, known.Regenerators, known.Cost),
            known.Cost is null ? (known.Name, best.MaxSlotIndex, best.Regenerators, null) : (known.Name, null, null, best.Cost));
    });

    [Fact]
    public void Its_plans_with_all_features_mixed_pass_the_checker()
    {
        (int feasible, int regenerated) = (0, 0);
        foreach (TinyInstance instance in Enumerable.Range(1, 500).Select(TinyInstances.Mixed))
        {
            ExhaustiveResult result = ExhaustiveSearch.Solve(instance);
            PlanCheck check = PlanChecker.Check(
                instance.TrafficSet, result.Lightpaths, instance.Existing, instance.AllowBlocking, null, -1, instance.RegenerateAt, instance.Objective);
            Assert.True(check.Valid == result.Feasible, $"{check.Name}: {check.Violations}");
            (feasible, regenerated) = (feasible + (result.Feasible ? 1 : 0), regenerated + Math.Sign(result.Regenerators));
        }

        Assert.InRange(feasible, 250, 450);
        Assert.InRange(regenerated, 50, 250);
    }

    [Fact]
    public void The_reference_instances_load()
    {
        Assert.Equal(480, SharedData.Paper().Count(reference => reference.TrafficSet.Requests.Count >= 50));
        Assert.Equal(10_000, SharedData.Large().Max(reference => reference.TrafficSet.Requests.Count));
    }

    [Theory]
    [InlineData(TinyFeatures.None)]
    [InlineData(TinyFeatures.Tight | TinyFeatures.Existing)]
    [InlineData(TinyFeatures.Existing | TinyFeatures.Bidirectional | TinyFeatures.Protection)]
    [InlineData(TinyFeatures.Blocking)]
    [InlineData(TinyFeatures.All)]
    public void Its_plans_pass_the_checker(TinyFeatures features)
    {
        int feasible = 0;
        foreach (TinyInstance instance in Enumerable.Range(1, 200).Select(seed => TinyInstances.Draw(seed, features)))
        {
            ExhaustiveResult result = ExhaustiveSearch.Solve(instance);
            PlanCheck check = PlanChecker.Check(instance.TrafficSet, result.Lightpaths, instance.Existing, instance.AllowBlocking);
            Assert.True(check.Valid == result.Feasible, $"{check.Name}: {check.Violations}");
            feasible += result.Feasible ? 1 : 0;
        }

        Assert.InRange(feasible, 40, 200);
    }
}
