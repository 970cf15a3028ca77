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
    public void Routability_agrees_with_a_list_of_all_paths()
    {
        HashSet<BlockingReason> seen = [];
        foreach (TrafficSet set in Enumerable.Range(1, 1500).Select(seed => TinyInstances.Draw(seed, TinyFeatures.All).TrafficSet))
        {
            var routings = Routability.Of(new(set, [], default), [.. Enumerable.Range(0, set.Requests.Count)]);
            foreach ((int index, Request request) in set.Requests.Index())
            {
                BlockingReason reason = Routes.ReasonToBlock(set.Network, request);
                Assert.Equal(reason == BlockingReason.NoSpectrum ? "Routable" : reason.ToString(), routings[index].ToString());
                seen.Add(reason);
            }
        }

        Assert.Equal(4, seen.Count);
    }
}
