using RmssaTools.Formats.Documents;
using RmssaTools.Physics;

namespace RmssaTools.Formats.Equipment;

/// <summary>A ROADM from its own settings and its type's.</summary>
internal static class Roadms
{
    /// <summary>Channels are levelled to one power, to one power per GBd, or to one power per GHz of spacing.</summary>
    private static readonly (string Key, string LineKey, Func<DocumentNode, PowerTarget> Read)[] Levellings =
    [
        ("target_pch_out_db", "per_degree_pch_out_db", value => Constant(value.AsDb())),
        ("target_psd_out_mWperGHz", "per_degree_psd_out_mWperGHz", value => Spread(value, bySpacing: false)),
        ("target_out_mWperSlotWidth", "per_degree_psd_out_mWperSlotWidth", value => Spread(value, bySpacing: true)),
    ];

    public static Site Read(string uid, DocumentNode? own, DocumentNode type, AmplifierTypes amplifiers)
    {
        // A ROADM's loss is whatever brings a channel to its target, so GNPy passes over one that is stated.
        own.RefuseAllBut(
            uid,
            ["add_drop_osnr", "pmd", "pdl", "restrictions", "loss", "per_degree_power_targets",
                .. Levellings.SelectMany(way => new[] { way.Key, way.LineKey })]);
        if (type.Given("roadm-path-impairments") is DocumentNode profiles)
        {
            throw profiles.NotModelled($"the type of '{uid}' has 'roadm-path-impairments'");
        }

        return new(uid, TargetOf(own) ?? TargetOf(type) ?? throw type.Error($"'{Levellings[0].Key}' is missing."))
        {
            LineTargets = LineTargets(own),
            AddDropOsnrDb = Either("add_drop_osnr")?.AsDb() ?? 100,
            PmdPs = Either("pmd")?.AsPs() ?? 0,
            PdlDb = Either("pdl")?.AsLossDb() ?? 0,
            Boosters = Allowed("booster_variety_list"),
            Preamplifiers = Allowed("preamp_variety_list"),
        };

        DocumentNode? Either(string key) => own.Given(key) ?? type.Given(key);

        // An empty list of the ROADM's own lifts its type's restriction.
        AmplifierType[] Allowed(string key) => amplifiers.Listed((own?["restrictions"]?[key] is null ? type : own)["restrictions"], key);
    }

    private static PowerTarget Constant(double dbm) => (_, _) => dbm;

    private static PowerTarget Spread(DocumentNode value, bool bySpacing)
    {
        double milliwattsPerGHz = value.Within(1e-10, 100);
        return (baudHz, spacingHz) => Decibels.Of(milliwattsPerGHz * (bySpacing ? spacingHz : baudHz) / 1e9);
    }

    private static PowerTarget? TargetOf(DocumentNode? settings) => Array.FindAll(Levellings, way => settings.Given(way.Key) is not null) switch
    {
        [] => null,
        [var way] => way.Read(settings!.Required(way.Key)),
        var ways => throw settings!.Error($"a ROADM takes only one of '{ways[0].Key}' and '{ways[1].Key}'."),
    };

    private static Dictionary<string, PowerTarget> LineTargets(DocumentNode? own)
    {
        Dictionary<string, PowerTarget> targets = [];
        foreach ((_, string key, Func<DocumentNode, PowerTarget> read) in Levellings)
        {
            foreach (DocumentNode line in own.Given(key)?.AsMap().Children ?? [])
            {
                targets.TryAdd(line.Key!, read(line));
            }

            foreach (DocumentNode line in own.Items("per_degree_power_targets").Where(line => line.Given(key) is not null))
            {
                targets.TryAdd(line.Required("degree_uid").AsText(), read(line.Required(key)));
            }
        }

        return targets;
    }
}
