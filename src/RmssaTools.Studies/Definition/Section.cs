using System.Security.Cryptography;
using System.Text;
using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Files;

namespace RmssaTools.Studies;

/// <summary>One of a study's three sections: a mapping or a list of them, in which any value may be a list of alternatives.</summary>
internal static class Section
{
    private const int DigestBytes = 4;

    /// <summary>For each way to choose among a mapping's alternatives, a mapping of single values. The last key changes fastest.</summary>
    /// <param name="mapping">With only known keys.</param>
    /// <param name="isOneValue">Tells a list that is a single value, such as a table's rows, from a list of alternatives.</param>
    public static List<DocumentNode> Combinations(DocumentNode mapping, Func<DocumentNode, bool> isOneValue)
    {
        List<DocumentNode[]> combinations = [[]];
        foreach (DocumentNode entry in mapping.Children)
        {
            IReadOnlyList<DocumentNode> alternatives = entry.Kind == NodeKind.List && isOneValue(entry) ? [entry] : entry.AtLeastOne();
            mapping.File.RequireAtMost((long)combinations.Count * alternatives.Count, Limits.StudyRuns, "runs");
            combinations = [.. from chosen in combinations from value in alternatives select (DocumentNode[])[.. chosen, value.Under(entry.Key)]];
        }

        return combinations.ConvertAll(chosen => mapping.With(chosen.Where(value => value.Kind != NodeKind.Null)));
    }

    /// <summary>An empty list would leave the study with no run, which nobody means.</summary>
    public static IReadOnlyList<DocumentNode> AtLeastOne(this DocumentNode node) =>
        node.OneOrMany.Count > 0 ? node.OneOrMany : throw node.Error($"the list '{node.Key}' is empty.");

    public static bool Is(this DocumentNode entry, params string[] keys) => keys.Contains(entry.Key, StringComparer.OrdinalIgnoreCase);

    public static bool IsRows(this DocumentNode list) => list.Children.All(row => row.Kind == NodeKind.Map);

    public static DocumentNode With(this DocumentNode mapping, IEnumerable<DocumentNode> entries) =>
        new(mapping.File, mapping.Line, mapping.Key, NodeKind.Map, null, [.. entries]);

    public static DocumentNode Without(this DocumentNode mapping, params string[] keys) => mapping.With(mapping.Children.Where(entry => !entry.Is(keys)));

    /// <summary>Refuses keys that would be ignored.</summary>
    public static void Forbid(this DocumentNode mapping, string reason, params string[] keys)
    {
        if (mapping.Children.FirstOrDefault(entry => entry.Is(keys)) is DocumentNode stray)
        {
            throw stray.Error($"'{stray.Key}' {reason}.", ErrorIds.InvalidOption);
        }
    }

    /// <summary>"key=value" for each of the keys that is set.</summary>
    public static IEnumerable<string> Describe(this DocumentNode mapping, IEnumerable<string> keys) =>
        keys.Where(key => mapping[key] is not null).Select(key => $"{key}={Text(mapping[key])}");

    /// <summary>Those of the keys that tell the mappings apart.</summary>
    public static string[] Varying(IEnumerable<DocumentNode> mappings, params string[] keys) =>
        [.. keys.Where(key => mappings.DistinctBy(mapping => Text(mapping[key])).Skip(1).Any())];

    /// <summary>Adds the study's line to the errors of code that knows no study.</summary>
    public static T Locating<T>(this DocumentNode node, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (RmssaException fault) when (!fault.Message.StartsWith($"{node.File.Name}, line", StringComparison.Ordinal))
        {
            throw node.Error(fault.Message, fault.ErrorId);
        }
    }

    /// <summary>As in PowerShell, a backslash separates folders on every platform.</summary>
    public static string AsPath(this DocumentNode value) => value.AsText().Replace('\\', '/');

    /// <summary>The file that a value names, from the study file's folder.</summary>
    public static InputFile OpenFile(this DocumentNode value, string folder)
    {
        string path = Path.Combine(folder, value.AsPath());
        return File.Exists(path) ? InputFile.Open(path, value.File.Warnings) : throw value.Error($"cannot find the file '{path}'.", ErrorIds.PathNotFound);
    }

    // Rows are too long for a label, so a digest stands for them.
    private static string? Text(DocumentNode? value) => value is null ? null : value.Children.Any(item => item.Value is null)
        ? Invariant($"rows {Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Spelled(value))), 0, DigestBytes)}")
        : value.Value ?? string.Join(' ', value.Children.Select(item => item.Value));

    private static string Spelled(DocumentNode node) => $"{node.Key}:{node.Value}({string.Join(',', node.Children.Select(Spelled))})";
}
