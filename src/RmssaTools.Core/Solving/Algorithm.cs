namespace RmssaTools;

/// <summary>docs/algorithms.md says what each does, and when to choose it.</summary>
public enum Algorithm
{
    Auto,
    SslcMd,
    Dmd,
    AslcMd,
    NodeIlp,
    KPath,
    FirstFitGreedy,
}

/// <summary>The paper's spellings, which C# identifiers cannot hold.</summary>
internal static class AlgorithmNames
{
    /// <summary>In the order of <see cref="Algorithm"/>.</summary>
    public static IReadOnlyList<string> All { get; } = ["Auto", "SSLC-MD", "DMD", "ASLC-MD", "NodeIlp", "KPath", "FF-G"];

    public static string Of(Algorithm algorithm) => All[(int)algorithm];

    public static Algorithm Parse(string name)
    {
        int index = All.ToList().FindIndex(known => known.Equals(name, StringComparison.OrdinalIgnoreCase));
        return index >= 0
            ? (Algorithm)index
            : throw new RmssaException(ErrorIds.InvalidOption, $"'{name}' is not an algorithm. Use one of {string.Join(", ", All)}.");
    }
}
