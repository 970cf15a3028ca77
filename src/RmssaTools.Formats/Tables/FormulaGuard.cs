namespace RmssaTools.Formats.Tables;

/// <summary>Keeps a spreadsheet from running a name as a formula, by a leading apostrophe that reading takes off again.</summary>
internal static class FormulaGuard
{
    public static string Apply(string text) => NeedsGuard(text) ? $"'{text}" : text;

    public static string Remove(string text) => text.StartsWith('\'') && NeedsGuard(text) ? text[1..] : text;

    // Looking past apostrophes makes the guard reversible for a name such as '=A, and leaves 's-Hertogenbosch alone.
    private static bool NeedsGuard(string text) => text.AsSpan().TrimStart('\'').TrimStart() is ['=' or '+' or '-' or '@', ..];
}
