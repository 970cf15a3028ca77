using RmssaTools.Formats.Equipment;
using static RmssaTools.Tests.Core.Errors;

namespace RmssaTools.Tests.Formats.Equipment;

public sealed class EquipmentFileTests : Equipping
{
    [Fact]
    public void Equipment_gives_the_modes_the_margin_and_a_single_core_band_without_guards()
    {
        Network network = Designed();
        Assert.Equal((1, 384, 191.3, 0.0, 1.5), (network.Cores, network.Slots, network.BandStartTHz, network.GuardGHz, network.MarginDb));
        Assert.Equal(
            [("Lark 100G", 100, 37.5, 13, 1), ("Lark 400G", 400, 75, 21, 2.5), ("Wren 200G", 200, 50, 17, 1.5)],
            network.Modulations.Select(mode => (mode.Name, mode.GbpsPerCarrier, mode.CarrierGHz.Value, mode.RequiredGsnrDb.Value, mode.Cost)));
        Assert.All(network.Modulations, mode => Assert.Equal(double.PositiveInfinity, mode.ReachKm));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void Transceiver_chooses_among_the_types()
    {
        Assert.Equal("Wren 200G", Network.FromTopology("N6S9", Equipment(transceivers: "wren")).Modulations.ToString());
        Refuses(() => Equipment(transceivers: "Rook"), "InvalidOption", "no transceiver 'Rook'. It has 'Lark', 'Wren'");
        Refuses(() => EquipmentFile.AddTo(new(), null, ["Wren"]), "InvalidOption", "Transceiver needs Equipment");
        Refuses(() => Equipment(new() { CarrierGHz = 50 }), "InvalidOption", "CarrierGHz does not go with Equipment");
    }

    [Fact]
    public void On_multi_core_fibre_each_mode_has_the_crosstalk_reach_of_its_constellation() =>
        Assert.Equal([1678, 376, 944], Designed(options: new() { Fiber = Fiber.MCF12 }).Modulations.Select(mode => mode.ReachKm));

    [Fact]
    public void The_band_is_what_the_amplifiers_pass()
    {
        Network network = Designed("'uid': 'booster', 'type': 'Edfa', 'type_variety': 'high'", "'uid': 'booster', 'type': 'Edfa'", new() { Slots = 500 });
        Assert.Equal(500, network.Slots);
        Warned("the slots run from 191.3 to 197.55 THz, but the amplifiers pass only 191.275 to 196.125 THz");

        network = Designed("'nf_max': 7.5", "'nf_max': 7.5, 'f_min': 192e12, 'f_max': 195e12");
        Assert.Equal((192.025, 236), (network.BandStartTHz, network.Slots));
    }

    [Fact]
    public void A_transceiver_of_another_band_is_left_out_with_a_warning()
    {
        Network network = Designed("'Wren', 'frequency': { 'min': 191.35e12, 'max': 196.1e12 }", "'Wren', 'frequency': { 'min': 186e12, 'max': 190e12 }");
        Assert.Equal("Lark 100G;Lark 400G", network.Modulations.ToString());
        Warned("are left out: 'Wren 200G'");
    }

    [Fact]
    public void The_YANG_form_gives_the_same_design()
    {
        string equipment = Fixture(
                "equipment.json", "'delta_power_range_db': [-2, 2, 0.5]", "'delta_power_range_dict_db': { 'min_value': '-2', 'max_value': '2', 'step': '0.5' }")
            .Replace("\"type_def\": \"", "\"type_def\": \"gnpy-eqpt-config:", StringComparison.Ordinal);
        string topology = Fixture("topology.json", "'loss_coef'", "'con_in': [null], 'loss_coef'")
            .Replace("\"type\": \"", "\"type\": \"gnpy-network-topology:", StringComparison.Ordinal);
        NetworkOptions options = EquipmentFile.AddTo(new(), FileOf($$"""{ "gnpy-eqpt-config:equipment": {{equipment}} }"""), []);
        Assert.Equal(
            Designed().Signal.Modes, ReadNetwork($$"""{ "gnpy-network-topology:topology": {{topology}} }""", new() { Options = options }).Signal.Modes);
    }

    [Theory]
    [InlineData("'uid': 'sea', 'type': 'Fiber'", "'uid': 'sea', 'type': 'RamanFiber'", "line 16: 'sea' is a RamanFiber")]
    [InlineData("'uid': 'hut', 'type': 'Edfa'", "'uid': 'hut', 'type': 'Multiband_amplifier'", "'hut' is a Multiband_amplifier")]
    [InlineData("'uid': 'hut'", "'uid': 'hut', 'type_variety': 'measured'", "line 10: the amplifier 'measured' has the type_def advanced_model")]
    [InlineData("'nf_max': 7.5", "'nf_max': 7.5, 'default_config_from_json': 'ripple.json'", "'high' has ripple")]
    [InlineData("'tilt_target': 0", "'tilt_target': -1", "'booster' has a tilt_target")]
    [InlineData("'length': 125,", "'length': 125, 'dispersion_slope': 60,", "'sea' has 'dispersion_slope'")]
    [InlineData("'loss_coef': 0.22", "'loss_coef': { 'value': [0.2, 0.3], 'frequency': [191e12, 197e12] }", "depends on the frequency")]
    [InlineData("'dispersion': 4e-6", "'dispersion': 0", "'coast' has almost no dispersion")]
    [InlineData("'dispersion': 4e-6", "'dispersion': -4e-6", "from 'roadm Cedar' to 'roadm Birch' is negative")]
    [InlineData("'add_drop_osnr': 36", "'roadm-path-impairments': [{ 'roadm-path-impairments-id': 0 }]", "'roadm-path-impairments'")]
    [InlineData("'sys_margins': 1.5 }", "'sys_margins': 1.5 }, { 'f_min': 186e12 }", "several bands")]
    [InlineData("'chromatic_dispersion': 2000, 'penalty_value': 0", "'chromatic_dispersion': 2000, 'penalty_value': 3", "penalty of 'Lark 400G' falls")]
    [InlineData("'p_max': 2", "'p_max': -1", "'Lark 100G' reaches 'roadm Birch' from 'roadm Ash'")]
    [InlineData("'sys_margins': 1.5", "'tx_power_dbm': -25", "from a transceiver with -25 dBm, below its target power of -19 dBm")]
    public void What_is_not_modelled_is_refused_by_name(string old, string replacement, string message) =>
        Refuses(() => Designed(old, replacement), "NotSupported", message);

    [Theory]
    [InlineData("'uid': 'hut'", "'uid': 'hut', 'type_variety': 'hybird'", "InvalidFile", "line 15: the equipment has no amplifier 'hybird'.")]
    [InlineData("'Fiber', 'type_variety': 'shifted'", "'Fiber', 'type_variety': 'G.655'", "InvalidFile", "equipment.json has no Fiber 'G.655'")]
    [InlineData("'baud_rate': 45e9", "'baud_rate': 45", "InvalidFile", "'baud_rate' is 45, but must be from")]
    [InlineData("'baud_rate': 45e9", "'baud_rate': 55e9", "InvalidModulation", "'Wren 200G' has a baud_rate above its min_spacing")]
    [InlineData("'Span'", "'Spam'", "InvalidFile", "'Span' is missing")]
    [InlineData("'allowed_for_design': true", "'allowed_for_design': false", "InvalidNetwork", "allowed at 'Edfa_booster_roadm Ash_to_long_(1/4)'")]
    public void A_fault_is_named(string old, string replacement, string errorId, string message) => Refuses(() => Designed(old, replacement), errorId, message);
}
