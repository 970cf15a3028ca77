using static RmssaTools.Tests.Core.Checks;

namespace RmssaTools.Tests.Core;

public class RouteRulesTests
{
    // Links 0, 2 and 4 lead from A over B and C to D, and 6 and 8 over E. Link 10 goes from B to D, and 12 from A to C.
    private const string Links = "A-B 100, B-C 100, C-D 100, A-E 200, E-D 200, B-D 100, A-C 100";

    private static readonly Request Plain = new("x", "A", "D", 100);
    private static readonly Request Protected = new("x", "A", "D", 100, bidirectional: true, Protection.Link);

    // Only a regenerator at B lets a route reach C.
    private static readonly PlanDraft Long = PlanDraft.On("A-B 4000, B-C 4000, B-D 1, D-C 4000", new(), new Request("x", "A", "C", 100, bidirectional: true))
        with
    { RegenerateAt = ["B", "D"] };

    private static readonly PlanDraft Regenerated = Long.Place("x", [0], 0).Place("x", [2], 9, 1, segment: 1);

    [Fact]
    public void Limits_and_Avoid_bind_both_routes()
    {
        Accepts(Placed(Protected with { MaxLengthKm = 400, MaxLatencyMs = Latency.MsOver(400), MaxHops = 3 }));
        Rejects(Placed(Protected with { MaxLengthKm = 399.999999 }), "Request 'x': its backup route is 400 km long, but MaxLengthKm is 399.999999.");
        Rejects(Placed(Protected with { MaxLatencyMs = 1.9 }), "its backup route takes 1.958688367 ms, but MaxLatencyMs is 1.9");
        Rejects(Placed(Protected with { MaxHops = 2 }), "its working route has 3 hops, but MaxHops is 2");
        Rejects(Placed(Protected with { Avoid = ["E"] }), "its backup route passes node 'E', which Avoid names");
    }

    [Fact]
    public void A_limit_holds_for_the_way_back()
    {
        PlanDraft draft = PlanDraft.On("A>B 100, B>A 101", new(), new Request("x", "A", "B", 100, bidirectional: true) { MaxLengthKm = 100 });
        Rejects(draft.Place("x", [0], 0), "is 101 km long");
    }

    [Fact]
    public void Via_Route_and_FirstSlot_bind_the_working_route_only()
    {
        Accepts(Placed(Protected with { Via = ["B", "C"], Route = ["A", "B", "C", "D"], FirstSlot = 0 }));
        Rejects(Placed(Protected with { Via = ["C", "B"] }), "its working route is 'A;B;C;D', which does not pass Via 'C;B' in that order");
        Rejects(Placed(Protected with { Via = ["E"] }), "does not pass Via 'E'");
        Rejects(Placed(Protected with { Route = ["A", "B", "D"] }), "but Route is 'A;B;D'");
        Rejects(Placed(Protected with { FirstSlot = 5 }), "it starts at slot 0, but the request's FirstSlot is 5");
    }

    [Fact]
    public void A_request_limits_its_modes_and_widens_its_carriers()
    {
        Rejects(
            Placed(Plain with { Modulations = ["DP-QPSK"] }).Change(0, row => row with { Modulation = "DP-16QAM" }),
            "its modulation DP-16QAM is not one of the request's Modulations, 'DP-QPSK'");
        Accepts(Placed(Plain with { SpacingGHz = 75 }).Move(0, 0, 0, 6));
        Accepts(Placed(Plain with { SpacingGHz = 25 }).Move(0, 0, 0, 3));
        Rejects(Placed(Plain with { SpacingGHz = 75 }).Move(0, 0, 0, 3), "its width is 4 slots, but 100 Gb/s in DP-16QAM takes 7");
    }

    [Fact]
    public void Segments_are_all_there_and_meet_at_sites()
    {
        Accepts(Regenerated);
        Rejects(Regenerated with { RegenerateAt = ["D"] }, "it ends in a regenerator at 'B', which RegenerateAt does not name");
        Rejects(Regenerated with { RegenerateAt = ["B", "Z"] }, "RegenerateAt names 'Z', which is not a node");
        Rejects(Regenerated.Without(0, 1), "Request 'x' is missing its working lightpath.");
        Rejects(Regenerated.Without(2, 3), "its path runs from 'A' to 'B', but must run from 'A' to 'C'");
        Rejects(Regenerated.Without(3), "missing its reverse working lightpath for segment 1");
        Rejects(Regenerated.Place("x", [2], 30, segment: 1), "lightpath 3 is the request's working lightpath for segment 1");
        Rejects(Regenerated.Change(2, row => row with { Segment = -1 }), "Segment is -1, but must be from 0 to 3");
        Rejects(Regenerated.Change(1, row => row with { Segment = 1 }).Change(3, row => row with { Segment = 0 }), "are not the same fibre pairs");
        Rejects(Long.Place("x", [0], 0).Place("x", [6], 0, segment: 1), "segment 1): its path runs from 'D' to 'C', but must run from 'B' to 'C'");
        Rejects(Long.Place("x", [0, 4], 0).Place("x", [5, 2], 20, segment: 1), "its working route passes node 'B' twice");
    }

    [Fact]
    public void Only_the_cost_objective_allows_more_regenerators_than_the_fewest()
    {
        PlanDraft twice = Long.Place("x", [0], 0).Place("x", [4], 0, segment: 1).Place("x", [6], 0, segment: 2);
        Rejects(twice, "Request 'x' has more regenerators than the Objective Spectrum allows: 2, where 1 would do.");
        Accepts(twice with { CostBound = 0 });
        Assert.True(PlanChecker.Check(twice.Build(), default, hurry: new(canceled: true)) is { Valid: true, BoundVerified: false });
    }

    [Fact]
    public void A_risk_group_holds_both_links_of_a_pair_whatever_its_letter_case()
    {
        Accepts(InDucts(Protection.Link, "duct"));
        Accepts(InDucts(Protection.RiskGroup, "bridge"));
        Rejects(InDucts(Protection.RiskGroup, "DUCT"), "not disjoint from the working path, as both lie in risk group 'duct'");

        static PlanDraft InDucts(Protection protection, string second) => PlanDraft
            .OnPlant(Links, link => new() { RiskGroups = link is 3 or 8 ? new([link == 3 ? "duct" : second]) : null }, new(), Request(protection))
            .Place("x", [0, 2, 4], 0).Place("x", [6, 8], 0, 0, LightpathRole.Backup);

        static Request Request(Protection protection) => new("x", "A", "D", 100, protection: protection);
    }

    [Theory]
    [InlineData(Diversity.Link, "D", new[] { 12, 4 }, "both working routes use the fibre pair of link 4 (C to D)")]
    [InlineData(Diversity.Link, "E", new[] { 12, 3, 10, 9 }, "use the fibre pair of link 3 (C to B)")]
    [InlineData(Diversity.Node, "C", new[] { 12 }, null)]
    [InlineData(Diversity.Link, "B", new[] { 6, 8, 11 }, null)]
    [InlineData(Diversity.Node, "B", new[] { 6, 8, 11 }, null)]
    [InlineData(Diversity.RiskGroup, "D", new[] { 6, 8 }, "lie in risk group 'duct'")]
    public void The_working_routes_of_a_group_are_disjoint(Diversity diversity, string destination, int[] links, string? violation)
    {
        Request[] requests = InGroup(diversity, Plain, new("y", "A", destination, 100));
        PlanDraft draft = PlanDraft.OnPlant(Links, link => new() { RiskGroups = link is 0 or 6 ? new(["duct"]) : null }, new(), requests)
            .Place("x", [0, 2, 4], 0).Place("y", links, 10);
        _ = violation is null ? Accepts(draft) : Rejects(draft, violation);
    }

    [Fact]
    public void Node_diversity_forbids_a_node_that_is_inner_to_both()
    {
        Request[] requests = InGroup(Diversity.Node, new("x", "A", "B", 1), new("y", "C", "D", 1));
        Rejects(
            PlanDraft.On("A-M 1, M-B 1, C-M 1, M-D 1", new(), requests).Place("x", [0, 2], 0).Place("y", [4, 6], 0),
            "Requests 'x' and 'y' are in DiversityGroup 'g', but both working routes pass node 'M'.");
    }

    private static Request[] InGroup(Diversity diversity, params Request[] requests) =>
        [.. requests.Select(request => request with { DiversityGroup = "g", Diversity = diversity })];

    private static PlanDraft Placed(Request request)
    {
        PlanDraft working = PlanDraft.On(Links, new(), request).Place("x", [0, 2, 4], 0);
        return request.Protection == Protection.None ? working : working.Place("x", [6, 8], 5, 0, LightpathRole.Backup);
    }
}
