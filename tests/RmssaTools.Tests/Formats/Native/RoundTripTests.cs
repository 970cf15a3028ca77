using System.Globalization;
using RmssaTools.Formats;
using RmssaTools.Formats.Files;

namespace RmssaTools.Tests.Formats;

public sealed class RoundTripTests : Reading, IDisposable
{
    private static readonly string[] Names =
    [
        "=cmd|' /C calc'!A0", "+1", "-x", "@home", "'=quoted", "'s-Hertogenbosch", "a", "A", "1", "1.0", "007", "1,234", "null", "NO", "true", "~", "#1",
        "São Paulo", "A → B", "x;y", "x,y", "say \"hi\"", "two\nlines", "tab\there", "a: b", "[{<&>}]",
        "back\\slash", "東京 🗼", "line\u2028break", "Source",
    ];

    private readonly ScratchFolder folder = new();

    public static TheoryData<string, string> FormatsAndCultures { get; } = new MatrixTheoryData<string, string>(["yaml", "json", "csv"], ["en-US", "de-DE"]);

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(FormatsAndCultures))]
    public void Export_then_import_gives_an_equal_object(string extension, string culture)
    {
        CultureInfo.CurrentCulture = new(culture);
        string path = folder[$"file.{extension}"];
        OutputFormat format = OutputFormats.Of(path);
        for (int seed = 0; seed < 30; seed++)
        {
            var random = new SplitMix64(seed);
            Network network = DrawNetwork(random);
            TrafficSet[] sets = [.. Draw(random, 1 + random.Below(3)).Select(name => DrawSet(random, name, network))];
            Plan plan = DrawPlan(random, sets[0]);

            NetworkFile.Write(path, format, network);
            Assert.Equal(network, NetworkFile.Read(path, new(), Warnings.Add));
            TrafficFile.Write(path, format, sets);
            Assert.Equal(sets, TrafficFile.Read(InputFile.Open(path, Warnings.Add), network));
            PlanFile.Write(path, format, plan);
            InputFile file = InputFile.Open(path, Warnings.Add);
            Assert.Equal(plan.Lightpaths, format == OutputFormat.Csv ? PlanFile.ReadLightpaths(file, sets[0]) : PlanFile.Read(file).Lightpaths.ToList());
            Assert.True(format == OutputFormat.Csv || plan == PlanFile.Read(file));
        }
    }

    [Theory]
    [InlineData("yaml")]
    [InlineData("json")]
    public void A_plan_of_version_1_keeps_its_proof_and_its_bytes(string extension)
    {
        Plan plan = PlanFile.Read(Version1($"plan.{extension}"), Warnings.Add);
        Assert.Equal(PlanFile.Read(Version1("plan.json"), Warnings.Add), plan);
        Assert.True(PlanChecker.Check(plan) is { Valid: true, BoundVerified: true });
        Assert.True(plan is { Existing.Count: > 0, Stages.Count: > 0, Proof.Prices.Count: > 0, Blocked.Count: > 0 });

        CultureInfo.CurrentCulture = new("sv-SE");
        PlanFile.Write(folder["again"], OutputFormats.Of("", extension), plan);
        Assert.Equal(File.ReadAllText(Version1($"plan.{extension}")), File.ReadAllText(folder["again"]));
    }

    [Theory]
    [InlineData("yaml")]
    [InlineData("json")]
    [InlineData("csv")]
    public void Networks_and_traffic_of_version_1_are_read(string extension)
    {
        TrafficSet set = PlanFile.Read(Version1("plan.json"), Warnings.Add).TrafficSet;
        Assert.Equal(set.Network, NetworkFile.Read(Version1($"network.{extension}"), new(), Warnings.Add));
        Assert.Equal([set], TrafficFile.Read(InputFile.Open(Version1($"traffic.{extension}"), Warnings.Add), set.Network));
    }

    [Fact]
    public void Lightpaths_of_version_1_are_read()
    {
        Plan plan = PlanFile.Read(Version1("plan.json"), Warnings.Add);
        Assert.Equal(plan.Lightpaths, PlanFile.ReadLightpaths(InputFile.Open(Version1("plan.csv"), Warnings.Add), plan.TrafficSet));
    }

    private static string Version1(string name) => PathOf("Formats", "Fixtures", "Version1", name);

    private static string[] Draw(SplitMix64 random, int count)
    {
        string[] names = [.. Names];
        random.Shuffle(names.AsSpan());
        return names[..count];
    }

    // Three decimals look like a thousand, and a full fraction needs all 17 digits.
    private static double Number(SplitMix64 random) => random.Below(2) == 0 ? (1001 + random.Below(99_000)) / 1000.0 : 1 + (80 * random.Fraction());

    private static Network DrawNetwork(SplitMix64 random)
    {
        string[] nodes = Draw(random, 3 + random.Below(8));
        List<LinkRow> links = [.. Enumerable.Range(0, 1 + random.Below(12)).Select(_ => random.Below(nodes.Length - 1))
            .Select(at => new LinkRow(nodes[at], nodes[at + 1], random.Below(9) == 0 ? 0 : Number(random), ""))];
        links = LinkRow.BothWays(links);
        if (random.Below(2) == 0)
        {
            links = [.. links.Where((_, id) => id == 0 || random.Below(4) > 0).Reverse()];
        }

        Modulation[] modulations = [new(Draw(random, 1)[0], Number(random), Number(random))];
        var options = new NetworkOptions { Cores = 6, Granularity = 1 + random.Below(3), SlotGHz = Number(random), Modulations = modulations };
        return new(Draw(random, 1)[0], links, options, nodes, nodes.Take(random.Below(4)).Select(node => new NodeCoordinate(node, -Number(random), 0.5)));
    }

    private static TrafficSet DrawSet(SplitMix64 random, string name, Network network)
    {
        IEnumerable<Request> requests = Draw(random, 1 + random.Below(6)).Select(id => (Id: id, Link: network.Links[random.Below(network.Links.Count)]))
            .Select(row => new Request(row.Id, row.Link.Source, row.Link.Target, Number(random), random.Below(2) == 0, (Protection)random.Below(3)));
        return new(name, network, requests, random.Below(2) == 0 ? null : random.Below(99) - 9, null);
    }

    /// <summary>Its claims need not be true: a file keeps them either way.</summary>
    private static Plan DrawPlan(SplitMix64 random, TrafficSet set) => new(
        set,
        set.Requests.Reverse().Select(request => new Lightpath(set.Network, random.Below(9) - 1, random.Below(9), random.Below(9))
        {
            RequestId = request.Id,
            Source = request.Source,
            Destination = request.Destination,
            Gbps = Number(random),
            Role = (LightpathRole)random.Below(2),
            Direction = (LightpathDirection)random.Below(2),
            Path = new([request.Source, request.Destination]),
            Links = new([random.Below(9) - 1, random.Below(9)]),
            LengthKm = Number(random),
            Modulation = set.Network.Modulations[0].Name,
            Carriers = random.Below(9),
        }),
        set.Requests.Take(random.Below(2)).Select(request => new BlockedRequest(request.Id, (BlockingReason)random.Below(4))),
        [new([], null, 0, 1), new([0], 0, 2, 5)],
        [new(set.Name, (StageOutcome)random.Below(5), null, random.Below(9), random.Fraction() / 1e6)],
        new((ProofKind)random.Below(2), Enumerable.Range(0, random.Below(3)).Select(link => new LinkPrice(link, 4, (1L << 40) - 1))))
    {
        Name = Draw(random, 1)[0],
        Algorithm = "SSLC-MD",
        Status = (PlanStatus)random.Below(5),
        MaxSlotIndex = random.Below(2) == 0 ? null : random.Below(9) - 1,
        LowerBound = random.Below(9) - 1,
        Seconds = Number(random),
        CarriedGbpsBound = Number(random),
    };
}
