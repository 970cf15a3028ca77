using static RmssaTools.Tests.Core.Checks;

namespace RmssaTools.Tests.Core;

public class PlacementTests
{
    // Two parallel fibre pairs from A to B (links 0 to 3) and from B to C (4 to 7), and one from A to C (8 and 9).
    private const string Links = "A-B 100, A-B 100, B-C 100, B-C 100, A-C 700";

    private static readonly PlanDraft BothWays = Draft(bidirectional: true, Protection.None).Place("x", [0, 4], 0);

    [Fact]
    public void A_request_has_exactly_the_lightpaths_that_it_needs()
    {
        PlanDraft plain = Draft(bidirectional: false, Protection.None);
        PlanDraft full = Draft(bidirectional: true, Protection.Node).Place("x", [0, 4], 0).Place("x", [8], 5, 1, LightpathRole.Backup);
        Accepts(full);
        Rejects(plain, "Request 'x' (A to C) is missing");
        Rejects(plain.Place("x", [8], 0).Place("x", [0, 4], 0), "it is a duplicate, as lightpath 1 is the request's working lightpath");
        Rejects(plain.Place("x", [8], 0).Place("x", [0, 4], 0, 0, LightpathRole.Backup), "the request takes no backup lightpath");
        Rejects(plain with { Lightpaths = BothWays.Lightpaths }, "the request takes no reverse working lightpath");
        Rejects(full.Without(0), "Request 'x' is missing its working lightpath");
        Rejects(full.Without(1), "missing its reverse working lightpath");
        Rejects(full.Without(2, 3), "missing its backup lightpath");
        Rejects(full.Without(3), "missing its reverse backup lightpath");
    }

    [Fact]
    public void The_reverse_direction_mirrors_the_forward_one()
    {
        Accepts(BothWays);
        Rejects(BothWays.Change(1, row => row with { Links = new([5, 3]) }), "its links 5;3 are not the same fibre pairs as the forward direction's links 0;4");
        Rejects(BothWays.Move(1, 1, 0, 3), "it is in group 1, but the forward direction is in group 0");
        Rejects(BothWays.Move(1, 0, 1, 4), "it has slots 1 to 4, but the forward direction has 0 to 3");
        Rejects(BothWays.Change(1, row => row with { Modulation = "DP-8QAM" }), "its modulation is DP-8QAM, but the forward direction's is DP-16QAM");
    }

    [Fact]
    public void The_modulation_reaches_both_ways()
    {
        PlanDraft draft = PlanDraft.On("A>B 600, B>A 601", new(), new Request("x", "A", "B", 100, bidirectional: true)).Place("x", [0], 0);
        Accepts(draft);
        Rejects(draft.Change(0, Denser).Change(1, Denser), "Lightpath 2 (request 'x', reverse): its 601 km are beyond");

        static Lightpath Denser(Lightpath row) => row with { Modulation = "DP-16QAM" };
    }

    [Fact]
    public void A_backup_shares_no_fibre_pair_and_under_node_protection_no_inner_node()
    {
        Accepts(Protected(Protection.Link, [2, 6]));
        Accepts(Protected(Protection.Node, [8]));
        Rejects(Protected(Protection.Link, [2, 4]), "not disjoint from the working path, as both use the fibre pair of link 4 (B to C)");
        Rejects(Protected(Protection.Node, [2, 6]), "not disjoint from the working path, as both pass node 'B'");

        static PlanDraft Protected(Protection protection, int[] backup) =>
            Draft(bidirectional: false, protection).Place("x", [0, 4], 0).Place("x", backup, 0, 1, LightpathRole.Backup);
    }

    [Fact]
    public void A_backup_may_not_use_the_other_direction_of_a_working_fibre() => Rejects(
        PlanDraft.On("A-B 1, B-C 1, C-D 1, A-C 1, B-D 1", new(), new Request("x", "A", "D", 100, protection: Protection.Link))
            .Place("x", [0, 2, 4], 0)
            .Place("x", [6, 3, 8], 0, 0, LightpathRole.Backup),
        "the fibre pair of link 3 (C to B)");

    [Fact]
    public void Rows_made_elsewhere_may_leave_out_whole_requests_only_if_blocking_is_allowed()
    {
        Assert.True(PlanChecker.Check(BothWays.TrafficSet, [], [], allowBlocking: true).Valid);
        Assert.False(PlanChecker.Check(BothWays.TrafficSet, [], [], allowBlocking: false).Valid);
        Assert.False(PlanChecker.Check(BothWays.TrafficSet, BothWays.Without(1).Lightpaths, [], allowBlocking: true).Valid);
    }

    [Theory]
    [InlineData(3, true)]
    [InlineData(4, false)]
    public void Rows_made_elsewhere_may_bring_a_bound(int lowerBound, bool holds)
    {
        PlanCheck check = PlanChecker.Check(BothWays.TrafficSet, BothWays.Lightpaths, [], allowBlocking: false, new(ProofKind.Prices, []), lowerBound);
        Assert.Equal((holds, holds), (check.Valid, check.BoundVerified));
    }

    [Fact]
    public void A_check_can_be_cancelled() => Assert.Throws<OperationCanceledException>(() => PlanChecker.Check(BothWays.Build(), new(canceled: true)));

    private static PlanDraft Draft(bool bidirectional, Protection protection) =>
        PlanDraft.On(Links, new(), new Request("x", "A", "C", 100, bidirectional, protection));
}
