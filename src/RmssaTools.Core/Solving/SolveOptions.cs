namespace RmssaTools;

public sealed record SolveOptions
{
    internal const int MostThreads = 256;
    internal const int MostCandidates = 1000;

    public Algorithm Algorithm { get; init; }

    /// <summary>For all stages together.</summary>
    public double TimeLimitSeconds { get; init; } = 60;

    /// <summary>Null uses every processor. With one thread, a run that ends before the limit gives the same plan every time.</summary>
    public int? Threads { get; init; }

    public int Seed { get; init; } = 1;

    /// <summary>Hands the paper's printed equations to the solver, with none of this project's accelerations.</summary>
    public bool AsPublished { get; init; }

    /// <summary>Candidate paths for each pair of nodes, for <see cref="Algorithm.KPath"/>.</summary>
    public int K { get; init; } = 3;

    public PathRule PathRule { get; init; }

    public IReadOnlyList<OccupiedSpectrum> Existing { get; init; } = [];

    /// <summary>If not everything fits, carry as many Gb/s as possible.</summary>
    public bool AllowBlocking { get; init; }

    /// <summary>The nodes at which a route may be regenerated: names, or patterns with * and ?.</summary>
    public IReadOnlyList<string> RegenerateAt { get; init; } = [];

    public PlanObjective Objective { get; init; }

    internal static bool HasPublishedForm(Algorithm algorithm) => algorithm is not (Algorithm.Auto or Algorithm.KPath or Algorithm.FirstFitGreedy);

    /// <summary>Refuses what no traffic set could be solved with.</summary>
    internal void Validate()
    {
        string? cause =
            !Enum.IsDefined(Algorithm) || !Enum.IsDefined(PathRule) ? $"Algorithm {Algorithm} or PathRule {PathRule} is not known"
            : !Enum.IsDefined(Objective) ? $"Objective {Objective} is not known"
            : !(TimeLimitSeconds > 0) ? Invariant($"TimeLimitSeconds is {TimeLimitSeconds}, but must be positive")
            : Threads is < 1 or > MostThreads ? Invariant($"Threads is {Threads}, but must be from 1 to {MostThreads}")
            : K is < 1 or > MostCandidates ? Invariant($"K is {K}, but must be from 1 to {MostCandidates}")
            : null;
        if (cause is not null)
        {
            throw new RmssaException(ErrorIds.InvalidOption, $"{cause}.");
        }

        if (AsPublished && !HasPublishedForm(Algorithm))
        {
            throw new RmssaException(
                ErrorIds.NotSupported, $"AsPublished applies to SSLC-MD, DMD, ASLC-MD and NodeIlp, not to {AlgorithmNames.Of(Algorithm)}.");
        }
    }
}
