namespace RmssaTools.Formats;

/// <summary>The version of every file that the module writes; docs/formats.md describes it.</summary>
internal static class FormatVersion
{
    public const int Current = 1;

    /// <summary>A CSV file carries its version in a column, which no CSV tool stumbles over.</summary>
    public const string Column = "RmssaVersion";

    public static void Require(double version, string origin)
    {
        if (version != Current)
        {
            string advice = version > Current ? " It comes from a newer RmssaTools: update the module." : "";
            throw new RmssaException(
                ErrorIds.UnsupportedVersion, Invariant($"{origin}: the format version is {version}, but this release reads version {Current}.{advice}"));
        }
    }
}
