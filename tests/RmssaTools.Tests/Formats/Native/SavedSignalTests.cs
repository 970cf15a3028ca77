using RmssaTools.Formats;
using RmssaTools.Formats.Files;
using RmssaTools.Tests.Formats.Equipment;
using static RmssaTools.Tests.Core.Errors;

namespace RmssaTools.Tests.Formats.Native;

public sealed class SavedSignalTests : Equipping, IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("n.yaml")]
    [InlineData("n.json")]
    [InlineData("n.csv")]
    public void A_designed_network_comes_back_equal_without_its_equipment(string name)
    {
        Network laidOut = Designed("'uid': 'roadm Ash'", "'uid': 'roadm Ash', 'params': { 'per_degree_pch_out_db': { 'a \\'b\\': c': -21 } }");
        Assert.All([laidOut, Network.FromTopology("N6S9", Equipment(new() { Fiber = Fiber.MCF4 }))], network =>
        {
            NetworkFile.Write(folder[name], OutputFormats.Of(name), network);
            Assert.Equal(network, NetworkFile.Read(folder[name], new(), Warnings.Add));
            Assert.Equal(2, FormatVersion.Of(network));
        });
    }

    [Fact]
    public void A_plan_that_is_read_back_has_the_GSNR_and_margin_of_each_lightpath()
    {
        Request wide = new("wide", "Ash", "Birch", 100) { SpacingGHz = 75 };
        Plan plan = PlanOf(Designed(), (new("own", "Ash", "Birch", 100), "Ash;Cedar;Birch", "Lark 100G", 0, 2), (wide, "Ash;Cedar;Birch", "Lark 100G", 3, 8));
        PlanFile.Write(folder["plan.json"], OutputFormat.Json, plan);
        Assert.Equal(
            [(18.02, 3.52), (19.81, 5.31)],
            PlanFile.Read(folder["plan.json"], Warnings.Add).Lightpaths.Select(row => (Math.Round(row.GsnrDb.Value, 2), Math.Round(row.MarginDb.Value, 2))));
    }

    [Fact]
    public void A_lightpath_on_an_unknown_link_or_mode_has_no_GSNR()
    {
        Plan plan = PlanOf(Designed(), (new("1", "Ash", "Birch", 100), "Ash;Birch", "Lark 100G", 0, 2));
        Lightpath[] spoiled = [plan.Lightpaths[0] with { Links = new([99]) }, plan.Lightpaths[0] with { Modulation = "Rook" }];
        Assert.Equal([null, null], new Plan(plan.TrafficSet, spoiled, [], [], [], plan.Proof).Lightpaths.Select(row => row.GsnrDb));
    }

    [Fact]
    public void Other_equipment_designs_a_saved_network_as_it_was_laid_out() => Assert.Equal(
        Designed("'EOL': 0.5", "'EOL': 3").Signal, ReadNetwork(Saved(), new() { Options = Equipment(null, "'EOL': 0.5", "'EOL': 3") }).Signal);

    [Theory]
    [InlineData("lengthKm: 340, dispersion", "lengthKm: 900, dispersion", "InvalidNetwork", "not computed for 'Ash to Birch'")]
    [InlineData("carrierGHz: 50, req", "carrierGHz: 45, req", "InvalidNetwork", "not computed for the mode 'Wren 200G'")]
    [InlineData("    weights: [", "    weights: [1, ", "InvalidFile", "needs one for each of the 6 links")]
    [InlineData("    weights: [", "    weights: [-", "InvalidFile", "'weights' is -")]
    [InlineData("[8000, 1]", "[8000, 1], [9000, 0]", "InvalidFile", "never fall")]
    public void An_edit_that_the_signal_quality_does_not_follow_is_refused(string old, string replacement, string errorId, string message) =>
        Refuses(() => ReadNetwork(Saved().Replace(old, replacement, StringComparison.Ordinal)), errorId, message);

    [Fact]
    public void Another_fibre_needs_the_equipment_again() =>
        Refuses(() => ReadNetwork(Saved(), new() { Options = new() { Fiber = Fiber.MCF4 } }), "InvalidNetwork", "Give -Equipment");

    private string Saved()
    {
        NetworkFile.Write(folder["n.yaml"], OutputFormat.Yaml, Designed());
        return File.ReadAllText(folder["n.yaml"]);
    }
}
