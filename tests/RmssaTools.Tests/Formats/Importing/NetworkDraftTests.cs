using static RmssaTools.Tests.Core.Errors;

namespace RmssaTools.Tests.Formats;

public sealed class NetworkDraftTests : Reading
{
    [Theory]
    [InlineData("A B 5\nA B 7", "A=B 5, A=B 7", null)]
    [InlineData("A B 5\nB A 5", "A=B 5", "mirror image")]
    [InlineData("A B 5\nB A 5\nB C 1", "A=B 5, B=A 5, B=C 1", "only some links are listed in both directions")]
    [InlineData("A B 5\nB A 6\nA A 1", "A>B 5, B>A 6", "self-loops are dropped (1)")]
    [InlineData("A,B,5\nB,C,1", "A=B 5, B=C 1", null)]
    [InlineData("A,Z,km\nA,B,5", "A=B 5", null)]
    [InlineData("""{"nodes": [{"name": "A"}, {"name": "B"}], "links": [{"source": 0, "target": 1, "weight": 7}]}""", "A=B 7", "weight is read as")]
    [InlineData("A B 0", "A=B 0", "links of 0 km are kept")]
    [InlineData("A B 1\nB C 1\nX Y 1", "A=B 1, B=C 1, X=Y 1", "disconnected, in 2 parts. Outside the largest are 'X', 'Y'")]
    [InlineData("3\n2\nA B 1", "A=B 1", "the counts at the top (3, 2) differ")]
    [InlineData("graph [ directed 0 edge [ source 1 target 2 dist 5 ] edge [ source 2 target 1 dist 5 ] ]", "1=2 5", "mirror image")]
    [InlineData("graph [ multigraph 1 edge [ source 1 target 2 dist 5 ] edge [ source 2 target 1 dist 5 ] ]", "1=2 5, 2=1 5", null)]
    public void Oddities_are_kept_or_dropped_but_never_silently(string text, string links, string? warning)
    {
        Assert.Equal(links, Links(ReadNetwork(text)));
        Assert.Equal(warning is null, Warnings.Count == 0);
        Warned(warning is null ? [] : [warning]);
    }

    [Fact]
    public void The_user_can_say_which_way_links_run()
    {
        Assert.Equal("A>B 5", Links(ReadNetwork("A B 5", new() { Directed = true })));
        Assert.Equal("A=B 5, B=A 5", Links(ReadNetwork("A B 5\nB A 5", new() { Directed = false })));
    }

    [Fact]
    public void A_degree_of_the_equator_is_111_km_times_the_route_factor()
    {
        Assert.Equal("A=B 166.793, B=C 166.793", Links(ReadNetwork(Foreign("sndlib.txt"), new() { RouteFactor = 1.5 })));
        Warned("great-circle distance times RouteFactor 1.5");
    }

    [Theory]
    [InlineData("sndlib.txt", "C ( 12.00 0.00 )", "C", "there are no coordinates for 'C'")]
    [InlineData("sndlib.txt", "C ( 12.00 0.00 )", "C ( 0 0 )", "there are no coordinates for 'C'")]
    [InlineData("sndlib.txt", "12.00 0.00", "12.00 250.00", "the coordinates of 'A', 'B', 'C' are pixels")]
    [InlineData("sndlib.xml", "geographical", "pixel", "the coordinates of 'A', 'B', 'C' are pixels")]
    public void No_length_is_invented(string file, string old, string replacement, string cause)
    {
        string text = Foreign(file).Replace(old, replacement, StringComparison.Ordinal);
        Refuses(() => ReadNetwork(text), "MissingLength", cause);
        Refuses(() => ReadNetwork(text), "MissingLength", "-DefaultLengthKm");
        Assert.EndsWith("B=C 80", Links(ReadNetwork(text, new() { DefaultLengthKm = 80 })), StringComparison.Ordinal);
    }

    [Fact]
    public void Parameters_override_the_file()
    {
        Network network = ReadNetwork("cores: 2\nslots: 80\nlinks: [{from: A, to: B, km: 5}]", new() { Options = new() { Fiber = Fiber.MCF12 } });
        Assert.Equal((12, 80), (network.Cores, network.Slots));
    }
}
