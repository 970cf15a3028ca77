using System.Globalization;
using RmssaTools.Formats;
using RmssaTools.Formats.Files;
using RmssaTools.Studies;
using static RmssaTools.Tests.Core.Errors;

namespace RmssaTools.Tests.Formats;

public sealed class PlantFileTests : Reading, IDisposable
{
    private const string Plain = "links: [{from: P, to: Q, km: 5}]\nmodulations: [{name: M, rate: 100, reach: 900}]";

    private readonly ScratchFolder folder = new();

    private static string Stored => File.ReadAllText(PathOf("Formats", "Fixtures", "Version2", "network.yaml"));

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_network_of_version_2_keeps_its_meaning_and_its_bytes()
    {
        Network network = ReadNetwork(Stored);
        Assert.Equal(new("Fast", 400, double.PositiveInfinity) { CarrierGHz = 75, RequiredGsnrDb = 23.125, Cost = 1.7 }, network.Modulations[0]);
        Assert.Equal(
            (33, 1.5, "=L1", 2, 96), (network.TerminalGsnrDb, network.MarginDb, network.Links[0].Name, network.Links[0].Cores, network.Links[1].Slots));
        NetworkFile.Write(folder["again"], OutputFormat.Yaml, network);
        Assert.Equal(Stored, File.ReadAllText(folder["again"]));
    }

    [Theory]
    [InlineData("json")]
    [InlineData("csv")]
    public void Every_format_holds_the_plant(string extension)
    {
        CultureInfo.CurrentCulture = new("de-DE");
        (Network network, string path) = (ReadNetwork(Stored), folder[$"plant.{extension}"]);
        NetworkFile.Write(path, OutputFormats.Of(path), network);
        Assert.Equal(network, NetworkFile.Read(path, new(), Warnings.Add));
    }

    [Theory]
    [InlineData("km: 5", "km: 5, name: L", false)]
    [InlineData("km: 5", "km: 5, cores: 2")]
    [InlineData("km: 5", "km: 5, slots: 2")]
    [InlineData("km: 5", "km: 5, gsnrDb: 20")]
    [InlineData("km: 5", "km: 5, riskGroups: D")]
    [InlineData("reach: 900", "reach: 900, carrierGHz: 50")]
    [InlineData("reach: 900", "reach: 900, requiredGsnrDb: 12")]
    [InlineData("reach: 900", "reach: 900, cost: 0")]
    [InlineData("links", "marginDb: 1\nlinks", false)]
    [InlineData("links", "terminalGsnrDb: 30\nlinks", false)]
    public void Each_new_field_needs_version_2_and_makes_a_study_solve_again_if_it_decides_anything(
        string old, string replacement, bool decides = true)
    {
        (Network plain, Network changed) = (ReadNetwork(Plain), ReadNetwork(Plain.Replace(old, replacement, StringComparison.Ordinal)));
        Assert.Equal((1, 2), (FormatVersion.Of(plain), FormatVersion.Of(changed)));
        Assert.NotEqual(decides, RunIdentity.Hash(plain).SequenceEqual(RunIdentity.Hash(changed)));
    }

    [Theory]
    [InlineData("requiredGsnrDb: 12", "The mode 'M' has a RequiredGsnrDb and no ReachKm, but the links have no GsnrDb")]
    [InlineData("cost: 2", "there is no column for ReachKm")]
    [InlineData("reach: 900, cost: -1", "Cost is -1, but must be from 0")]
    [InlineData("reach: 900, carrierGHz: 0", "CarrierGHz is 0, but must be from")]
    public void A_bad_mode_is_refused(string keys, string message) =>
        Refuses(() => ReadNetwork(Plain.Replace("reach: 900", keys, StringComparison.Ordinal)), "InvalidModulation", message);

    [Fact]
    public void A_reach_decides_where_the_links_have_no_GSNR()
    {
        ReadNetwork(Plain.Replace("reach: 900", "reach: 900, requiredGsnrDb: 12", StringComparison.Ordinal));
        Warned("ReachKm alone limits the modes 'M'");
    }
}
