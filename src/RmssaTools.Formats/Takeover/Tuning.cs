using RmssaTools.Verification;

namespace RmssaTools.Formats.Takeover;

/// <summary>A rate and a carrier spacing, at which each channel of a circuit has a mode that reaches and that takes exactly its slots.</summary>
internal sealed record Tuning(Network Network, SlotWidths Widths, double Gbps, double? SpacingGHz)
{
    /// <summary>With no rate stated, the highest that fits. A channel that is wider than its mode needs keeps its width by the spacing.</summary>
    public static Tuning Of(Circuit circuit, Network network, SlotWidths widths)
    {
        Channel[] channels = [.. circuit.Channels];
        double? stated = circuit.Gbps;
        if (stated is not (null or (>= Limits.Resolution and <= Limits.Gbps)))
        {
            throw circuit.First.Error(Invariant($"has the rate {stated}, but it must be positive and at most {Limits.Gbps:N0} Gb/s"));
        }

        IEnumerable<double> rates = stated is double gbps ? [gbps] : channels.SelectMany(channel => FullRates(network, channel)).Distinct().OrderDescending();
        Tuning[] plain = [.. rates.Select(rate => new Tuning(network, widths, rate, null))];
        IEnumerable<Tuning> spaced = plain.SelectMany(tuning =>
            channels.SelectMany(tuning.Spacings).Where(ghz => ghz > 0).Distinct().Order().Select(ghz => tuning with { SpacingGHz = ghz }));
        return plain.Concat(spaced).FirstOrDefault(tuning => Array.TrueForAll(channels, channel => tuning.ModeOf(channel) is not null))
            ?? throw Misfit(channels, network, widths, stated);
    }

    /// <summary>Of those that suit, the one with the least capacity to spare, and then the fastest. Null if none suits.</summary>
    public int? ModeOf(Channel channel) => Modes(Network, channel)
        .Where(mode => Widths.Slots(CarriersIn(mode), mode, SpacingGHz) == SlotsOf(channel) && Reaches(Network, channel, mode, SpacingGHz))
        .OrderBy(mode => CarriersIn(mode) * Network.Modulations[mode].GbpsPerCarrier)
        .Select(mode => (int?)mode)
        .FirstOrDefault();

    public int CarriersIn(int mode) => int.CreateSaturating(Widths.Carriers(Gbps, mode));

    private static int SlotsOf(Channel channel) => channel.LastSlot - channel.FirstSlot + 1;

    /// <summary>Between the guard bands.</summary>
    private static decimal RoomGHz(Network network, Channel channel) => (SlotsOf(channel) * (decimal)network.SlotGHz) - (2 * (decimal)network.GuardGHz);

    private static IEnumerable<int> Modes(Network network, Channel channel) => channel.Mode is int stated
        ? [stated]
        : Enumerable.Range(0, network.Modulations.Count).OrderByDescending(mode => network.Modulations[mode].GbpsPerCarrier);

    private static bool Reaches(Network network, Channel channel, int mode, double? spacingGHz) =>
        new[] { channel, channel.TwoWay ? channel.Turned(network) : channel }
            .All(way => new PathQuality(network, [.. way.Links.Select(link => link.Id)], mode, spacingGHz).Feasible);

    /// <summary>In each mode, that of as many carriers as fit.</summary>
    private static IEnumerable<double> FullRates(Network network, Channel channel) =>
        from index in Modes(network, channel)
        let mode = network.Modulations[index]
        let sideBySide = Math.Floor(RoomGHz(network, channel) / (decimal)(mode.CarrierGHz ?? network.CarrierGHz))
        where sideBySide > 0
        select Math.Min(Limits.Gbps, (double)(sideBySide * network.Granularity * (decimal)mode.GbpsPerCarrier));

    private static RmssaException Misfit(Channel[] channels, Network network, SlotWidths widths, double? gbps)
    {
        foreach (Channel channel in channels)
        {
            string modes = channel.Mode is int stated ? network.Modulations[stated].Name : "every mode";
            long[] needs = [.. Modes(network, channel).Where(mode => Reaches(network, channel, mode, null))
                .Select(mode => widths.Slots(gbps is double rate ? widths.Carriers(rate, mode) : 1, mode, null))];
            if (needs.Length == 0)
            {
                return channel.Error(
                    Invariant($"runs {channel.Links.Sum(link => link.LengthKm):0.###} km, beyond the reach or the signal quality of {modes}. ")
                    + "If it is regenerated, give each segment a row");
            }

            if (needs.Min() > SlotsOf(channel))
            {
                string load = gbps is null ? "one carrier" : Invariant($"{gbps} Gb/s");
                return channel.Error(
                    Invariant($"is {SlotsOf(channel) * network.SlotGHz} GHz wide, but on its path {load} takes at least {needs.Min() * network.SlotGHz} GHz. ")
                    + "The network's -Modulation, -CarrierGHz and -GuardGHz set that");
            }
        }

        return channels[0].Error("has channels whose widths no one rate and carrier spacing give. List them as circuits of their own");
    }

    /// <summary>In each mode, the spacing at which its carriers fill the channel.</summary>
    private IEnumerable<double> Spacings(Channel channel) => Modes(Network, channel).Select(mode =>
        (double)Math.Round(RoomGHz(Network, channel) / Math.Ceiling((decimal)CarriersIn(mode) / Network.Granularity), 3, MidpointRounding.ToZero));
}
