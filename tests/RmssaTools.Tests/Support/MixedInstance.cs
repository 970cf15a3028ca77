using static System.FormattableString;

namespace RmssaTools.Tests;

/// <summary>Draws one of <see cref="TinyInstances.Mixed"/>: 2 to 5 requests on 4 or 5 nodes. Each feature is there or not by its own chance.</summary>
internal sealed class MixedInstance(int seed)
{
    /// <summary>Of all requests' choices. With more, the exhaustive search may take seconds.</summary>
    private const int MostCombinations = 10_000;

    // Sums land on, just under and just over the reaches below and the requests' limits.
    private static readonly double[] LengthsKm = [100, 200, 300, 300, 400, 400, 500, 600, 601, 900];
    private static readonly string[] Ducts = ["duct", "DUCT", "bridge", "tunnel"];

    private readonly SplitMix64 random = new(seed);

    public TinyInstance Draw()
    {
        (bool regenerates, bool blocking, bool byCost) = (OneIn(2), OneIn(3), OneIn(3));
        Network network = Network(regenerates, tight: blocking || (byCost ? !OneIn(3) : OneIn(4)));
        (bool protects, bool rules, Diversity? diversity) = (OneIn(2), OneIn(2), OneIn(3) ? (Diversity)random.Below(3) : null);
        Request[] requests = [.. Enumerable.Range(1, 2 + random.Below(protects && regenerates ? 3 : 4)).Select(id =>
        {
            Request request = rules ? WithRules(network, Request(network, id, protects)) : Request(network, id, protects);
            return diversity is not null && (id <= 2 || OneIn(4)) ? request with { DiversityGroup = "pair", Diversity = diversity } : request;
        })];
        var instance = new TinyInstance(new(network.Name, network, requests), OneIn(3) ? TinyInstances.Existing(random, network) : [], blocking)
        {
            RegenerateAt = !regenerates ? [] : OneIn(2) ? network.Nodes : [.. network.Nodes.Where(_ => OneIn(2))],
            Objective = byCost ? PlanObjective.Cost : PlanObjective.Spectrum,
        };

        double combinations = 1;
        IEnumerable<Request> kept = instance.TrafficSet.Requests
            .TakeWhile((request, index) => (combinations *= Math.Max(instance.ChoicesOf(request).Count, 1)) <= MostCombinations || index < 2);
        return instance with { TrafficSet = new(network.Name, network, [.. kept]) };
    }

    private bool OneIn(int count) => random.Below(count) == 0;

    private T Pick<T>(params IReadOnlyList<T> items) => items[random.Below(items.Count)];

    private Network Network(bool shortReach, bool tight)
    {
        (int nodes, int groups, int granularity) = (4 + random.Below(2), 1 + random.Below(2), OneIn(4) ? 2 : 1);
        (bool measured, bool modelled) = OneIn(2) ? (false, false) : OneIn(2) ? (true, false) : (false, true);
        var options = new NetworkOptions
        {
            Cores = groups * granularity,
            Granularity = granularity,
            Slots = tight ? 7 + random.Below(10) : 60,
            CarrierGHz = 25,
            GuardGHz = Pick(0, 0, 6.25),
            Modulations = Modes(shortReach, signal: measured || modelled),
            TerminalGsnrDb = measured && OneIn(2) ? 30 : null,
            MarginDb = (measured || modelled) && OneIn(2) ? 0.5 : null,
        };
        List<LinkRow> links = Links(nodes, options, measured);
        return new(Invariant($"mixed-{seed}"), links, modelled ? options with { Signal = Signal(links, nodes, options.Modulations.Count) } : options);
    }

    /// <summary>The faster mode is not always the narrower, nor the narrower the cheaper.</summary>
    private Modulation[] Modes(bool shortReach, bool signal)
    {
        (bool ownWidths, bool ownCosts) = (OneIn(2), !OneIn(3));
        return
        [
            Mode("100G", 100, shortReach ? Pick(601, 700, 900) : Pick(1800, 4000), null, Pick(1, 0.5), 13),
            Mode("200G", 200, Pick(600, shortReach ? 400 : 900), Pick(37.5, 62.5), Pick(1.6, 2.5), 17.5),
            Mode("400G", 400, Pick(300, 600), Pick(62.5, 75), Pick(2.2, 5), 21),
        ];

        Modulation Mode(string name, double gbps, double km, double? ghz, double cost, double db)
        {
            double? required = signal && !OneIn(5) ? db + (shortReach ? 500 / gbps : 0) : null;
            return new(name, gbps, required is not null && OneIn(2) ? double.PositiveInfinity : km)
            {
                CarrierGHz = ownWidths ? ghz : null,
                Cost = ownCosts ? cost : 1,
                RequiredGsnrDb = required,
            };
        }
    }

    /// <summary>A ring with a few chords, some parallel. A few links are one-way, and the directions of a few pairs differ.</summary>
    private List<LinkRow> Links(int nodes, NetworkOptions options, bool measured)
    {
        (bool mixedPlant, bool ducts) = (OneIn(3), OneIn(2));
        List<LinkRow> links = [];
        for (int index = 0, count = nodes + 1 + random.Below(3); index < count; index++)
        {
            (string from, string to) = index < nodes ? (TinyInstances.Node(index), TinyInstances.Node((index + 1) % nodes)) : TinyInstances.Ends(random, nodes);
            double km = Pick(LengthsKm);
            LinkRow row = Row(from, to, km);
            links.Add(row);
            if (!OneIn(25))
            {
                links.Add(OneIn(6) ? Row(to, from, km + 100) : row with { Source = to, Target = from });
            }
        }

        return links;

        LinkRow Row(string from, string to, double km) => new(from, to, km, Invariant($"Row {links.Count + 1}"))
        {
            Plant = new(
                null,
                mixedPlant && OneIn(3) ? 1 + random.Below(options.Cores.Value) : null,
                mixedPlant && OneIn(4) ? 4 + random.Below(4) : null,
                measured ? Math.Round(GsnrDb(km), 2) : null,
                ducts && OneIn(3) ? new([Pick(Ducts)]) : null),
        };
    }

    private double GsnrDb(double km) => 48 - (10 * Math.Log10(km)) + (3 * random.Fraction());

    /// <summary>As equipment gives it: weights by mode and spacing, penalties, and terminals that differ by node.</summary>
    private SignalModel Signal(List<LinkRow> links, int nodes, int modes)
    {
        return new(
            new(Enumerable.Range(0, modes).Select(Mode)),
            new(links.Select(link => new Impairments(Scaled(17 * link.LengthKm), Scaled(0.01 * link.LengthKm), Scaled(Pick(0, 0.25))))),
            new(Enumerable.Range(0, nodes).Select(_ => new Terminal(Pick(0, 0.0002, 0.002), new(0, Scaled(Pick(0, 4)), Scaled(Pick(0, 1)))))),
            ToleranceDb: 0.005);

        static long Scaled(double value) => (long)Math.Round(value * Impairments.Scale);

        ModeSignal Mode(int mode)
        {
            double ratio = 2.5 + mode;
            long[] weights = [.. links.Select(link => (long)(Math.Log(1 + (ratio * Math.Pow(10, -GsnrDb(link.LengthKm) / 10))) * ModeSignal.WeightScale))];
            return new(new(weights), ratio, 0.0003)
            {
                DispersionPenalty = new(OneIn(2) ? [] : [new(0, 0), new(8_000, 0), new(36_000 / (1 + mode), 1)]),
                PmdPenalty = new(OneIn(2) ? [] : [new(0, 0), new(5, 0.5)]),
                PdlPenalty = new(OneIn(2) ? [] : [new(0, 0), new(1, 0.2), new(2, 1)]),
                Wider = new([new(87.5, new(weights.Select(weight => weight * 3 / 4)))]),
            };
        }
    }

    private Request Request(Network network, int id, bool protects)
    {
        (string source, string destination) = TinyInstances.Ends(random, network.Nodes.Count);
        Protection protection = protects && OneIn(2) ? (Protection)(1 + random.Below(3)) : Protection.None;
        return new(Invariant($"{id}"), source, destination, Pick(100, 100, 150, 200, 200, 300, 400), OneIn(2), protection);
    }

    private Request WithRules(Network network, Request request)
    {
        string[] inner = [.. network.Nodes.Except([request.Source, request.Destination])];
        random.Shuffle<string>(inner);
        Link[][] paths = [.. Routes.Paths(network, request, [])];
        request = request with
        {
            FirstSlot = OneIn(6) ? random.Below(5) : null,
            Modulations = OneIn(6) ? [.. network.Modulations.Select(mode => mode.Name).Where(_ => !OneIn(3))] : [],
            SpacingGHz = OneIn(8) ? Pick(37.5, 50, 87.5) : null,
        };

        // A Route that breaks the request's other rules would be refused.
        return OneIn(8) && paths.Length > 0
            ? request with { Route = [request.Source, .. Pick(paths).Select(link => link.Target)] }
            : request with
            {
                MaxLengthKm = OneIn(8) ? Pick(600, 900, 1200) : null,
                MaxLatencyMs = OneIn(8) ? Pick(3, 5, Latency.MsOver(900)) : null,
                MaxHops = OneIn(8) ? 2 + random.Below(2) : null,
                Avoid = OneIn(8) ? [inner[0]] : [],
                Via = OneIn(5) ? inner[1..(OneIn(3) ? inner.Length : 2)] : [],
            };
    }
}
