namespace RmssaTools.Formats.Tables;

internal static class RowWarnings
{
    /// <summary>One warning for all rows with the same oddity, which names the first and counts the rest.</summary>
    public static void Once(IEnumerable<string> origins, string cause, Action<string> warn)
    {
        if (origins.ToList() is [string first, ..] all)
        {
            warn($"{first}{(all.Count > 1 ? Invariant($" and {all.Count - 1} more") : "")}: {cause}.");
        }
    }
}
