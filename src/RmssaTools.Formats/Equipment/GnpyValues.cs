using RmssaTools.Formats.Documents;
using RmssaTools.Physics;

namespace RmssaTools.Formats.Equipment;

/// <summary>Values in GNPy's files, in the legacy form and in the YANG form, which writes null as [null] and puts a module's name before each choice.</summary>
internal static class GnpyValues
{
    // No real level, gain or loss comes near this, and within it no ratio overflows.
    private const double MostDb = 200;

    /// <summary>Null also for an empty text, list or map.</summary>
    public static DocumentNode? Given(this DocumentNode? parent, string key) =>
        parent?[key] is DocumentNode node && (node.Value?.Length > 0 || node.Children.Any(child => child.Kind != NodeKind.Null)) ? node : null;

    public static IReadOnlyList<DocumentNode> Items(this DocumentNode? parent, string key) => parent.Given(key)?.AsList() ?? [];

    public static string AsIdentity(this DocumentNode node) => node.AsText()[(node.AsText().LastIndexOf(':') + 1)..];

    public static double Within(this DocumentNode node, double least, double most) => node.AsNumber() is double number && number >= least && number <= most
        ? number
        : throw node.Error(Invariant($"'{node.Key}' is {node.Value}, but must be from {least:G6} to {most:G6}."));

    public static double AsDb(this DocumentNode node) => node.Within(-MostDb, MostDb);

    public static double AsLossDb(this DocumentNode node) => node.Within(0, MostDb);

    /// <summary>From the O band to the U band.</summary>
    public static double AsOpticalHz(this DocumentNode node) => node.Within(170e12, 240e12);

    public static double AsWidthHz(this DocumentNode node) => node.Within(5e9, 1e12);

    public static double AsPs(this DocumentNode seconds) => seconds.Within(0, 1e-9) * 1e12;

    public static Band BandOf(this DocumentNode node, string low, string high, Band usual) =>
        new Band(node.Given(low)?.AsOpticalHz() ?? usual.LowHz, node.Given(high)?.AsOpticalHz() ?? usual.HighHz) is var band && band.LowHz < band.HighHz
            ? band
            : throw node.Error($"'{low}' must be below '{high}'.");

    /// <summary>An entry's own name, then the others that it goes by.</summary>
    public static IEnumerable<string> Names(this DocumentNode entry, string key) =>
        entry.Items("other_name").Prepend(entry.Required(key)).Select(name => name.AsText());

    public static RmssaException NotModelled(this DocumentNode node, string what) => node.Error($"{what}, which is not modelled.", ErrorIds.NotSupported);

    /// <summary>Any other setting might change the signal quality, so none is passed over.</summary>
    public static void RefuseAllBut(this DocumentNode? settings, string owner, params string[] modelled)
    {
        if (settings?.AsMap().Children.FirstOrDefault(entry => settings.Given(entry.Key!) is not null
            && !modelled.Contains(entry.Key, StringComparer.OrdinalIgnoreCase)) is DocumentNode other)
        {
            throw other.NotModelled($"'{owner}' has '{other.Key}'");
        }
    }
}
