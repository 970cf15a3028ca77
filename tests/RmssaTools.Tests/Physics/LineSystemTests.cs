using System.Globalization;
using RmssaTools.Formats;
using RmssaTools.Formats.Equipment;
using RmssaTools.Formats.Files;
using RmssaTools.Physics;
using RmssaTools.Tests.Formats.Equipment;

namespace RmssaTools.Tests.Physics;

/// <summary>The expected figures are GNPy 2.14.1's, for its worst channel on the same files.</summary>
public sealed class LineSystemTests : Equipping
{
    private const double CloseDb = 0.01;

    [Theory]
    [InlineData("Ash;Birch", "Lark 100G", null, 22.957, 0.000)]
    [InlineData("Birch;Ash", "Lark 100G", null, 22.288, 0.000)]
    [InlineData("Birch;Cedar", "Lark 400G", null, 27.377, 0.894)]
    [InlineData("Cedar;Birch;Ash", "Lark 400G", null, 22.993, 1.730)]
    [InlineData("Ash;Birch;Cedar", "Lark 400G", null, 23.836, double.PositiveInfinity)]
    [InlineData("Ash;Cedar", "Wren 200G", null, 21.994, 0.000)]
    [InlineData("Ash;Cedar;Birch", "Lark 100G", null, 18.022, 0.000)]
    [InlineData("Ash;Cedar;Birch", "Lark 100G", 75.0, 19.807, 0.000)]
    public void Gsnr_and_penalty_follow_the_direction_the_mode_and_the_spacing(string route, string mode, double? spacingGHz, double gsnrDb, double penaltyDb)
    {
        PathQuality quality = Over(Designed(), route, mode, spacingGHz);
        Assert.Equal(gsnrDb, quality.GsnrDb.Value, CloseDb);
        Assert.Equal(penaltyDb, quality.PenaltyDb.Value, 0.001);
    }

    [Theory]
    [InlineData("'power_mode': true", "'power_mode': false", 22.772)]
    [InlineData("'max_length': 130", "'max_length': 80", 23.744)]
    [InlineData("'padding': 11", "'padding': 16", 22.602)]
    [InlineData("'EOL': 0.5", "'EOL': 3", 21.667)]
    [InlineData("[-2, 2, 0.5]", "[0, 0, 0]", 22.776)]
    [InlineData("'power_dbm': 1", "'power_dbm': 4", 20.917)]
    [InlineData("'p_max': 23", "'p_max': 19", 22.725)]
    [InlineData("'nf_max': 7.5", "'nf_max': 7.5, 'out_voa_auto': true", 22.835)]
    [InlineData("'EOL': 0.5", "'EOL': 0.5, 'max_fiber_lineic_loss_for_raman': 0.1", 22.202)]
    [InlineData("'target_pch_out_db': -19", "'target_psd_out_mWperGHz': 2e-4", 22.112)]
    [InlineData("'target_pch_out_db': -19", "'target_out_mWperSlotWidth': 1e-4", 21.890)]
    [InlineData("'OSNR': 17", "'OSNR': 17, 'equalization_offset_db': -2", 22.241)]
    [InlineData("'preamp_variety_list': []", "'preamp_variety_list': ['mask-in']", 20.756)]
    [InlineData("'booster_variety_list': []", "'booster_variety_list': ['mask-out']", 23.249)]
    [InlineData("'uid': 'hut'", "'uid': 'hut', 'type_variety': 'masked'", 22.668)]
    [InlineData("'delta_p': 1", "'delta_p': 1, 'in_voa': 2, 'out_voa': 3", 22.416)]
    [InlineData("'length': 125,", "'length': 125, 'lumped_losses': [{ 'position': 9, 'loss': 2 }],", 22.561)]
    [InlineData("'uid': 'roadm Ash'", "'uid': 'roadm Ash', 'params': { 'per_degree_pch_out_db': { 'Edfa_booster_roadm Ash_to_long_(1/4)': -26 } }", 21.612)]
    public void Each_design_rule_counts(string old, string replacement, double gsnrDb) =>
        Assert.Equal(gsnrDb, Over(Designed(old, replacement), "Ash;Birch;Cedar", "Wren 200G").GsnrDb.Value, CloseDb);

    [Theory]
    [InlineData(129.9, 1)]
    [InlineData(130, 2)]
    [InlineData(215, 2)]
    [InlineData(217, 3)]
    [InlineData(900, 10)]
    public void A_long_fibre_is_cut_into_spans_near_90_km(double km, int spans) =>
        Assert.Equal(spans, Spans.Count(km * 1000, ((EquipmentFile)Equipment().SignalSource).Catalog.Rules));

    [Fact]
    public void A_network_of_lengths_is_designed_as_plain_fibre_between_ROADMs()
    {
        var network = Network.FromLinks("pair", [("Ash", "Birch", 340)], options: Equipment());
        Assert.Equal(22.957, Over(network, "Birch;Ash", "Lark 100G").GsnrDb.Value, CloseDb);
    }

    [Fact]
    public void A_measured_link_keeps_its_own_GSNR()
    {
        Network network = ReadNetwork("Source,Target,LengthKm,GsnrDb\nAsh,Birch,340,\nBirch,Cedar,340,20", new() { Options = Equipment() });
        Assert.Equal(22.957, Over(network, "Ash;Birch", "Lark 100G").GsnrDb.Value, CloseDb);
        double noise = Math.Pow(10, -2) + Math.Pow(10, -3.8) + Math.Pow(10, -3.6);
        Assert.Equal(-10 * Math.Log10(noise), Over(network, "Birch;Cedar", "Lark 100G").GsnrDb.Value, 1e-6);
    }

    [Theory]
    [InlineData(1.5, true)]
    [InlineData(4.998, true)]
    [InlineData(5.002, false)]
    public void A_mode_works_if_its_rounded_GSNR_keeps_the_margin(double marginDb, bool feasible)
    {
        PathQuality quality = Over(Designed(options: new() { MarginDb = marginDb }), "Ash;Cedar", "Wren 200G");
        Assert.Equal(21.994 - 17 - marginDb, quality.MarginDb.Value, 0.002);
        Assert.Equal(feasible, quality.Feasible);
    }

    [Fact]
    public void The_reference_paths_agree_with_GNPy()
    {
        var rows = RmssaTools.Formats.Tables.CsvText.Read(InputFile.Open(SharedData.PathOf("reference", "gsnr.csv"), Warnings.Add)).Rows.Skip(1)
            .Select(row => row.Cells.Cast<string>().ToArray()).ToLookup(row => (Topology: row[0], Equipment: row[1]));
        Assert.NotEmpty(rows);
        foreach (var files in rows)
        {
            NetworkOptions equipment = EquipmentFile.AddTo(new(), InputFile.Open(SharedData.PathOf("inputs", "gnpy", files.Key.Equipment), Warnings.Add), []);
            Network network = NetworkFile.Read(SharedData.PathOf("inputs", "gnpy", files.Key.Topology), new() { Options = equipment }, Warnings.Add);
            Assert.All(files, row =>
            {
                PathQuality quality = Over(network, row[4], $"{row[2]} {row[3]}");
                Assert.Equal(double.Parse(row[5], CultureInfo.InvariantCulture), quality.GsnrDb.Value, 0.02);
                Assert.Equal(bool.Parse(row[7]), quality.Feasible);
            });
        }
    }
}
