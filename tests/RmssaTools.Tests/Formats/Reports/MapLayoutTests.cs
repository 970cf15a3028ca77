using System.Numerics;
using RmssaTools.Formats.Reports;

namespace RmssaTools.Tests.Reports;

public class MapLayoutTests
{
    [Theory]
    [InlineData("N6S9")]
    [InlineData("NSFNET")]
    [InlineData("EURO16")]
    public void Without_coordinates_nodes_stand_apart_and_always_in_the_same_place(string topology)
    {
        Vector2[] positions = Place(Network.FromTopology(topology));

        Assert.Equal(positions, Place(Network.FromTopology(topology)));
        Assert.InRange(Closest(positions), 0.4, 1.5);
    }

    [Fact]
    public void A_large_ring_opens_into_a_circle()
    {
        Vector2[] positions = Place(Network.FromLinks("ring", Enumerable.Range(0, 400).Select(node => ($"{node}", $"{(node + 1) % 400}", 100.0))));

        Vector2 center = positions.Aggregate(Vector2.Add) / positions.Length;
        Assert.All(positions, position => Assert.InRange(Vector2.Distance(position, center), 55, 90));
    }

    [Fact]
    public void North_is_up_and_the_date_line_does_not_cut_a_network()
    {
        Vector2[] at = Place(Chain(new("a", 140, 35), new("b", -158, 21), new("c", -122, 38)));

        Assert.True(at[0].X < at[1].X && at[1].X < at[2].X);
        Assert.True(at[2].Y < at[0].Y && at[0].Y < at[1].Y);
    }

    [Fact]
    public void A_node_without_coordinates_goes_between_its_neighbours()
    {
        Vector2[] at = Place(Chain(new("a", 0, 50), new("c", 10, 50)));

        Assert.InRange(at[1].X, at[0].X + 0.5, at[2].X - 0.5);
    }

    [Fact]
    public void Nodes_of_one_site_and_nodes_without_links_do_not_coincide()
    {
        Assert.True(Closest(Place(Chain(new("a", 0, 50), new("b", 0, 50), new("c", 10, 50)))) > 0.1);
        Assert.True(Closest(Place(new("islands", [new("a", "b", 1, "")], new(), ["a", "b", "c", "d"]))) > 0.5);
    }

    private static Network Chain(params NodeCoordinate[] coordinates) =>
        new("chain", [new("a", "b", 1, ""), new("b", "c", 1, "")], new(), coordinates: coordinates);

    private static Vector2[] Place(Network network) => MapLayout.Of(network, CancellationToken.None).Positions;

    private static float Closest(Vector2[] at) => at.SelectMany((a, index) => at.Take(index).Select(b => Vector2.Distance(a, b))).Min();
}
