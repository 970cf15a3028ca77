using System.Text;

namespace RmssaTools;

/// <summary>Finds what a name meant that was typed a little differently.</summary>
internal static class Spelling
{
    private const int LongestComparedName = 64;

    /// <summary>" Did you mean 'x'?" for the nearest known name, or nothing when none is near.</summary>
    public static string Suggest(string typed, IEnumerable<string> known)
    {
        if (typed.Length > LongestComparedName)
        {
            return "";
        }

        int tolerance = Math.Max(1, (typed.Length + 1) / 3);
        string? nearest = known
            .Where(name => Math.Abs(name.Length - typed.Length) <= tolerance)
            .Select(name => (Name: name, Distance: EditDistance(typed.ToUpperInvariant(), name.ToUpperInvariant())))
            .Where(match => match.Distance <= tolerance && match.Distance < typed.Length)
            .OrderBy(match => match.Distance)
            .Select(match => match.Name)
            .FirstOrDefault();
        return nearest is null ? "" : $" Did you mean '{nearest}'?";
    }

    /// <summary>Folds full-width letters, no-break spaces and the like. Normalize refuses half a surrogate pair and U+FFFE, so they go first.</summary>
    public static string Fold(string text) =>
        Ascii.IsValid(text) ? text : string.Concat(text.Replace('\uFFFE', '\uFFFD').EnumerateRunes()).Normalize(NormalizationForm.FormKC);

    private static int EditDistance(string a, string b)
    {
        int[] row = [.. Enumerable.Range(0, b.Length + 1)];
        for (int i = 1; i <= a.Length; i++)
        {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.Length; j++)
            {
                int replace = diagonal + (a[i - 1] == b[j - 1] ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.Min(replace, Math.Min(row[j], row[j - 1]) + 1);
            }
        }

        return row[b.Length];
    }
}
