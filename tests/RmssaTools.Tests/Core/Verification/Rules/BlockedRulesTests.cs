using RmssaTools.Verification;
using static RmssaTools.Tests.Core.Checks;

namespace RmssaTools.Tests.Core;

public class BlockedRulesTests
{
    [Fact]
    public void A_blocked_request_is_known_is_listed_once_and_has_no_lightpath()
    {
        PlanDraft draft = PlanDraft.On("A-B 100", new(), PlanDraft.Alike(2, "A", "B", 200)).Place("1", [0], 0).Block("2", BlockingReason.NoSpectrum);
        Accepts(draft);
        Rejects(draft.Block("3", BlockingReason.NoSpectrum), "Request '3' is blocked, but the traffic set has no such request");
        Rejects(draft.Block("2", BlockingReason.NoSpectrum), "it is listed twice");
        Rejects(draft.Block("1", BlockingReason.NoSpectrum), "it also has a lightpath");
    }

    [Theory]
    [InlineData("A>B 6300", false, Protection.None, BlockingReason.NoPath, "but a path leads from 'A' to 'B'")]
    [InlineData("A>B 6300", false, Protection.None, BlockingReason.BeyondReach, "but a path within reach leads")]
    [InlineData("A>B 6300", false, Protection.None, BlockingReason.NoDisjointPath, "but it asks for no protection")]
    [InlineData("B>A 100", false, Protection.None, BlockingReason.BeyondReach, "but no path at all leads")]
    [InlineData("A-B 6300, A-B 6300", true, Protection.Node, BlockingReason.NoDisjointPath, "but two disjoint paths within reach lead")]
    [InlineData("B>A 100", false, Protection.None, BlockingReason.NoPath, null)]
    [InlineData("A>B 100", true, Protection.None, BlockingReason.NoPath, null)]
    [InlineData("A>B 6301", false, Protection.None, BlockingReason.BeyondReach, null)]
    [InlineData("A>B 6300, B>A 6301", true, Protection.None, BlockingReason.BeyondReach, null)]
    [InlineData("A-B 1, A-B 6301", false, Protection.Link, BlockingReason.NoDisjointPath, null)]
    [InlineData("A-C 1, A-C 1, C-B 1, C-B 1", false, Protection.Node, BlockingReason.NoDisjointPath, null)]
    public void The_reason_is_true(string links, bool bidirectional, Protection protection, BlockingReason reason, string? violation)
    {
        PlanDraft draft = PlanDraft.On(links, new(), new Request("x", "A", "B", 100, bidirectional, protection)).Block("x", reason);
        Assert.All([draft.Build(), draft.BuildWithoutPlan(PlanStatus.Infeasible)], plan => _ = violation is null ? Accepts(plan) : Rejects(plan, violation));
    }

    [Fact]
    public void The_oldest_reasons_are_judged_without_the_rules_and_RuleNotMet_with_them()
    {
        PlanDraft draft = PlanDraft.On("A-B 100, B-C 100", new(), new Request("x", "A", "C", 100) { MaxHops = 1 });
        Accepts(draft.Block("x", BlockingReason.RuleNotMet, "MaxHops").BuildWithoutPlan(PlanStatus.Infeasible));
        Rejects(draft.Block("x", BlockingReason.BeyondReach), "but a path within reach leads");
        Rejects(PlanDraft.On("A-B 100", new(), new Request("x", "A", "B", 100) { MaxHops = 1 }).Block("x", BlockingReason.RuleNotMet), "within its rules");
        Rejects(PlanDraft.On("A-B 7000", new(), new Request("x", "A", "B", 100)).Block("x", BlockingReason.RuleNotMet), "it has no rules");
    }

    [Fact]
    public void NoDiverseRoute_holds_if_the_group_has_no_disjoint_routes_or_those_in_the_plan_leave_none()
    {
        Request[] requests = [.. PlanDraft.Alike(2, "A", "D", 100).Select(request => request with { DiversityGroup = "g" })];
        Accepts(PlanDraft.On("A-D 1", new(), requests).Block("2", BlockingReason.NoDiverseRoute).BuildWithoutPlan(PlanStatus.Infeasible));

        // A;B;C;D takes a link of each of the two disjoint routes.
        PlanDraft trap = PlanDraft.On("A-B 1, B-C 1, C-D 1, A-C 1, B-D 1", new(), requests).Block("2", BlockingReason.NoDiverseRoute);
        Accepts(trap.Place("1", [0, 2, 4], 0));
        Rejects(trap.Place("1", [0, 8], 0), "all of DiversityGroup 'g' can have disjoint routes");
        Rejects(trap.BuildWithoutPlan(PlanStatus.Infeasible), "all of DiversityGroup 'g' can have disjoint routes");
        Rejects(PlanDraft.On("A-B 1", new(), new Request("x", "A", "B", 1)).Block("x", BlockingReason.NoDiverseRoute), "it is in no DiversityGroup");
    }

    [Theory]
    [InlineData(BlockingReason.NoSpectrum)]
    [InlineData(BlockingReason.NotOnCandidatePaths)]
    [InlineData(BlockingReason.Undecided)]
    public void A_reason_that_claims_nothing_of_the_routes_makes_no_plan_infeasible(BlockingReason reason)
    {
        PlanDraft draft = PlanDraft.On("A-B 1", new(), new Request("x", "A", "B", 1)).Block("x", reason);
        Accepts(draft.BuildWithoutPlan(PlanStatus.Unknown));
        Rejects(draft.BuildWithoutPlan(PlanStatus.Infeasible), "no request is listed as unroutable");
    }

    [Fact]
    public void Routability_agrees_with_a_list_of_all_routes()
    {
        HashSet<BlockingReason> seen = [];
        foreach (TinyInstance instance in Enumerable.Range(1, 400)
            .SelectMany(seed => new[] { TinyInstances.Draw(seed, TinyFeatures.All), TinyInstances.Mixed(seed) }))
        {
            Audit audit = AuditOf(instance);
            var routability = new Routability(audit, audit.Reaches);
            foreach ((int index, Request request) in instance.TrafficSet.Requests.Index())
            {
                (Demand demand, BlockingReason reason) = (audit.DemandOf(index), Routes.ReasonToBlock(audit.Network, request, instance.RegenerateAt));
                string free = routability.Of(demand with { Rules = RequestRules.None }).ToString();
                Assert.Equal($"{reason}", routability.Of(demand) == Routing.Routable ? "NoSpectrum" : free == "Routable" ? "RuleNotMet" : free);
                Assert.Equal(
                    Routes.Choices(audit.Network, request, instance.RegenerateAt) is [Way any, ..] ? new(any.Segments.Length, true) : Estimate.Impossible,
                    routability.FewestSegments(demand));
                seen.Add(reason);
            }
        }

        Assert.Equal(5, seen.Count);
    }

    [Fact]
    public void A_group_is_routable_just_if_some_choices_are_disjoint()
    {
        HashSet<Routing> seen = [];
        foreach (TinyInstance instance in Enumerable.Range(1, 600).Select(TinyInstances.Mixed).Where(instance => instance.TrafficSet.Network.Slots > 50))
        {
            Audit audit = AuditOf(instance);
            int[] members = [.. Enumerable.Range(0, audit.Requests.Length).Where(index => audit.Requests[index].DiversityGroup is not null)];
            if (members.Length > 0)
            {
                Routing routing = new Routability(audit, audit.Reaches).Together(members, []);
                Assert.Equal(CanChoose([.. members.Select(index => audit.Requests[index])], []) ? Routing.Routable : Routing.NoDisjointPath, routing);
                seen.Add(routing);
            }

            bool CanChoose(Request[] left, (Request Request, Route Route)[] chosen) => left.Length == 0
                || instance.ChoicesOf(left[0]).Select(choice => choice.Working).DistinctBy(route => route.Links).Any(route =>
                    chosen.All(other => Routes.Diverse(audit.Network, left[0], route, other.Request, other.Route))
                    && CanChoose(left[1..], [.. chosen, (left[0], route)]));
        }

        Assert.Equal(2, seen.Count);
    }
}
