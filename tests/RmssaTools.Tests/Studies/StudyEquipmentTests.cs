using RmssaTools.Studies;
using RmssaTools.Tests.Formats.Equipment;

namespace RmssaTools.Tests.Studies;

public sealed class StudyEquipmentTests : Equipping, IDisposable
{
    private readonly StudyFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("topology: N6S9")]
    [InlineData("path: topology.json")]
    [InlineData("links: [{ source: A, target: B, lengthKm: 200 }]")]
    public void Transceivers_are_alternatives_unless_they_are_listed_together(string source)
    {
        folder.Write("topology.json", Fixture("topology.json"));
        folder.Write("equipment.json", Fixture("equipment.json"));
        Assert.Equal(
            ["Wren 200G", "Lark 100G;Lark 400G;Wren 200G"],
            folder.Read($"{{ {source}, equipment: equipment.json, transceiver: [Wren, [Lark, Wren]] }}")
                .Select(cell => cell.Runs[0].Traffic().Network.Modulations.ToString()));
    }

    [Fact]
    public void A_run_is_named_by_the_design_and_not_by_the_text_of_the_equipment()
    {
        Assert.Equal(RunIdentity.Hash(Designed()), RunIdentity.Hash(Designed("'masked'", "'renamed'")));
        Assert.NotEqual(RunIdentity.Hash(Designed()), RunIdentity.Hash(Designed("'EOL': 0.5", "'EOL': 0.51")));
    }
}
