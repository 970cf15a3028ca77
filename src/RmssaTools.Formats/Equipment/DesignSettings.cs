using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Foreign;
using RmssaTools.Physics;

namespace RmssaTools.Formats.Equipment;

/// <summary>The Span and SI entries of an equipment file. What they leave out has GNPy's default.</summary>
internal static class DesignSettings
{
    public static DesignRules Read(DocumentNode root, AmplifierTypes amplifiers)
    {
        DocumentNode span = Only(root, "Span", "several span designs");
        DocumentNode comb = Only(root, "SI", "several bands");
        double launchDbm = comb.Given("power_dbm")?.AsDb() ?? 0;
        return new()
        {
            Amplifiers = amplifiers.All,
            Band = comb.BandOf("f_min", "f_max", new(191.35e12, 196.1e12)),
            SpacingHz = comb.Given("spacing")?.AsWidthHz() ?? 50e9,
            BaudHz = comb.Given("baud_rate")?.AsWidthHz() ?? 32e9,
            PowerWholeBand = comb.Given("use_si_channel_count_for_design")?.AsBoolean() ?? false,
            LaunchDbm = launchDbm,
            TransmitDbm = comb.Given("tx_power_dbm")?.AsDb() ?? launchDbm,
            MarginDb = comb.Given("sys_margins")?.AsDb() ?? 0,
            GainMode = span.Given("power_mode")?.AsBoolean() == false,
            ReferenceLossDb = span.Given("span_loss_ref")?.AsLossDb() ?? 20,
            PowerSlope = span.Given("power_slope")?.AsDb() ?? 0.3,
            PowerOffsetDb = PowerOffsets(span),
            MaxSpanMeters = MaxSpanMeters(span),
            PaddingDb = span.Given("padding")?.AsLossDb() ?? 10,
            AgeingDb = span.Given("EOL")?.AsLossDb() ?? 0,
            ConnectorInDb = span.Given("con_in")?.AsLossDb() ?? 0,
            ConnectorOutDb = span.Given("con_out")?.AsLossDb() ?? 0,
            ExtendedGainDb = span.Given("target_extended_gain")?.AsDb() ?? 2.5,
            MaxRamanLossDbPerMeter = (span.Given("max_fiber_lineic_loss_for_raman")?.AsLossDb() ?? 0.25) * 1e-3,
            AttenuatorMarginDb = span.Given("voa_margin")?.AsLossDb() ?? 1,
            AttenuatorStepDb = span.Given("voa_step")?.AsLossDb() ?? 0.5,
        };
    }

    private static DocumentNode Only(DocumentNode root, string key, string several) => root.Items(key) switch
    {
        [DocumentNode only] => only.AsMap(),
        [_, DocumentNode second, ..] => throw second.NotModelled($"'{key}' asks for {several}"),
        _ => throw root.File.Error($"'{key}' is missing, so this is not a whole GNPy equipment file."),
    };

    private static (double, double, double) PowerOffsets(DocumentNode span) =>
        span.Given("delta_power_range_dict_db") is DocumentNode range
            ? (range.Required("min_value").AsDb(), range.Required("max_value").AsDb(), range.Required("step").AsLossDb())
            : span.Required("delta_power_range_db").AsList() is [DocumentNode least, DocumentNode most, DocumentNode step]
                ? (least.AsDb(), most.AsDb(), step.AsLossDb())
                : throw span.Required("delta_power_range_db").Error("'delta_power_range_db' must list the least, the most and the step.");

    private static double MaxSpanMeters(DocumentNode span)
    {
        double metersPerUnit = span.Given("length_units") is DocumentNode unit ? 1000 * GnpyTopology.KmPer(unit) : 1000;
        return Math.Floor((span.Given("max_length")?.Within(1e3 / metersPerUnit, 1e6 / metersPerUnit) ?? 150) * metersPerUnit);
    }
}
