using RmssaTools.Formats;
using RmssaTools.Formats.Files;

namespace RmssaTools.Tests.Formats;

public sealed class PairingTests : Reading, IDisposable
{
    private const string Crossed = "P Q 30\nP Q 90\nQ P 90.5\nQ P 30.1";

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(Crossed, "3 2 1 0")]
    [InlineData("P Q 30\nP Q 30\nQ P 30\nQ P 30", "2 3 0 1")]
    [InlineData("P Q 30\nP Q 90\nP Q 200\nQ P 91", "- 3 - 1")]
    [InlineData("Id,Source,Target,LengthKm,ReverseId\n1,P,Q,5,2\n0,P,Q,5,3\n3,Q,P,5,0\n2,Q,P,5,1", "3 2 1 0")]
    public void Parallel_links_pair_up_as_stated_or_by_the_nearest_length(string text, string reverse) =>
        Assert.Equal(reverse, Reverse(ReadNetwork(text, new() { Directed = true })));

    [Theory]
    [InlineData("version: 1\nlinks: [{from: P, to: Q, km: 30}, {from: P, to: Q, km: 90}, {from: Q, to: P, km: 90.5}, {from: Q, to: P, km: 30.1}]")]
    [InlineData("Source,Target,LengthKm,Directed,RmssaVersion\nP,Q,30,True,1\nP,Q,90,True,1\nQ,P,90.5,True,1\nQ,P,30.1,True,1")]
    public void Version_1_pairs_them_in_the_order_listed(string text)
    {
        Network network = ReadNetwork(text);
        Assert.Equal(("2 3 0 1", 1), (Reverse(network), FormatVersion.Of(network)));
    }

    [Theory]
    [InlineData("yaml", "version: 2")]
    [InlineData("json", "\"version\": 2")]
    [InlineData("csv", ",2\n")]
    public void Another_pairing_is_saved_as_version_2(string extension, string version)
    {
        (Network network, string path) = (ReadNetwork(Crossed), folder[$"network.{extension}"]);
        NetworkFile.Write(path, OutputFormats.Of(path), network);
        Assert.Contains(version, File.ReadAllText(path), StringComparison.Ordinal);
        Assert.Equal(network, NetworkFile.Read(path, new(), Warnings.Add));
    }

    private static string Reverse(Network network) => string.Join(' ', network.Links.Select(link => link.ReverseId is int id ? $"{id}" : "-"));
}
