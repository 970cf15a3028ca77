using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Equipment;
using RmssaTools.Formats.Foreign;

namespace RmssaTools.Formats.Native;

/// <summary>Reads what <see cref="SignalDocument"/> wrote, and refuses it if the network is no longer the one that it was computed for.</summary>
internal sealed class SavedSignal(DocumentNode signal) : ISignalSource
{
    // Keeps the sum over any path inside 64 bits.
    private const double MostImpairment = 1e9;

    private static readonly string[] ImpairmentKeys = ["dispersion", "pmdSquared", "pdlSquared"];

    /// <summary>For a new design with other equipment. Null if the saved one came from lengths alone.</summary>
    public Func<GnpyLayout>? Layout => signal["topology"] is DocumentNode topology ? () => GnpyTopology.LayoutOf(topology) : null;

    public NetworkOptions Complete(NetworkOptions options, IReadOnlyList<string> nodes, IReadOnlyList<Link> links)
    {
        signal.AllowKeys("toleranceDb", "modes", "nodes", "links", "fiberType", "roadmType", "topology");
        DocumentNode[] modes = [.. (options.Modulations ?? throw Stale(signal, "the modes of a fibre")).Select(Row)];
        IReadOnlyList<DocumentNode> sites = Rows("nodes", nodes, (row, node) => row.Required("name").AsText() == node, "name", "noise", "uid", "transceiver");
        IReadOnlyList<DocumentNode> lines = Rows("links", links, IsFor, "source", "target", "lengthKm", "gsnrDb", "uid");
        return options with
        {
            Signal = new(
                new(modes.Select(mode => Mode(mode, links.Count))),
                new(lines.Select(ImpairmentsOf)),
                new(sites.Select(site => new Terminal(Noise(site), ImpairmentsOf(site)))),
                signal.Required("toleranceDb").Within(0, 0.1))
            {
                Names = modes.All(mode => mode["transceiver"] is null) ? null : Names(modes, sites, lines),
            },
        };
    }

    private static RmssaException Stale(DocumentNode where, string what) => where.Error(
        $"the saved signal quality was not computed for {what}. Give -Equipment to design the network again.", ErrorIds.InvalidNetwork);

    private static bool IsFor(DocumentNode row, Link link) =>
        (row.Required("source").AsText(), row.Required("target").AsText(), row.Required("lengthKm").AsNumber(), row["gsnrDb"]?.AsNumber())
            == (link.Source, link.Target, link.LengthKm, link.GsnrDb);

    private static double Noise(DocumentNode row) => row.Required("noise").Within(0, 1e20);

    private static Impairments ImpairmentsOf(DocumentNode row)
    {
        long[] sum = Array.ConvertAll(ImpairmentKeys, key => (long)Math.Round((row[key]?.Within(0, MostImpairment) ?? 0) * Impairments.Scale));
        return new(sum[0], sum[1], sum[2]);
    }

    private static ModeSignal Mode(DocumentNode row, int links)
    {
        row.AllowKeys("name", "transceiver", "format", "carrierGHz", "baudRatio", "noise", "dispersionPenalty", "pmdPenalty", "pdlPenalty", "weights", "wider");
        return new(Weights(row), row.Required("baudRatio").Within(0, 1000), Noise(row))
        {
            DispersionPenalty = Curve(row["dispersionPenalty"]),
            PmdPenalty = Curve(row["pmdPenalty"]),
            PdlPenalty = Curve(row["pdlPenalty"]),
            Wider = new(row.Items("wider")
                .Select(wider => new SpacedWeights(wider.AllowKeys("spacingGHz", "weights").Required("spacingGHz").AsNumber(), Weights(wider)))
                .OrderBy(wider => wider.SpacingGHz)),
        };

        ValueList<long> Weights(DocumentNode owner) => owner.Required("weights").AsList() is var weights && weights.Count == links
            ? new(weights.Select(weight => (long)weight.Under("weights").Within(0, ModeSignal.HeaviestWeight * ModeSignal.WeightScale)))
            : throw owner.Required("weights").Error(Invariant($"'weights' has {weights.Count} values, but needs one for each of the {links} links."));
    }

    private static ValueList<PenaltyPoint> Curve(DocumentNode? list)
    {
        ValueList<PenaltyPoint> curve = new((list?.AsList() ?? []).Select(corner => corner.AsList() is [DocumentNode value, DocumentNode penalty]
            ? new PenaltyPoint(value.AsNumber(), penalty.AsNumber())
            : throw corner.Error($"a corner of '{list!.Key}' must be a value and its penalty.")));
        return PenaltyPoint.FormCurve(curve) ? curve : throw list!.Error($"'{list.Key}' must start at or below 0, and never fall from there.");
    }

    private DocumentNode Row(Modulation mode) =>
        signal.Required("modes").AsList().FirstOrDefault(row => row.Required("name").AsText() == mode.Name && row["carrierGHz"]?.AsNumber() == mode.CarrierGHz)
            ?? throw Stale(signal, $"the mode '{mode.Name}' at this width");

    private IReadOnlyList<DocumentNode> Rows<T>(string key, IReadOnlyList<T> items, Func<DocumentNode, T, bool> isFor, params string[] keys)
    {
        IReadOnlyList<DocumentNode> rows = signal.Required(key).AsList();
        foreach ((DocumentNode row, T item) in rows.Zip(items))
        {
            if (!isFor(row.AllowKeys([.. keys, .. ImpairmentKeys]), item))
            {
                throw Stale(row, $"'{item}' as the {key} now have it");
            }
        }

        return rows.Count == items.Count ? rows : throw Stale(signal.Required(key), Invariant($"{items.Count} {key}"));
    }

    private GnpyNames Names(DocumentNode[] modes, IReadOnlyList<DocumentNode> sites, IReadOnlyList<DocumentNode> lines) => new(
        new(modes.Select(mode => new GnpyMode(mode.Required("transceiver").AsText(), mode.Required("format").AsText()))),
        new(sites.Select(site => new GnpySite(site.Required("uid").AsText(), site["transceiver"]?.AsText()))),
        new(lines.Select(line => line["uid"]?.AsText() ?? "")))
    {
        Topology = signal["topology"] is DocumentNode topology ? GnpyCopy.ToText(topology) : null,
        FiberType = signal["fiberType"]?.AsText(),
        RoadmType = signal["roadmType"]?.AsText(),
    };
}
