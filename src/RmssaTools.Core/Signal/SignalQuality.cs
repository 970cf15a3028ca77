namespace RmssaTools;

/// <summary>The figures that users see for one mode on one path. The solver and the checker each judge a path with their own code.</summary>
/// <param name="GsnrDb">In 0.1 nm, before penalties.</param>
/// <param name="PenaltyDb">Infinite beyond what the mode tolerates.</param>
/// <param name="MarginDb">Null if the mode requires no GSNR.</param>
internal readonly record struct SignalQuality(double GsnrDb, double PenaltyDb, double? MarginDb)
{
    /// <summary>Null if the network has no signal quality. <paramref name="links"/> are ids of the network, and at least one.</summary>
    public static SignalQuality? Of(Network network, int modulation, IReadOnlyList<int> links, double? spacingGHz)
    {
        if (network.Signal is not SignalModel signal)
        {
            return null;
        }

        ModeSignal mode = signal.Modes[modulation];
        ValueList<long> weights = mode.WeightsAt(spacingGHz);
        Terminal start = signal.Terminals[network.Names.IndexOf(network.Links[links[0]].Source)];
        Terminal end = signal.Terminals[network.Names.IndexOf(network.Links[links[^1]].Target)];
        double weight = links.Sum(link => (double)weights[link]) / ModeSignal.WeightScale;
        double lineNoise = mode.BaudRatio > 0 ? double.ExpM1(weight) / mode.BaudRatio : weight;
        double gsnrDb = -10 * Math.Log10(lineNoise + mode.TransceiverNoise + start.Noise + end.Noise);
        double penaltyDb = Penalty(mode.DispersionPenalty, Total(part => part.Dispersion))
            + Penalty(mode.PmdPenalty, Math.Sqrt(Total(part => part.PmdSquared)))
            + Penalty(mode.PdlPenalty, Math.Sqrt(Total(part => part.PdlSquared)));
        return new(gsnrDb, penaltyDb, gsnrDb - penaltyDb - network.Modulations[modulation].RequiredGsnrDb - network.MarginDb);

        double Total(Func<Impairments, long> of) =>
            (links.Sum(link => (double)of(signal.Links[link])) + of(start.Impairments) + of(end.Impairments)) / Impairments.Scale;
    }

    /// <summary>The lightpaths with their GSNR and margin. One that names an unknown mode or link has neither, and is left to the checker.</summary>
    public static IEnumerable<Lightpath> On(TrafficSet traffic, IEnumerable<Lightpath> lightpaths)
    {
        Network network = traffic.Network;
        if (network.Signal is null)
        {
            return lightpaths.Select(lightpath => lightpath.GsnrDb is null ? lightpath : lightpath with { GsnrDb = null, MarginDb = null });
        }

        var spacings = traffic.Requests.Where(request => request.SpacingGHz is not null).ToDictionary(request => request.Id, request => request.SpacingGHz);
        return lightpaths.Select(lightpath =>
        {
            bool routed = lightpath.Links.Count > 0 && lightpath.Links.All(network.HasLink);
            SignalQuality? quality = routed && network.ModeIndex(lightpath.Modulation) is int mode
                ? Of(network, mode, lightpath.Links, spacings.GetValueOrDefault(lightpath.RequestId))
                : null;
            return lightpath with { GsnrDb = quality?.GsnrDb, MarginDb = quality?.MarginDb };
        });
    }

    private static double Penalty(ValueList<PenaltyPoint> curve, double value)
    {
        for (int corner = 0; corner < curve.Count; corner++)
        {
            PenaltyPoint before = curve[Math.Max(0, corner - 1)];
            PenaltyPoint after = curve[corner];
            if (value <= after.Value)
            {
                return corner == 0 ? after.PenaltyDb : double.Lerp(before.PenaltyDb, after.PenaltyDb, (value - before.Value) / (after.Value - before.Value));
            }
        }

        return curve.Count == 0 ? 0 : double.PositiveInfinity;
    }
}
