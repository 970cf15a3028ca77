using RmssaTools.Solver.Basics;

namespace RmssaTools.Solver.Plant;

/// <summary>Carriers, slots (Equation 1) and cost for a rate, in decimal arithmetic so that 0.3 / 0.1 is 3. Not thread-safe.</summary>
internal sealed class Transmission
{
    /// <summary>Widths and bounds are cut off here, far above any band, so that tables by slot stay small.</summary>
    public const int MostSlots = 10 * Limits.Slots;

    private const double SafeDistance = 1e-9;

    private readonly Network network;
    private readonly Graph graph;
    private readonly Dictionary<(int Mode, bool Bidirectional, double? Spacing), Reach> reaches = [];
    private readonly Dictionary<Kind, Setting[]> settings = [];
    private readonly double[] rates;

    public Transmission(Network network, Graph graph)
    {
        (this.network, this.graph) = (network, graph);
        rates = [.. network.Modulations.Select(mode => mode.GbpsPerCarrier)];
        long millionths = network.Modulations.Aggregate(0L, (all, mode) => Arithmetic.Gcd((long)(PairCost(mode) * 1_000_000), all));
        CostStep = Math.Max(1, millionths) / 1_000_000m;
    }

    /// <summary>Every lightpath's cost is a multiple of this.</summary>
    public decimal CostStep { get; }

    public Setting SettingOf(Request request, int mode)
    {
        Modulation modulation = network.Modulations[mode];
        decimal carriers = Math.Ceiling((decimal)request.Gbps / (decimal)modulation.GbpsPerCarrier);
        decimal carrierGHz = (decimal)Math.Max(modulation.CarrierGHz ?? network.CarrierGHz, request.SpacingGHz ?? 0);
        decimal ghz = (Math.Ceiling(carriers / network.Granularity) * carrierGHz) + (2 * (decimal)network.GuardGHz);
        int count = (int)Math.Min(carriers, int.MaxValue), width = (int)Math.Min(Math.Ceiling(ghz / (decimal)network.SlotGHz), MostSlots + 1);
        Reach reach = CollectionsMarshal.GetValueRefOrAddDefault(reaches, (mode, request.Bidirectional, request.SpacingGHz), out _)
            ??= new(network, graph, mode, request.Bidirectional, request.SpacingGHz);
        return new(reach, count, width, count * PairCost(modulation));
    }

    /// <summary>In each mode that the request may use, best first: the narrowest, then the cheapest, then the most efficient.</summary>
    public Setting[] SettingsOf(Request request)
    {
        var kind = new Kind(RateKey(request.Gbps), request.SpacingGHz, request.Rules.Modulations, request.Bidirectional);
        return CollectionsMarshal.GetValueRefOrAddDefault(settings, kind, out _) ??= Ranked(request);
    }

    /// <summary>Of a carrier's two transceivers.</summary>
    private static decimal PairCost(Modulation modulation) => 2 * Math.Round((decimal)modulation.Cost, 6);

    /// <summary>
    /// Equal only for rates that take the same carriers in every mode. No count falls as the rate grows, so their sum tells.
    /// A rate that is too near a step for binary arithmetic is its own key, negated.
    /// </summary>
    private double RateKey(double gbps)
    {
        double sum = 0;
        foreach (double rate in rates)
        {
            double carriers = gbps / rate;
            if (!(Math.Abs(carriers - Math.Round(carriers)) > SafeDistance * Math.Max(1, carriers)))
            {
                return -gbps;
            }

            sum += Math.Ceiling(carriers);
        }

        return sum;
    }

    private Setting[] Ranked(Request request)
    {
        var ranked = new List<Setting>();
        for (int mode = 0; mode < network.Modulations.Count; mode++)
        {
            if (request.Modulations.Count == 0 || request.Modulations.Contains(network.Modulations[mode].Name, StringComparer.OrdinalIgnoreCase))
            {
                ranked.Add(SettingOf(request, mode));
            }
        }

        ranked.Sort((a, b) => a.Width != b.Width ? a.Width.CompareTo(b.Width)
            : a.Cost != b.Cost ? a.Cost.CompareTo(b.Cost)
            : Rate(a) != Rate(b) ? Rate(b).CompareTo(Rate(a))
            : a.Reach.Mode.CompareTo(b.Reach.Mode));
        return [.. ranked];

        double Rate(Setting setting) => network.Modulations[setting.Reach.Mode].GbpsPerCarrier;
    }

    internal sealed record Setting(Reach Reach, int Carriers, int Width, decimal Cost);

    private sealed record Kind(double Rate, double? Spacing, ValueList<string> Modes, bool Bidirectional);
}
