namespace RmssaTools;

/// <summary>Sizes far above real networks. Anything larger is refused before work starts.</summary>
internal static class Limits
{
    public const int Nodes = 5_000;
    public const int Links = 50_000;
    public const int Requests = 1_000_000;
    public const int Cores = 256;
    public const int Slots = 100_000;
    public const int Modulations = 64;
    public const int Spans = 200_000;
    public const int StudyRuns = 500_000;

    /// <summary>Links x groups x slots: one bit each is 500 MB.</summary>
    public const long LaneSlots = 4_000_000_000;

    // These keep sums of millimetres and of kb/s inside 64 bits.
    public const double LengthKm = 1e6;
    public const double Gbps = 1e6;

    /// <summary>The smallest rate in Gb/s, and the finest grid in GHz.</summary>
    public const double Resolution = 1e-6;

    // Input files. A plan of 500,000 lightpaths fits.
    public const int FileBytes = 256 * 1024 * 1024;
    public const int FileValues = 20_000_000;
    public const int FileRows = 2_000_000;
    public const int FileColumns = 16_384;
    public const int FileDepth = 64;
    public const int AliasValues = 100_000;

    public static void RequirePositive(double? value, string name)
    {
        if (value is double number && !(number > 0 && double.IsFinite(number)))
        {
            throw new RmssaException(ErrorIds.InvalidOption, Invariant($"{name} is {number}, but must be positive."));
        }
    }

    public static void Require(long count, long limit, string what)
    {
        if (count > limit)
        {
            throw new RmssaException(ErrorIds.LimitExceeded, Invariant($"{count:N0} {what} are more than the limit of {limit:N0}."));
        }
    }
}
