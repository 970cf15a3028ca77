using RmssaTools.Formats.Tables;

namespace RmssaTools.Tests.Formats;

public sealed class ModeTableTests : Reading
{
    [Theory]
    [InlineData("Unit price (k€)", 15.5)]
    [InlineData("Cost [USD]", 15.5)]
    [InlineData("Price in kEUR", 15.5)]
    [InlineData("Cost per km", 1)]
    public void The_heading_of_the_costs_may_name_a_currency(string heading, double cost)
    {
        Modulation mode = ModulationRows.Read(FileOf($"Mode,Rate,Reach,{heading}\n400G,400,600,15.5")).Single();

        Assert.Equal((cost, cost == 1 ? 1 : 0), (mode.Cost, Warnings.Count));
    }
}
