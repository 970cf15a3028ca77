namespace RmssaTools.Cmdlets;

/// <summary>-Algorithm, with the parameters that only the k-path model takes.</summary>
internal static class AlgorithmArgument
{
    public static SolveOptions Apply(SolveOptions options, string name, int? k, PathRule? pathRule)
    {
        Algorithm algorithm = AlgorithmNames.Parse(name);
        return algorithm != Algorithm.KPath && (k is not null || pathRule is not null)
            ? throw new RmssaException(ErrorIds.InvalidOption, $"-K and -PathRule apply to -Algorithm KPath, not to {AlgorithmNames.Of(algorithm)}.")
            : options with { Algorithm = algorithm, K = k ?? options.K, PathRule = pathRule ?? options.PathRule };
    }
}
