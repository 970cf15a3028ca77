using RmssaTools.Formats.Documents;
using RmssaTools.Physics;

namespace RmssaTools.Formats.Equipment;

/// <summary>The Transceiver list of an equipment file.</summary>
internal static class TransceiverModes
{
    /// <param name="root">The equipment.</param>
    /// <param name="wanted">Types, in any letter case. None means all.</param>
    public static List<TransceiverMode> Read(DocumentNode root, IReadOnlyList<string> wanted)
    {
        (string Name, DocumentNode Entry)[] types =
            [.. root.Items("Transceiver").SelectMany(entry => entry.Names("type_variety").Select(name => (name, entry)))];
        if (wanted.FirstOrDefault(name => !types.Any(type => Means(name, type.Name))) is string unknown)
        {
            throw root.File.Error(
                $"there is no transceiver '{unknown}'. It has '{string.Join("', '", types.Select(type => type.Name))}'.", ErrorIds.InvalidOption);
        }

        List<TransceiverMode> modes =
        [
            .. from type in types
               where wanted.Count == 0 || wanted.Any(name => Means(name, type.Name))
               from mode in type.Entry.Items("mode")
               from format in mode.Names("format")
               select Read(type.Name, type.Entry, format, mode),
        ];
        root.File.RequireAtMost(modes.Count, Limits.Modulations, "transceiver modes. Choose some with -Transceiver");
        return modes.Count > 0 ? modes : throw root.File.Error("there is no transceiver mode.", ErrorIds.InvalidModulation);
    }

    private static bool Means(string typed, string name) => name.Equals(typed.Trim(), StringComparison.OrdinalIgnoreCase);

    private static TransceiverMode Read(string type, DocumentNode entry, string format, DocumentNode mode)
    {
        double baudHz = mode.Required("baud_rate").AsWidthHz();
        double spacingHz = mode.Required("min_spacing").AsWidthHz();
        if (baudHz > spacingHz)
        {
            throw mode.Error($"'{type} {format}' has a baud_rate above its min_spacing.", ErrorIds.InvalidModulation);
        }

        if (mode.Items("penalties").Any(corner => corner.Given("rx-channel-power-value") is not null))
        {
            mode.File.Warn($"the penalty of '{type} {format}' for received power is not counted, as in GNPy.");
        }

        Band tuning = entry.Required("frequency").BandOf("min", "max", Band.C);
        double gbps = mode.Required("bit_rate").Within(1e9, Limits.Gbps * 1e9) / 1e9;
        return new(type, format, tuning, baudHz, spacingHz, gbps, mode.Required("OSNR").AsDb(), mode.Required("tx_osnr").AsDb())
        {
            Cost = mode.Given("cost")?.AsNumber() ?? 1,
            PowerOffsetDb = mode.Given("equalization_offset_db")?.AsDb() ?? 0,
            DispersionPenalty = Curve(mode, "chromatic_dispersion", $"{type} {format}"),
            PmdPenalty = Curve(mode, "pmd", $"{type} {format}"),
            PdlPenalty = Curve(mode, "pdl", $"{type} {format}"),
        };
    }

    private static ValueList<PenaltyPoint> Curve(DocumentNode mode, string impairment, string name)
    {
        List<PenaltyPoint> corners = [.. mode.Items("penalties").Where(corner => corner.Given(impairment) is not null)
            .Select(corner => new PenaltyPoint(corner.Required(impairment).AsNumber(), corner.Required("penalty_value").AsLossDb()))
            .Distinct().OrderBy(corner => corner.Value)];
        if (corners is [{ Value: > 0 }, ..])
        {
            corners.Insert(0, new(0, 0));
        }

        // Searches rely on a longer path never being better.
        return PenaltyPoint.FormCurve(corners)
            ? new(corners)
            : throw mode.Required("penalties").NotModelled($"the {impairment} penalty of '{name}' falls or jumps as the impairment grows from 0");
    }
}
