using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Foreign;

namespace RmssaTools.Formats.Native;

/// <summary>
/// Writes a designed network's signal quality, so that its plans can be checked without the equipment file.
/// Each row repeats what it was computed for, so that <see cref="SavedSignal"/> notices a later edit of the network.
/// </summary>
internal static class SignalDocument
{
    /// <summary>Null where the links' own GSNR gives it again.</summary>
    public static Map? Write(Network network)
    {
        if (network.Signal is not SignalModel signal || signal == SignalModel.Measured(network))
        {
            return null;
        }

        GnpyNames? names = signal.Names;
        return
        [
            ("toleranceDb", signal.ToleranceDb),
            ("modes", network.Modulations.Select((mode, index) => Mode(mode, signal.Modes[index], names?.Modes[index]))),
            ("nodes", network.Nodes.Select(Map (node, index) =>
            [
                ("name", node),
                ("noise", signal.Terminals[index].Noise),
                .. Of(signal.Terminals[index].Impairments),
                ("uid", names?.Sites[index].Uid),
                ("transceiver", names?.Sites[index].Transceiver),
            ])),
            ("links", network.Links.Select(Map (link) =>
            [
                ("source", link.Source),
                ("target", link.Target),
                ("lengthKm", link.LengthKm),
                ("gsnrDb", link.GsnrDb),
                .. Of(signal.Links[link.Id]),
                ("uid", names?.Links[link.Id]),
            ])),
            ("fiberType", names?.FiberType),
            ("roadmType", names?.RoadmType),
            ("topology", names?.Topology is string topology ? GnpyCopy.ToMap(GnpyCopy.Parse(topology)) : null),
        ];
    }

    private static Map Mode(Modulation mode, ModeSignal signal, GnpyMode? name) =>
    [
        ("name", mode.Name),
        ("transceiver", name?.Transceiver),
        ("format", name?.Format),
        ("carrierGHz", mode.CarrierGHz),
        ("baudRatio", signal.BaudRatio),
        ("noise", signal.TransceiverNoise),
        ("dispersionPenalty", Curve(signal.DispersionPenalty)),
        ("pmdPenalty", Curve(signal.PmdPenalty)),
        ("pdlPenalty", Curve(signal.PdlPenalty)),
        ("weights", signal.Weights),
        ("wider", signal.Wider.Count == 0 ? null : signal.Wider.Select(wider => new Map { ("spacingGHz", wider.SpacingGHz), ("weights", wider.Weights) })),
    ];

    private static IEnumerable<double[]>? Curve(ValueList<PenaltyPoint> curve) =>
        curve.Count == 0 ? null : curve.Select(corner => new[] { corner.Value, corner.PenaltyDb });

    private static Map Of(Impairments sum) =>
        [("dispersion", Unscaled(sum.Dispersion)), ("pmdSquared", Unscaled(sum.PmdSquared)), ("pdlSquared", Unscaled(sum.PdlSquared))];

    private static decimal? Unscaled(long millionths) => millionths == 0 ? null : millionths / (decimal)Impairments.Scale;
}
