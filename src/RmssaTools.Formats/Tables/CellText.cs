using System.Collections;
using System.Globalization;
using System.Text.RegularExpressions;

namespace RmssaTools.Formats.Tables;

/// <summary>Cells as text, the same in every culture.</summary>
internal static partial class CellText
{
    private const int LongestQuote = 60;

    public static bool IsBlank(object? cell) => cell is null or DBNull || (cell is string text && string.IsNullOrWhiteSpace(text));

    /// <summary>Whether a cell holds only the stroke that people put for nothing.</summary>
    public static bool IsDash(string text) => text.AsSpan().Trim() is { Length: > 0 } mark && !mark.ContainsAnyExcept("-\u2013\u2014\u2212");

    public static string Of(object? cell) => cell switch
    {
        string text => text,
        IEnumerable items => string.Join(';', items.Cast<object?>().Select(Of)),
        _ => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "",
    };

    /// <summary>For a message: in quotes, and cut short.</summary>
    public static string Quote(string text) => text.Length > LongestQuote ? $"'{text[..LongestQuote]}...'" : $"'{text}'";

    /// <summary>For a message: the first few in quotes, and how many more there are.</summary>
    public static string List(IEnumerable<string> names, int most = 8)
    {
        string[] all = [.. names];
        return string.Join(", ", all.Take(most).Select(Quote)) + (all.Length > most ? Invariant($" and {all.Length - most} more") : "");
    }

    // Spreadsheets translate TRUE and FALSE when they save text.
    public static bool? Boolean(string text) =>
        bool.TryParse(text, out bool plain) ? plain : WithoutZeroFraction(Spelling.Fold(text).Trim()).ToLowerInvariant() switch
        {
            "true" or "yes" or "y" or "x" or "1" or "wahr" or "vrai" or "verdadero" or "vero" or "waar" => true,
            "false" or "no" or "n" or "-" or "0" or "falsch" or "faux" or "falso" or "onwaar" => false,
            _ => null,
        };

    /// <summary>By name only: Enum.TryParse alone would take "7" and "Link,Node".</summary>
    public static T? Choice<T>(string text)
        where T : struct, Enum =>
        Spelling.Fold(text).Trim() is [>= 'A', ..] name && !name.Contains(',') && Enum.TryParse(name, ignoreCase: true, out T value) ? value : null;

    /// <summary>What is left of a name without case, spaces and punctuation: "Length (km)" gives "lengthkm".</summary>
    public static string Key(string name) => string.Concat(Spelling.Fold(name).Where(char.IsLetterOrDigit)).ToLowerInvariant();

    /// <summary>"1" for "1.0", which is how a whole number comes back from many spreadsheet tools.</summary>
    public static string WithoutZeroFraction(string name) =>
        name.EndsWith('0') && ZeroFraction().Match(name) is { Success: true } match ? match.Groups[1].Value : name;

    [GeneratedRegex(@"^([0-9]+)[.,]0{1,2}\z")]
    private static partial Regex ZeroFraction();
}
