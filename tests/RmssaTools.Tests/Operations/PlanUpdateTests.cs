using RmssaTools.Formats;
using RmssaTools.Operations;
using static RmssaTools.Tests.Core.Errors;
using static RmssaTools.Tests.Operations.Live;

namespace RmssaTools.Tests.Operations;

public class PlanUpdateTests
{
    private static readonly Network Line = Network.FromLinks("line", [("A", "B", 100), ("B", "C", 100)], options: Plain);

    private static Plan Stacked => Solve(Line, new("low", "A", "C", 200) { FirstSlot = 0 }, new("high", "A", "B", 200, bidirectional: true));

    [Fact]
    public void The_bound_of_an_update_holds_only_with_what_is_kept_and_says_so()
    {
        Plan plan = Update(Stacked, remove: ["low"]);

        Assert.Equal((PlanStatus.Optimal, 3, 3, "high"), (plan.Status, plan.MaxSlotIndex.Value, plan.LowerBound, plan.Kept.Single()));
        Assert.StartsWith("One service is kept in place, and the status and bounds hold only while it stays there.",
            plan.Explanation, StringComparison.Ordinal);
        Assert.True(PlanChecker.Check(plan) is { Valid: true, BoundVerified: true });
        Assert.Equal(2, FormatVersion.Of(plan));
        Assert.False(PlanChecker.Check(plan with { Kept = new([]) }).Valid);
        Assert.Contains("Kept names 'low'", PlanChecker.Check(plan with { Kept = new(["high", "low"]) }).Violations[0], StringComparison.Ordinal);
    }

    [Fact]
    public void The_checker_refutes_a_bound_that_fails_even_with_what_is_kept()
    {
        Plan plan = Update(Stacked, [new("new", "A", "B", 100)]);
        Lightpath[] higher = [.. plan.Lightpaths.Select(row => row.RequestId == "new" ? row.At(Line, row.Links, 0, 6, 6) : row)];
        Plan spoiled = Claims.Borrow(plan with { LowerBound = 6 }, higher, []) with { Kept = plan.Kept };

        Assert.Equal((4, true), (plan.LowerBound, PlanChecker.Check(plan).BoundVerified));
        Assert.StartsWith("With the kept requests in place: The proof does not show LowerBound 6",
            PlanChecker.Check(spoiled).Violations.Single(), StringComparison.Ordinal);
    }

    [Fact]
    public void One_error_names_every_bad_id_and_missing_link()
    {
        Network shorter = Network.FromLinks("shorter", [("A", "B", 100), ("A", "C", 100)], options: Plain);
        TrafficSet orders = new("orders", Line, [new("high", "A", "B", 100), new("twin", "A", "B", 100)]);
        var error = Assert.Throws<RmssaException>(() => new PlanUpdate(JobOf()).Apply(Stacked, new([orders, orders], ["x", "y"], shorter)));

        Assert.Equal(ErrorIds.UnknownId, error.ErrorId);
        Assert.All(
            ["remove with the id 'x', 'y'", "already has a request with the id 'high'", "has the id 'high', 'twin'",
                "lacks the link B-C, which is in use by 'low'"],
            (string part) => Assert.Contains(part, error.Message, StringComparison.Ordinal));
    }

    [Fact]
    public void A_newer_network_keeps_the_fibres_and_the_frequencies_whatever_their_numbers()
    {
        Network newer = Network.FromLinks("newer", [("C", "D", 50), ("C", "B", 120), ("B", "A", 100)],
            options: Plain with { BandStartTHz = 191.25, Slots = 12 });
        Plan plan = Update(Stacked, network: newer);

        Assert.Empty(PlanComparison.Of(Stacked, plan));
        Assert.Equal(("5;3", 4, 220), (plan.Lightpaths[0].Links.ToString(), plan.Lightpaths[0].FirstSlot, plan.Lightpaths[0].LengthKm));
        Assert.Equal(Stacked.Lightpaths.Select(row => row.CenterTHz), plan.Lightpaths.Select(row => row.CenterTHz));
    }

    [Fact]
    public void Parallel_fibres_are_told_apart_by_name()
    {
        Plan plan = Solve(Parallel(("north", 100), ("south", 200)), new Request("1", "A", "B", 100));

        Assert.Equal([2], Update(plan, network: Parallel(("south", 100), ("north", 200))).Lightpaths[0].Links);
        Refuses(() => Update(plan, network: Parallel(("south", 100), ("east", 100))), ErrorIds.NetworkMismatch, "lacks the link north");
        Refuses(() => Update(plan, network: Parallel(("north", 1001))), ErrorIds.NetworkMismatch, "beyond the 1000 km reach");
    }

    [Fact]
    public void A_new_request_is_diverse_from_one_that_stays_even_on_parallel_fibres()
    {
        Request first = new("1", "A", "B", 100) { DiversityGroup = "pair" };
        Plan plan = Update(Solve(Parallel(("north", 100), ("south", 200)), first, new("filler", "B", "A", 800)), [first.With("2", 100)]);

        Assert.Equal([2], plan.Lightpaths[^1].Links);
        Refuses(() => Update(plan, [first.With("3", 100)]), ErrorIds.Infeasible, "DiversityGroup 'pair'");
        Assert.Equal(BlockingReason.NoDiverseRoute, Update(plan, [first.With("3", 100)], options: new() { AllowBlocking = true }).Blocked.Single().Reason);
    }

    [Fact]
    public void A_blocked_request_waits_for_room_but_lets_no_other_be_blocked()
    {
        Plan full = Update(Stacked, [new("wide", "A", "B", 600)], options: new() { AllowBlocking = true });

        Assert.Equal("wide", Update(full, [new("small", "B", "C", 100)]).Blocked.Single().RequestId);
        Refuses(() => Update(full, [new("huge", "B", "C", 700)]), ErrorIds.Infeasible, "is not updated");
        Assert.Equal(PlanStatus.Optimal, Update(full, remove: ["high"]).Status);
    }

    [Fact]
    public void A_service_keeps_a_regenerator_that_a_new_link_would_spare()
    {
        Network far = Network.FromLinks("far", [("A", "B", 900), ("B", "C", 900)], options: Plain);
        Network direct = Network.FromLinks("direct", [("A", "B", 900), ("B", "C", 900), ("A", "C", 900)], options: Plain);
        Plan first = RmssaSolver.Solve(new("far", far, [new("1", "A", "C", 100)]), new() { RegenerateAt = ["B"] });
        Plan plan = Defragmenter.Apply(Update(first, network: direct, options: new()), null, JobOf());

        Assert.Equal((1, "B", "1"), (plan.Regenerators, plan.RegenerateAt.Single(), plan.Kept.Single()));
    }

    [Fact]
    public void A_channel_that_is_in_its_own_way_steps_aside_first()
    {
        Plan before = Update(Solve(Line, new("gone", "A", "B", 100) { FirstSlot = 0 }, new("wide", "A", "B", 300)), remove: ["gone"]);
        Plan after = Defragmenter.Apply(before, null, JobOf());

        Assert.Equal([4, 0], after.Moves.Select(move => move.FirstSlot));
        Assert.Equal((PlanStatus.Optimal, 2, 0), (after.Status, after.LowerBound, after.Kept.Count));
        Assert.Equal(ChangeKind.Retuned, PlanComparison.Of(before, after).Single().Change);
        Assert.True(Defragmenter.Apply(before, 1, JobOf()) is { Moves.Count: 0, Status: PlanStatus.Feasible, MaxSlotIndex: 3, LowerBound: 2 });
    }

    private static Network Parallel(params (string Name, double Km)[] fibers) =>
        new("parallel", LinkRow.BothWays(fibers.Select(fiber => new LinkRow("A", "B", fiber.Km, fiber.Name) { Plant = new() { Name = fiber.Name } })), Plain);
}
