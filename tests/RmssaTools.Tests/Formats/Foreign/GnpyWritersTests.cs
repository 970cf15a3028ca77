using System.Text.Json.Nodes;
using RmssaTools.Formats;
using RmssaTools.Formats.Files;
using RmssaTools.Formats.Foreign;
using RmssaTools.Tests.Formats.Equipment;
using static RmssaTools.Tests.Core.Errors;

namespace RmssaTools.Tests.Formats.Foreign;

public sealed class GnpyWritersTests : Equipping, IDisposable
{
    private static readonly Request Across = new("1", "Ash", "Cedar", 200, bidirectional: true);

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_service_fixes_its_route_mode_and_slot_by_the_names_that_GNPy_gives_after_its_design()
    {
        JsonNode service = Services(PlanOf(Designed(), (Across, "Ash;Birch;Cedar", "Wren 200G", 4, 7))).Single();
        JsonNode expected = JsonNode.Parse("""
            { "technology": "flexi-grid", "trx_type": "Wren", "trx_mode": "200G", "effective-freq-slot": [{ "N": -276, "M": 4 }],
              "spacing": 50e9, "path_bandwidth": 200e9 }
            """);
        Assert.True(JsonNode.DeepEquals(expected, service["path-constraints"]["te-bandwidth"]), service.ToJsonString());
        Assert.Equal(("Ash router", "Cedar router", true), ((string)service["source"], (string)service["destination"], (bool)service["bidirectional"]));
        Assert.Equal(["roadm Ash", "long_(1/4)", "roadm Birch", "booster", "roadm Cedar"], Hops(service));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void Services_read_back_as_requests_that_allow_only_the_plan()
    {
        Assert.All([Designed(), Network.FromLinks("line", [("Ash", "Birch", 300), ("Birch", "Cedar", 80)], options: Equipment())], network =>
        {
            Request wide = new("2", "Ash", "Cedar", 200, bidirectional: true) { SpacingGHz = 75 };
            JsonArray services = Services(PlanOf(network, (Across, "Ash;Birch;Cedar", "Wren 200G", 4, 7), (wide, "Ash;Birch;Cedar", "Wren 200G", 8, 13)));
            Assert.NotEqual(Hops(services[0]), Hops(services[1]));
            Assert.Equal(
                ["1 Ash;Birch;Cedar Wren 200G 4 50", "2 Ash;Birch;Cedar Wren 200G 8 75"],
                TrafficFile.Read(InputFile.Open(folder["s.json"], Warnings.Add), network)[0].Requests
                    .Select(request => $"{request.Id} {request.Route} {request.Modulations} {request.FirstSlot} {request.SpacingGHz}"));
        });
        Assert.Empty(Warnings);
    }

    [Fact]
    public void Each_segment_of_a_regenerated_route_is_a_service() => Assert.Equal(
        [("1 segment 0", "Birch router"), ("1 segment 1", "Cedar router")],
        Services(PlanOf(Designed(), (Across, "Ash;Birch", "Wren 200G", 0, 3), (Across, "Birch;Cedar", "Wren 200G", 8, 11)))
            .Select(service => ((string)service["request-id"], (string)service["destination"])));

    [Fact]
    public void One_way_lightpaths_that_face_each_other_get_a_warning()
    {
        Services(PlanOf(
            Designed(),
            (new("out", "Ash", "Birch", 200), "Ash;Birch", "Wren 200G", 0, 3),
            (new("back", "Birch", "Ash", 200), "Birch;Ash", "Wren 200G", 3, 6),
            (new("clear", "Birch", "Ash", 200), "Birch;Ash", "Wren 200G", 7, 10)));
        Assert.EndsWith("face each other: 'out', 'back'.", Assert.Single(Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void A_plan_that_GNPy_cannot_take_is_not_written()
    {
        Refuses(() => Services(PlanOf(Triangle, (new("1", "A", "B", 50), "A;B", "DP-BPSK", 0, 3))), "NotSupported", "-Equipment");
        Refuses(() => Services(PlanOf(Designed(options: new() { Cores = 2 }), (Across, "Ash;Cedar", "Wren 200G", 0, 3))), "NotSupported", "one core");
        Network shifted = Designed(options: new() { BandStartTHz = 191.301 });
        Refuses(() => Services(PlanOf(shifted, (Across, "Ash;Cedar", "Wren 200G", 0, 3))), "NotSupported", "ITU grid");
        Assert.Empty(folder.Names);
    }

    [Fact]
    public void A_written_topology_gives_the_same_design()
    {
        Network laidOut = Designed();
        Assert.Equal(laidOut, Rewritten(laidOut));
        Assert.Contains("\"uid\": \"7\"", File.ReadAllText(folder["t.json"]), StringComparison.Ordinal);

        var plain = Network.FromLinks("line", [("Ash", "Birch", 300), ("Birch", "Cedar", 80)], options: Equipment());
        Assert.Equal(Over(plain, "Cedar;Birch;Ash", "Lark 400G").MarginDb, Over(Rewritten(plain), "Cedar;Birch;Ash", "Lark 400G").MarginDb);
    }

    private static IEnumerable<string> Hops(JsonNode service) =>
        service["explicit-route-objects"]["route-object-include-exclude"].AsArray().Select(hop => (string)hop["num-unnum-hop"]["node-id"]);

    private JsonArray Services(Plan plan)
    {
        GnpyServiceWriter.Write(folder["s.json"], plan, Warnings.Add);
        return JsonNode.Parse(File.ReadAllText(folder["s.json"]))["path-request"].AsArray();
    }

    private Network Rewritten(Network network)
    {
        GnpyTopologyWriter.Write(folder["t.json"], network, Warnings.Add);
        return NetworkFile.Read(folder["t.json"], new() { Options = Equipment() }, Warnings.Add);
    }
}
