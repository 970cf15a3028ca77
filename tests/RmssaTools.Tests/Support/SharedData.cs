using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace RmssaTools.Tests;

/// <summary>A tiny case with its proven optimum, and the optima of the RMSA and SLC-RMSA relaxations.</summary>
internal sealed record SmallCase(TrafficSet TrafficSet, int Optimum, int RoutingBound, int LaneChangeRoutingBound)
{
    public string Name => TrafficSet.Name;
}

/// <summary>A tiny case with equipment, rules or regenerators. Of its optimum, the figures that its objective does not fix are null.</summary>
internal sealed record PlanningCase(string Kind, TinyInstance Instance, int? MaxSlotIndex, int? Regenerators, double? Cost)
{
    public string Name => Instance.TrafficSet.Name;
}

/// <summary>An instance whose optimum lies from <paramref name="LowerBound"/> to <paramref name="BestMaxSlotIndex"/>.</summary>
internal sealed record ReferenceCase(string File, TrafficSet TrafficSet, int LowerBound, int BestMaxSlotIndex)
{
    public string Name => TrafficSet.Name;
}

/// <summary>Reference instances in a folder named shared beside the repository. A test that asks for them is skipped where it is absent.</summary>
internal static class SharedData
{
    private const int LargeSlots = 1280;

    /// <summary>Null if the tests run outside it.</summary>
    public static DirectoryInfo Repository()
    {
        DirectoryInfo repository = new(AppContext.BaseDirectory);
        while (repository is not null && !File.Exists(Path.Combine(repository.FullName, "RmssaTools.sln")))
        {
            repository = repository.Parent;
        }

        return repository;
    }

    /// <summary>Such as PathOf("inputs", "expected.csv").</summary>
    public static string PathOf(params string[] parts)
    {
        string shared = Repository()?.Parent is DirectoryInfo parent ? Path.Combine(parent.FullName, "shared") : null;
        Assert.SkipUnless(shared is not null && Directory.Exists(Path.Combine(shared, "reference")), "There is no reference data in ../shared.");
        return Path.Combine([shared, .. parts]);
    }

    public static List<SmallCase> Small()
    {
        using var cases = JsonDocument.Parse(File.ReadAllText(PathOf("reference", "small.json")));
        return [.. cases.RootElement.EnumerateArray().Select(ReadSmall)];
    }

    public static List<PlanningCase> Planning() =>
        [.. JsonNode.Parse(File.ReadAllText(PathOf("reference", "planning.json"))).AsArray().Select(ReadPlanning)];

    /// <summary>The 480 paper-sized instances, made as they are asked for.</summary>
    public static IEnumerable<ReferenceCase> Paper()
    {
        foreach (IGrouping<string, string[]> file in Rows("paper.csv").GroupBy(row => row[0]))
        {
            ILookup<string, string[]> sets = Rows("paper", file.Key).ToLookup(row => row[0], row => row[1..]);
            foreach (string[] row in file)
            {
                string name = $"{Path.GetFileNameWithoutExtension(file.Key)}-set{row[1]}-i{row[2]}";
                yield return Case(file.Key, name, new() { Granularity = Whole(row[2]) }, sets[row[1]], row[3], row[4]);
            }
        }
    }

    /// <summary>The instances of 500 to 10,000 requests, made as they are asked for.</summary>
    public static IEnumerable<ReferenceCase> Large() => Rows("large.csv").Select(row =>
        Case(row[0], Path.GetFileNameWithoutExtension(row[0]), new() { Cores = Whole(row[1]), Slots = LargeSlots }, Rows("large", row[0]), row[2], row[3]));

    private static ReferenceCase Case(string file, string name, NetworkOptions options, IEnumerable<string[]> requests, string lowerBound, string best)
    {
        string topology = file.Split('-')[0];
        var network = Network.FromLinks(topology, Rows("networks", $"{topology}.csv").Select(row => (row[0], row[1], Number(row[2]))), options: options);
        return new(file, new(name, network, requests.Select(row => new Request(row[0], row[1], row[2], Number(row[3])))), Whole(lowerBound), Whole(best));
    }

    private static SmallCase ReadSmall(JsonElement json)
    {
        var network = Network.FromLinks(
            Text(json, "name"),
            json.GetProperty("links").EnumerateArray().Select(link => (Text(link, "Source"), Text(link, "Target"), Number(Text(link, "LengthKm")))),
            json.GetProperty("directed").GetBoolean(),
            new() { Cores = Figure("cores"), Granularity = Figure("granularity") });
        IEnumerable<Request> requests = json.GetProperty("requests").EnumerateArray()
            .Select(row => new Request(Text(row, "Id"), Text(row, "Source"), Text(row, "Destination"), Number(Text(row, "Gbps"))));
        return new(new(network.Name, network, requests), Figure("optimum"), Figure("routingBound"), Figure("laneChangeRoutingBound"));

        int Figure(string name) => json.GetProperty(name).GetInt32();

        static string Text(JsonElement element, string name) => element.GetProperty(name).ToString();
    }

    private static PlanningCase ReadPlanning(JsonNode json)
    {
        Network network = ReadNetwork((string)json["name"], json["network"]);
        IEnumerable<Request> requests = json["requests"].AsArray().Select(row => new Request(
            (string)row["Id"], (string)row["Source"], (string)row["Destination"], (double)row["Gbps"],
            (bool?)row["Bidirectional"] ?? false, Choice<Protection>(row["Protection"]) ?? default)
        {
            MaxLengthKm = (double?)row["MaxLengthKm"],
            MaxLatencyMs = (double?)row["MaxLatencyMs"],
            MaxHops = (int?)row["MaxHops"],
            Avoid = Items(row["Avoid"]),
            Via = Items(row["Via"]),
            Modulations = Items(row["Modulations"]),
            DiversityGroup = (string)row["DiversityGroup"],
            Diversity = Choice<Diversity>(row["Diversity"]),
        });
        (JsonNode options, JsonNode optimum) = (json["options"], json["optimum"]);
        var instance = new TinyInstance(new(network.Name, network, requests), [], AllowBlocking: false)
        {
            RegenerateAt = RegeneratorSites.Of(network, [.. options["RegenerateAt"]?.AsArray().GetValues<string>() ?? []]),
            Objective = Choice<PlanObjective>(options["Objective"]) ?? default,
        };
        return new((string)json["kind"], instance, (int?)optimum["MaxSlotIndex"], (int?)optimum["Regenerators"], (double?)optimum["Cost"]);
    }

    private static Network ReadNetwork(string name, JsonNode json) => new(
        name,
        LinkRow.BothWays(json["Link"].AsArray().Select(row => new LinkRow((string)row["Source"], (string)row["Target"], (double)row["LengthKm"], name)
        {
            Plant = new(null, (int?)row["Cores"], (int?)row["Slots"], (double?)row["GsnrDb"], new(Items(row["RiskGroups"]))),
        })),
        new()
        {
            Fiber = Choice<Fiber>(json["Fiber"]),
            Cores = (int?)json["Cores"],
            Slots = (int?)json["Slots"],
            CarrierGHz = (double?)json["CarrierGHz"],
            GuardGHz = (double?)json["GuardGHz"],
            MarginDb = (double?)json["MarginDb"],
            TerminalGsnrDb = (double?)json["TerminalGsnrDb"],
            Modulations =
            [
                .. json["Modulation"].AsArray().Select(row =>
                    new Modulation((string)row["Name"], (double)row["GbpsPerCarrier"], (double?)row["ReachKm"] ?? double.PositiveInfinity)
                    {
                        CarrierGHz = (double?)row["CarrierGHz"],
                        RequiredGsnrDb = (double?)row["RequiredGsnrDb"],
                        Cost = (double?)row["Cost"] ?? 1,
                    }),
            ],
        });

    private static string[] Items(JsonNode cell) => ((string)cell)?.Split(';', StringSplitOptions.RemoveEmptyEntries) ?? [];

    private static T? Choice<T>(JsonNode cell)
        where T : struct, Enum => cell is null ? null : Enum.Parse<T>((string)cell);

    private static IEnumerable<string[]> Rows(params string[] parts) =>
        File.ReadAllLines(PathOf(["reference", .. parts])).Skip(1).Where(line => line.Length > 0).Select(line => line.Split(','));

    private static int Whole(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
