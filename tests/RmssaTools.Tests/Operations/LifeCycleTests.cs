using RmssaTools.Formats;
using RmssaTools.Formats.Files;
using RmssaTools.Operations;
using RmssaTools.Tests.Formats;
using static System.FormattableString;

namespace RmssaTools.Tests.Operations;

public class LifeCycleTests
{
    private const int Networks = 30;
    private const int Steps = 6;
    private const int Copies = 4;

    [Fact]
    public void Random_additions_removals_and_defragmentations_through_files_keep_a_plan_valid_and_its_services_lit()
    {
        using var folder = new ScratchFolder();
        List<Move> moves = [];
        var random = new SplitMix64(1);

        // Few draws need a regenerator, so half are chosen for that.
        IEnumerable<TinyInstance> draws = Enumerable.Range(1, int.MaxValue).Select(TinyInstances.Mixed);
        foreach (TinyInstance instance in draws.Where(Regenerates).Take(Networks / 2).Concat(draws.Where(draw => !Regenerates(draw)).Take(Networks / 2)))
        {
            SolveOptions options = instance.Options with { AllowBlocking = true, Algorithm = Algorithm.FirstFitGreedy };
            Plan plan = RmssaSolver.Solve(instance.TrafficSet, options);
            for (int step = 1; step <= Steps; step++)
            {
                Plan next = step % 3 == 0 ? Defragment(plan, random) : Change(plan, instance, options, step, random);
                string file = folder[step % 2 == 0 ? "plan.json" : "plan.yaml"];
                PlanFile.Write(file, OutputFormats.Of(file), next);
                plan = PlanFile.Read(file, _ => { });

                Assert.Empty(PlanChecker.Check(plan).Violations);
                Assert.Equal(next, plan);
                moves.AddRange(plan.Moves);
            }
        }

        Assert.InRange(moves.Count, Networks, int.MaxValue);
        Assert.Contains(moves, move => move.Role == LightpathRole.Backup);
        Assert.Contains(moves, move => move.Segment > 0);
    }

    private static bool Regenerates(TinyInstance instance) =>
        instance.TrafficSet.Requests.Any(request => instance.ChoicesOf(request) is [{ Regenerators: > 0 }, ..]);

    private static Plan Change(Plan plan, TinyInstance instance, SolveOptions options, int step, SplitMix64 random)
    {
        string[] remove = [.. plan.TrafficSet.Requests.Select(request => request.Id).Where(_ => random.Below(3) == 0)];

        // A diversity group spans the steps, so new requests meet rivals that stay. Those that add nothing leave holes to close.
        Request[] add =
        [
            .. from copy in Enumerable.Range(0, step % 3 == 1 ? Copies : 0)
               from request in instance.TrafficSet.Requests
               where random.Below(3) > 0
               let rivals = request.DiversityGroup is null ? null : Invariant($"g{copy}")
               select request.With(Invariant($"{request.Id}.{step}.{copy}"), request.Gbps) with { DiversityGroup = rivals },
        ];
        Plan next = Live.Update(plan, add, remove, options: options);

        Assert.Subset(next.Lightpaths.ToHashSet(), plan.Lightpaths.Where(row => !remove.Contains(row.RequestId)).ToHashSet());
        Assert.Equal(plan.TrafficSet.Requests.Select(request => request.Id).Except(remove).Concat(add.Select(request => request.Id)),
            next.TrafficSet.Requests.Select(request => request.Id));
        Assert.All(PlanComparison.Of(plan, next), row => Assert.Equal(remove.Contains(row.RequestId) ? ChangeKind.Removed : ChangeKind.Added, row.Change));
        return next;
    }

    private static Plan Defragment(Plan plan, SplitMix64 random)
    {
        int? most = random.Below(2) == 0 ? null : random.Below(6);
        Plan next = Defragmenter.Apply(plan, most, Live.JobOf());

        Assert.Equal(next.Lightpaths.ToHashSet(), Live.Replay(plan, next.Moves).ToHashSet());
        Assert.InRange(next.Moves.Count, 0, most ?? int.MaxValue);
        Assert.True(next.Moves.Count == 0 ? next.MaxSlotIndex == plan.MaxSlotIndex : next.MaxSlotIndex < plan.MaxSlotIndex);
        Assert.True(plan.Objective != PlanObjective.Cost || next.Cost <= plan.Cost);
        return next;
    }
}
