using System.Text.RegularExpressions;

namespace RmssaTools.Formats.Reports;

/// <summary>Makes file names from the names of plans: valid on every platform, inside the current folder, and each one new.</summary>
internal sealed partial class ReportFileNames
{
    // At three bytes a letter, this stays inside the 255 bytes that file systems allow.
    private const int LongestStem = 64;

    private readonly HashSet<string> given = new(StringComparer.OrdinalIgnoreCase);

    public string Next(string name)
    {
        string stem = Unsafe().Replace(name, "-").Trim('-', '.');
        stem = stem.Length == 0 ? "report" : WindowsDevice().IsMatch(stem) ? $"report-{stem}" : stem;
        stem = stem[..Math.Min(stem.Length, LongestStem)];
        return Enumerable.Range(1, given.Count + 1).Select(copy => copy == 1 ? $"{stem}.html" : Invariant($"{stem}-{copy}.html")).First(given.Add);
    }

    [GeneratedRegex(@"[^\p{L}\p{M}\p{Nd}_.]+")]
    private static partial Regex Unsafe();

    [GeneratedRegex(@"^(CON|PRN|AUX|NUL|COM\d|LPT\d)(\.|$)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex WindowsDevice();
}
