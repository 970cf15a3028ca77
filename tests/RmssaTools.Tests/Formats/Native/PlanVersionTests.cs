using RmssaTools.Formats;
using RmssaTools.Formats.Existing;
using RmssaTools.Formats.Files;
using RmssaTools.Tests.Core;
using static System.FormattableString;

namespace RmssaTools.Tests.Formats;

public sealed class PlanVersionTests : Reading, IDisposable
{
    private static readonly PlanDraft Draft =
        PlanDraft.On("A-B 100, B-C 100", new(), new Request("r", "A", "C", 100), new Request("s", "A", "B", 100)).Place("r", [0, 2], 0);

    private static readonly Proof Prices = new(ProofKind.Prices, [new(0, 4, 7)]);

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("plain", 1, 1)]
    [InlineData("prices beside an unroutable request", 1, 1)]
    [InlineData("prices on a choice of requests", 2, 1)]
    [InlineData("reason", 2, 1)]
    [InlineData("rule", 2, 1)]
    [InlineData("cuts", 2, 1)]
    [InlineData("carried", 2, 1)]
    [InlineData("exact pricing", 2, 1)]
    [InlineData("cost", 2, 2)]
    [InlineData("sites", 2, 2)]
    [InlineData("segments", 2, 2)]
    public void A_plan_comes_back_whole_from_the_lowest_version_that_holds_it(string feature, int version, int csvVersion)
    {
        Plan plan = With(feature);
        foreach (OutputFormat format in new[] { OutputFormat.Json, OutputFormat.Yaml })
        {
            PlanFile.Write(folder["plan"], format, plan);
            Assert.Equal(plan, PlanFile.Read(folder["plan"], Warnings.Add));
            Assert.Matches(Invariant($"version\"?: {version}\\b"), File.ReadAllText(folder["plan"]));
        }

        PlanFile.Write(folder["plan.csv"], OutputFormat.Csv, plan);
        Assert.Equal(plan.Lightpaths, PlanFile.ReadLightpaths(InputFile.Open(folder["plan.csv"], Warnings.Add), plan.TrafficSet));
        Assert.EndsWith(Invariant($",{csvVersion}\n"), File.ReadAllText(folder["plan.csv"]), StringComparison.Ordinal);
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData("json")]
    [InlineData("csv")]
    public void Each_segment_of_a_saved_plan_holds_its_own_spectrum(string extension)
    {
        string path = folder[$"plan.{extension}"];
        PlanFile.Write(path, OutputFormats.Of(path), With("segments"));
        var sources = new ExistingSources(Warnings.Add);
        sources.Add(InputFile.Open(path, Warnings.Add));
        Assert.Equal([new([0], 0, 0, 3), new OccupiedSpectrum([2], 1, 8, 11)], sources.On(Draft.Network));
        Assert.Empty(Warnings);
    }

    private static Plan With(string feature) => feature switch
    {
        "prices beside an unroutable request" => Draft.Block("s", BlockingReason.NoPath).Prove(3, (0, 4, 1)).Build(),
        "prices on a choice of requests" => Draft.Block("s", BlockingReason.NoSpectrum).Prove(3, (0, 4, 1)).Build(),
        "reason" => Draft.Block("s", BlockingReason.Undecided).Build(),
        "rule" => (Draft with { Blocked = [new("s", BlockingReason.RuleNotMet) { Rule = new(["Via", "MaxHops"]) }] }).Build(),
        "cuts" => (Draft with { Proof = Prices with { Cuts = new([new CutPrice([0, 1, 2], (1L << 40) - 1)]) } }).Build(),
        "carried" => (Draft with { Proof = Prices with { Carried = Prices with { NeedsExactPricing = true } } }).Build(),
        "exact pricing" => (Draft with { Proof = Prices with { NeedsExactPricing = true } }).Build(),
        "cost" => (Draft with { Proof = Prices with { Cost = Prices with { CostWeight = (1L << 60) + 1 } } }).Build()
            with
        { Objective = PlanObjective.Cost, CostBound = 1.3 },
        "sites" => Draft.Build() with { RegenerateAt = new(["A", "B"]) },
        "segments" => (Draft with { Lightpaths = [Segment(0, "A", "B"), Segment(1, "B", "C")] }).Build() with { RegenerateAt = new(["B"]) },
        _ => Draft.Build(),
    };

    private static Lightpath Segment(int number, string from, string to) => new(Draft.Network, number, 8 * number, (8 * number) + 3)
    {
        RequestId = "r",
        Source = from,
        Destination = to,
        Gbps = 100,
        Path = new([from, to]),
        Links = new([2 * number]),
        LengthKm = 100,
        Modulation = Draft.Network.Modulations[0].Name,
        Carriers = 1,
        Segment = number,
    };
}
