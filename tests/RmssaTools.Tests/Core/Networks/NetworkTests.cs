using static RmssaTools.Tests.Core.Errors;

namespace RmssaTools.Tests.Core;

public class NetworkTests
{
    [Theory]
    [InlineData("N6S9", 6, 18)]
    [InlineData("nsfnet", 14, 42)]
    [InlineData("EURO16", 16, 46)]
    [InlineData("CORONET", 75, 198)]
    public void Built_in_topologies_are_fibre_pairs(string name, int nodes, int links)
    {
        var network = Network.FromTopology(name);
        Assert.Equal((nodes, links, 4, 320), (network.Nodes.Count, network.Links.Count, network.Groups, network.Slots));
        Assert.All(network.Links, link => Assert.Equal(link.Id ^ 1, link.ReverseId));
    }

    [Fact]
    public void Built_in_topologies_have_the_reference_lengths()
    {
        IEnumerable<Network> references = SharedData.Paper().Concat(SharedData.Large()).Select(reference => reference.TrafficSet.Network);
        Dictionary<string, Network> byName = references.DistinctBy(network => network.Name).ToDictionary(network => network.Name);
        byName["coronet"] = byName["coronet75"];
        Assert.All(Topologies.Names, name => Assert.Equal(byName[name.ToLowerInvariant()].Links, Network.FromTopology(name).Links));
    }

    [Fact]
    public void A_row_is_a_fibre_pair_unless_the_table_is_directed_or_lists_both_directions()
    {
        Assert.Equal("A to B;B to A", string.Join(';', Network.FromLinks("n", [("A", "B", 1)]).Links));
        Assert.Null(Assert.Single(Network.FromLinks("n", [("A", "B", 1)], directed: true).Links).ReverseId);
        Assert.Equal(2, Network.FromLinks("n", [("A", "B", 1), ("B", "A", 2)]).Links.Count);
        Assert.Equal(6, Network.FromLinks("n", [("A", "B", 1), ("B", "A", 1), ("A", "B", 1)]).Links.Count);
    }

    [Fact]
    public void Parallel_fibres_pair_up_by_length_first() => Assert.Equal(
        [null, 3, 4, 1, 2],
        Network.FromLinks("n", [("A", "B", 1), ("A", "B", 2), ("A", "B", 3), ("B", "A", 2), ("B", "A", 9)], directed: true)
            .Links.Select(link => link.ReverseId));

    [Fact]
    public void Nodes_are_in_natural_order() =>
        Assert.Equal("2;10;B;a", Network.FromLinks("n", [("a", "10", 1), ("B", "2", 1)]).Nodes.ToString());

    [Fact]
    public void Networks_compare_by_content()
    {
        Assert.Single(new HashSet<Network> { Network.FromTopology("N6S9"), Network.FromTopology("N6S9") });
        Assert.NotEqual(Network.FromTopology("N6S9"), Network.FromTopology("N6S9", new() { Slots = 321 }));
    }

    [Fact]
    public void Options_fill_their_gaps_from_a_file_but_a_fibre_brings_its_own_cores()
    {
        NetworkOptions file = new() { Cores = 8, Slots = 100, Granularity = 2, Modulations = [new("M", 1, 1)] };
        Assert.Equal(file with { Slots = 50 }, new NetworkOptions { Slots = 50 }.Over(file));
        Assert.Equal(new() { Fiber = Fiber.MCF12, Slots = 100, Granularity = 2 }, new NetworkOptions { Fiber = Fiber.MCF12 }.Over(file));
    }

    [Theory]
    [InlineData("B", 0, "Row 2: LengthKm of 'A' to 'B' is 0")]
    [InlineData("B", -1, "is -1")]
    [InlineData("B", double.NaN, "is NaN")]
    [InlineData("B", double.PositiveInfinity, "is Infinity")]
    [InlineData("A", 1, "Row 2: Source and Target are both 'A'")]
    [InlineData(" ", 1, "Row 2: a link needs both a Source and a Target")]
    [InlineData(null, 1, "Row 2: a link needs both a Source and a Target")]
    public void A_bad_link_names_its_row(string? target, double km, string message) =>
        Refuses(() => Network.FromLinks("n", [("A", "C", 1), ("A", target, km)]), "InvalidLink", message);

    [Fact]
    public void Bad_options_name_the_value()
    {
        Refuses(() => Network.FromTopology("N6S10"), "InvalidNetwork", "Use one of N6S9, NSFNET, EURO16, CORONET");
        Refuses(() => Network.FromLinks("n", []), "InvalidNetwork", "at least one link");
        Options(new() { Granularity = 3 }, "InvalidGranularity", "Granularity 3 does not divide the 4 cores. Use one of 1, 2, 4.");
        Options(new() { Granularity = 0 }, "InvalidGranularity", "Granularity 0");
        Options(new() { Slots = 0 }, "InvalidNetwork", "Slots is 0");
        Options(new() { SlotGHz = double.NaN }, "InvalidNetwork", "SlotGHz is NaN");
        Options(new() { Fiber = (Fiber)9 }, "InvalidNetwork", "'9' is not a known fibre");
        Options(new() { Cores = 257 }, "LimitExceeded", "257 cores are more than the limit of 256");
        Options(new() { Modulations = [] }, "InvalidModulation", "at least one modulation");
        Options(new() { Modulations = [new("M", 1, 1), new("m", 2, 2)] }, "InvalidModulation", "Modulation row 2: the name 'm'");
        Options(new() { Modulations = [new("M", 0, 1)] }, "InvalidModulation", "Modulation row 1: GbpsPerCarrier is 0");

        static void Options(NetworkOptions options, string errorId, string message) => Refuses(() => Network.FromTopology("N6S9", options), errorId, message);
    }
}
