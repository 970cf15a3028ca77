using System.Text.RegularExpressions;
using RmssaTools.Formats.Documents;

namespace RmssaTools.Formats.Foreign;

/// <summary>GNPy's JSON does not say which two lines are a fibre pair, but its names show where each runs.</summary>
internal static partial class GnpyCables
{
    /// <summary>What is the same for both directions: the sites on the way, or else the cables' ids. Null if the elements show neither.</summary>
    public static string? Of(IReadOnlyList<DocumentNode> line)
    {
        Match[] fibers = [.. line.Select(element => FiberUid().Match(element["uid"]?.Value ?? "")).Where(uid => uid.Success)];
        string[] marks =
            fibers.Length > 1 ? [.. fibers.SelectMany(uid => new[] { uid.Groups["from"].Value, uid.Groups["to"].Value })]
            : fibers is [Match only] ? [only.Groups["cable"].Value]
            : [.. line.Select(element => element["metadata"]?["location"]?["city"]?.Value ?? "")];
        string key = string.Join('\n', marks.Distinct().Order(StringComparer.Ordinal)).Trim();
        return key.Length > 0 ? key : null;
    }

    // As GNPy's converter names a span: "fiber (Brest → Quimper)-F061".
    [GeneratedRegex(@"^fiber \((?<from>.{1,100}) (?:→|->) (?<to>.{1,100})\)-(?<cable>.*)\z")]
    private static partial Regex FiberUid();
}
