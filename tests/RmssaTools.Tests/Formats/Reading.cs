using System.Text;
using RmssaTools.Formats;
using RmssaTools.Formats.Files;
using RmssaTools.Formats.Importing;
using static System.FormattableString;

namespace RmssaTools.Tests.Formats;

/// <summary>Reads files held in memory, and keeps their warnings.</summary>
public abstract class Reading
{
    private protected static Network Triangle { get; } = Network.FromLinks("triangle", [("A", "B", 100), ("B", "Köln", 200), ("Köln", "A", 300)]);

    private protected List<string> Warnings { get; } = [];

    private protected static string PathOf(params string[] parts) => Path.Combine([AppContext.BaseDirectory, .. parts]);

    private protected static string Foreign(string name) => File.ReadAllText(PathOf("Formats", "Fixtures", "Foreign", name));

    /// <summary>"A=B 100" is a fibre pair of equal lengths, and "A>B 100" any other link.</summary>
    private protected static string Links(Network network)
    {
        bool IsPair(Link link) => link.ReverseId is int back && network.Links[back].LengthKm == link.LengthKm;
        return string.Join(", ", network.Links.Where(link => !(IsPair(link) && link.ReverseId < link.Id))
            .Select(link => Invariant($"{link.Source}{(IsPair(link) ? '=' : '>')}{link.Target} {link.LengthKm}")));
    }

    private protected static string Requests(TrafficSet set) =>
        string.Join(", ", set.Requests.Select(request => Invariant($"{request.Source}>{request.Destination} {request.Gbps}")));

    private protected InputFile FileOf(string text, string name = "f.txt") => new(name, Encoding.UTF8.GetBytes(text), Warnings.Add);

    private protected Network ReadNetwork(string text, NetworkImport import = null) => NetworkFile.Read(FileOf(text), import ?? new());

    private protected TrafficSet ReadSet(string text, Network network = null, double? scale = null) =>
        Assert.Single(TrafficFile.Read(FileOf(text), network ?? Triangle, scale));

    private protected void Warned(params string[] parts) =>
        Assert.All(parts, part => Assert.Contains(Warnings, warning => warning.Contains(part, StringComparison.Ordinal)));
}
