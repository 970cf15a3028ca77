using RmssaTools.Formats.Documents;
using RmssaTools.Physics;

namespace RmssaTools.Formats.Equipment;

/// <summary>The Edfa list of an equipment file. A type that is not modelled is refused only when a line needs its noise.</summary>
internal sealed class AmplifierTypes
{
    private readonly OrderedDictionary<string, DocumentNode> entries = [];
    private readonly Dictionary<string, AmplifierType> types;

    public AmplifierTypes(DocumentNode root)
    {
        foreach (DocumentNode entry in root.Items("Edfa"))
        {
            entry.Names("type_variety").ToList().ForEach(name => entries[name] = entry);
        }

        All = [.. entries.Where(entry => KindOf(entry.Value) != "multi_band").Select(entry => Read(entry.Key, entry.Value))];
        types = All.ToDictionary(type => type.Name);
    }

    public IReadOnlyList<AmplifierType> All { get; }

    public AmplifierType Named(DocumentNode name) =>
        types.GetValueOrDefault(name.AsText()) ?? throw Entry(name).NotModelled($"the amplifier '{name.Value}' is multi_band");

    /// <summary>The types that a list allows on a line of one band.</summary>
    public AmplifierType[] Listed(DocumentNode? parent, string key) =>
        parent.Items(key).Where(name => KindOf(Entry(name)) != "multi_band").Select(Named).ToArray() is [_, ..] and var single
            ? single
            : [.. parent.Items(key).Select(Named)];

    private static string KindOf(DocumentNode entry) => entry.Given("type_def")?.AsIdentity() ?? "variable_gain";

    private static NoiseFigure NoiseOf(string name, DocumentNode entry, double gainMinDb, double gainMaxDb) => KindOf(entry) switch
    {
        _ when entry.Given("default_config_from_json") is not null => Refused(entry, $"the amplifier '{name}' has ripple from a default_config_from_json"),
        "variable_gain" => NoiseFigures.VariableGain(gainMinDb, gainMaxDb, entry.Required("nf_min").AsDb(), WorstNoiseDb(entry)),
        "fixed_gain" => NoiseFigures.Fixed(entry.Required("nf0").AsDb()),
        "openroadm" => NoiseFigures.OpenRoadm(
            [.. entry.Required("nf_coef").AsList().OrderBy(term => term["coef_order"]?.AsInteger()).Select(term => (term["nf_coef"] ?? term).AsNumber())]),
        "openroadm_preamp" => NoiseFigures.OpenRoadmPreamplifier(),
        "openroadm_booster" => NoiseFigures.OpenRoadmBooster(),
        string other => Refused(entry, $"the amplifier '{name}' has the type_def {other}"),
    };

    private static double WorstNoiseDb(DocumentNode entry) => entry.Required("nf_max").AsDb() >= entry.Required("nf_min").AsDb()
        ? entry.Required("nf_max").AsDb()
        : throw entry.Error("'nf_max' must not be below 'nf_min'.");

    private static NoiseFigure Refused(DocumentNode entry, string what) => (_, _) => throw entry.NotModelled(what);

    private static AmplifierType SingleStage(string name, DocumentNode entry)
    {
        double least = entry.Required("gain_min").AsDb();
        double most = entry.Required("gain_flatmax").AsDb();
        return new(name, least, most, entry.Required("p_max").AsDb(), NoiseOf(name, entry, least, most).Padded(least));
    }

    private DocumentNode Entry(DocumentNode name) => entries.GetValueOrDefault(name.AsText())
        ?? throw name.Error($"the equipment has no amplifier '{name.Value}'.{Spelling.Suggest(name.AsText(), entries.Keys)}");

    private AmplifierType Read(string name, DocumentNode entry) => (KindOf(entry) == "dual_stage" ? DualStage(name, entry) : SingleStage(name, entry)) with
    {
        Band = entry.BandOf("f_min", "f_max", Band.C),
        Raman = entry.Given("raman")?.AsBoolean() ?? false,
        ForDesign = entry.Given("allowed_for_design")?.AsBoolean() ?? false,
        AutoAttenuator = entry.Given("out_voa_auto")?.AsBoolean() ?? false,
        PmdPs = entry.Given("pmd")?.AsPs() ?? 0,
        PdlDb = entry.Given("pdl")?.AsLossDb() ?? 0,
    };

    private AmplifierType DualStage(string name, DocumentNode entry)
    {
        AmplifierType first = Stage("preamp_variety");
        AmplifierType second = Stage("booster_variety");
        return new(name, entry.Required("gain_min").AsDb(), first.GainMaxDb + second.GainMaxDb, second.MaxOutputDbm, NoiseFigures.DualStage(first, second));

        AmplifierType Stage(string key) => SingleStage(entry.Required(key).AsText(), Entry(entry.Required(key)));
    }
}
