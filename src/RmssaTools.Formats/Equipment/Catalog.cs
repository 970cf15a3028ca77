using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Foreign;
using RmssaTools.Physics;

namespace RmssaTools.Formats.Equipment;

/// <summary>An equipment file's line parts. It makes sites and lines from a topology's elements, whose own settings win over their type's.</summary>
internal sealed class Catalog
{
    private const string DefaultType = "default";

    private readonly DocumentNode root;
    private readonly AmplifierTypes amplifiers;

    public Catalog(DocumentNode root)
    {
        this.root = root;
        amplifiers = new(root);
        Rules = DesignSettings.Read(root, amplifiers);
    }

    public DesignRules Rules { get; }

    public string FiberType => TypeOr("Fiber", Fibers.UsualType);

    /// <summary>Null is the type that has no name.</summary>
    public string? RoadmType => TypeOr("Roadm", DefaultType) is not DefaultType and string name ? name : null;

    public Site PlainSite(string uid) => Roadms.Read(uid, null, Type("Roadm", RoadmType, root), amplifiers);

    public FiberSpan PlainFiber(string uid, double km) => Fibers.Read(uid, km, null, Type("Fiber", FiberType, root), Rules);

    public Site SiteOf(DocumentNode element)
    {
        if (GnpyTopology.Is(element, "Roadm"))
        {
            return Roadms.Read(GnpyTopology.Uid(element), element.Given("params"), Type("Roadm", element.Given("type_variety")?.AsText(), element), amplifiers);
        }

        element.Given("params").RefuseAllBut(GnpyTopology.Uid(element));
        return new(GnpyTopology.Uid(element), null);
    }

    public LineElement ElementOf(DocumentNode element)
    {
        string uid = GnpyTopology.Uid(element);
        DocumentNode? settings = element.Given("params");
        return element.Required("type").AsIdentity().ToLowerInvariant() switch
        {
            "fiber" => Fibers.Read(
                uid, (double)GnpyTopology.LengthKm(element), settings, Type("Fiber", element.Given("type_variety")?.AsText(), element), Rules),
            "fused" => new Splice(uid, settings.Given("loss")?.AsLossDb() ?? 1),
            "edfa" => AmplifierOf(uid, element),
            _ => throw element.NotModelled($"'{uid}' is a {element.Required("type").AsIdentity()}"),
        };
    }

    private static string NameOf(DocumentNode entry) => entry.Given("type_variety")?.AsText() ?? DefaultType;

    private string TypeOr(string list, string usual) =>
        root.Items(list).Select(NameOf).OrderBy(name => name != usual).FirstOrDefault() ?? throw root.File.Error($"'{list}' lists no type.");

    private DocumentNode Type(string list, string? name, DocumentNode user) => root.Items(list).LastOrDefault(entry => NameOf(entry) == (name ?? DefaultType))
        ?? throw user.Error(name is null
            ? $"this {list} has no type_variety, and {root.File.Name} has no default."
            : $"{root.File.Name} has no {list} '{name}'.{Spelling.Suggest(name, [.. root.Items(list).Select(NameOf)])}");

    private Amplifier AmplifierOf(string uid, DocumentNode element)
    {
        DocumentNode? settings = element.Given("operational");
        element.Given("params").RefuseAllBut(uid);
        settings.RefuseAllBut(uid, "gain_target", "delta_p", "tilt_target", "in_voa", "out_voa");
        if (settings.Given("tilt_target") is DocumentNode tilt && tilt.AsNumber() != 0)
        {
            throw tilt.NotModelled($"'{uid}' has a tilt_target");
        }

        return new(uid)
        {
            Type = element.Given("type_variety") is { Value: not DefaultType } type ? amplifiers.Named(type) : null,
            Candidates = amplifiers.Listed(element, "variety_list"),
            GainDb = settings.Given("gain_target")?.AsDb(),
            PowerOffsetDb = settings.Given("delta_p")?.AsDb(),
            InputAttenuatorDb = settings.Given("in_voa")?.AsLossDb() ?? 0,
            OutputAttenuatorDb = settings.Given("out_voa")?.AsLossDb(),
        };
    }
}
