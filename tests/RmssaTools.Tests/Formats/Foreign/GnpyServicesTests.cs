using RmssaTools.Tests.Formats.Equipment;
using static RmssaTools.Tests.Core.Errors;

namespace RmssaTools.Tests.Formats.Foreign;

public sealed class GnpyServicesTests : Equipping
{
    private const string Lark = "'trx_type': 'Lark', 'spacing': 75e9";

    [Theory]
    [InlineData(Lark, "Lark 100G;Lark 400G", 75)]
    [InlineData("'trx_type': 'Lark', 'trx_mode': null, 'spacing': 50e9", "Lark 100G", 50)]
    [InlineData("'trx_type': 'Lark', 'trx_mode': '400G', 'spacing': 81.25e9", "Lark 400G", 87.5)]
    public void A_service_may_use_the_modes_of_its_transceiver_that_fit_its_spacing(string channel, string modes, double spacingGHz)
    {
        Request request = Read(Service("1", channel)).Single();
        Assert.Equal(("Ash", "Cedar", modes, spacingGHz), (request.Source, request.Destination, request.Modulations.ToString(), request.SpacingGHz.Value));
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData("{ 'N': -272, 'M': 6 }", 5, "Lark 400G", null)]
    [InlineData("{ 'N': -260, 'M': 6 }, { 'N': -272, 'M': 6 }", 5, "Lark 100G;Lark 400G", "spare parts")]
    [InlineData("{ 'N': null, 'M': 6 }", null, "Lark 400G", null)]
    [InlineData("{ 'N': -272, 'M': null }", null, "Lark 100G;Lark 400G", "no known width")]
    [InlineData("{ 'N': -271, 'M': 6 }", null, "Lark 100G;Lark 400G", "off the network's grid")]
    [InlineData("{ 'N': -272, 'M': 6 }, { 'N': 0, 'M': 6 }", null, "Lark 100G;Lark 400G", "lie apart")]
    public void N_and_M_fix_the_first_slot_and_rule_out_wider_modes(string slots, int? firstSlot, string modes, string? warning)
    {
        Request request = Read(Service("1", $"{Lark}, 'effective-freq-slot': [{slots}]")).Single();
        Assert.Equal((firstSlot, modes), (request.FirstSlot, request.Modulations.ToString()));
        ExpectOnly(warning);
    }

    [Theory]
    [InlineData("roadm Birch", "", "Birch", "", null)]
    [InlineData("Ash router|roadm Ash|roadm Birch|roadm Cedar", "", "Birch", "", null)]
    [InlineData("long|hut", "Ash;Birch;Cedar", "", "", null)]
    [InlineData("Edfa_booster_roadm Ash_to_ridge_(1/8)|ridge_(3/8)", "Ash;Cedar", "", "", null)]
    [InlineData("sea", "", "Birch", "", "pick single links")]
    [InlineData("-roadm Birch", "", "", "Birch", null)]
    [InlineData("-sea", "", "", "", "exclude a link")]
    [InlineData("?nowhere", "", "", "", "no known element")]
    public void Route_objects_become_a_route_or_nodes_to_pass_and_avoid(string hops, string route, string via, string avoid, string? warning)
    {
        Request request = Read(Service("1", Lark, hops)).Single();
        Assert.Equal((route, via, avoid), (request.Route.ToString(), request.Via.ToString(), request.Avoid.ToString()));
        ExpectOnly(warning);
    }

    [Theory]
    [InlineData("node link", "1 2", "s0 s0 -", null)]
    [InlineData("link", "1 2|2 3|1 3", "s0 s0 s0", null)]
    [InlineData("srlg", "1 2|1 2 3", "s1 s1 s1", null)]
    [InlineData("link", "1 2|2 3", "s0 s0 -", "overlap others in part are not honoured, for the requests '2', '3'")]
    public void Synchronization_becomes_diversity_groups(string kind, string vectors, string groups, string? warning)
    {
        IEnumerable<string> listed = vectors.Split('|').Select((ids, index) =>
            $"{{ 'synchronization-id': 's{index}', 'svec': {{ 'disjointness': '{kind}', 'request-id-number': [{ids.Replace(' ', ',')}] }} }}");
        ValueList<Request> requests = Read(string.Join(',', "123".Select(id => Service($"{id}", Lark))), string.Join(',', listed));
        Assert.Equal(groups, string.Join(' ', requests.Select(request => request.DiversityGroup ?? "-")));
        Assert.Equal(kind switch { "link" => Diversity.Link, "srlg" => Diversity.RiskGroup, _ => Diversity.Node }, requests[0].Diversity);
        ExpectOnly(warning);
    }

    [Theory]
    [InlineData("'trx_type': 'Rook'", "", "InvalidRequest", "request '1' asks for 'Rook', but the network's modes are")]
    [InlineData("'trx_type': 'Wren', 'spacing': 37.5e9", "", "InvalidRequest", "at a spacing of 37.5 GHz, but that needs 50 GHz")]
    [InlineData(Lark + ", 'effective-freq-slot': [{ 'N': 0, 'M': 4 }]", "", "InvalidRequest", "needs more than the 50 GHz")]
    [InlineData(Lark, "nowhere", "UnknownNode", "names 'nowhere', which is no element")]
    public void A_service_that_the_network_cannot_mean_is_refused(string channel, string hops, string errorId, string message) =>
        Refuses(() => Read(Service("1", channel, hops)), errorId, message);

    [Fact]
    public void Without_equipment_the_transceiver_gets_a_warning_and_the_rest_holds()
    {
        string service = Service("1", $"{Lark}, 'output-power': 0.002", "roadm Birch").Replace(" router", "", StringComparison.Ordinal);
        Request request = ReadSet($"{{ 'path-request': [{service}] }}".Replace('\'', '"'), ReadNetwork(Fixture("topology.json"))).Requests.Single();
        Assert.Equal(("", "Birch", 75), (request.Modulations.ToString(), request.Via.ToString(), request.SpacingGHz.Value));
        Warned("need a network made with -Equipment", "output-power");
    }

    /// <summary>A hop is strict, loose after a ?, and excluded after a -. They are listed backwards, since their index orders them.</summary>
    private static string Service(string id, string channel, string hops = "")
    {
        IEnumerable<string> objects = hops.Split('|', StringSplitOptions.RemoveEmptyEntries).Select((hop, index) =>
            $"{{ 'index': {index}, 'explicit-route-usage': 'route-{(hop[0] == '-' ? "exclude" : "include")}-ero', "
            + $"'num-unnum-hop': {{ 'node-id': '{hop.TrimStart('-', '?')}', 'hop-type': '{(hop[0] == '?' ? "LOOSE" : "STRICT")}' }} }}").Reverse();
        return $"{{ 'request-id': '{id}', 'source': 'Ash router', 'destination': 'Cedar router', "
            + $"'path-constraints': {{ 'te-bandwidth': {{ 'path_bandwidth': 200e9, {channel} }} }}, "
            + $"'explicit-route-objects': {{ 'route-object-include-exclude': [{string.Join(',', objects)}] }} }}";
    }

    private ValueList<Request> Read(string services, string vectors = "") =>
        ReadSet($"{{ 'path-request': [{services}], 'synchronization': [{vectors}] }}".Replace('\'', '"'), Designed()).Requests;

    private void ExpectOnly(string? warning)
    {
        Assert.Equal(warning is null ? 0 : 1, Warnings.Count);
        Warned(warning is null ? [] : [warning]);
    }
}
