namespace RmssaTools.Operations;

/// <summary>
/// The solver works until its plan is optimal, but most questions about a live network are answered long before. So it gets a quick try,
/// and then ever longer ones, until the answer is there.
/// </summary>
internal static class Attempts
{
    private const double QuickShare = 0.1;
    private const double FirstSeconds = 0.25;

    // Each try starts afresh, so the tries before the last should take only a small part of the time.
    private const double Lengthening = 8;
    private const double LastTryShare = 0.25;

    // The solver refuses a limit of zero, and makes a first plan however short its limit is.
    private const double LeastSeconds = 0.001;

    /// <summary>The best plan of the tries. An algorithm other than Auto gets just one.</summary>
    public static Plan Until(Func<Plan, bool> isEnough, Func<SolveOptions, Plan> solve, SolveOptions options, Deadline deadline)
    {
        if (options.Algorithm != Algorithm.Auto)
        {
            return solve(options.Within(deadline.SecondsLeft));
        }

        Plan best = solve(options.Within(deadline.SecondsLeft * QuickShare) with { Algorithm = Algorithm.FirstFitGreedy });
        for (double seconds = FirstSeconds; !best.IsProven && !isEnough(best) && !deadline.Passed; seconds *= Lengthening)
        {
            bool last = seconds > deadline.SecondsLeft * LastTryShare;
            best = Better(best, solve(options.Within(last ? deadline.SecondsLeft : seconds)));
            if (last)
            {
                break;
            }
        }

        deadline.Token.ThrowIfCancellationRequested();
        return best with { Algorithm = AlgorithmNames.Of(options.Algorithm) };
    }

    public static SolveOptions Within(this SolveOptions options, double seconds) => options with { TimeLimitSeconds = Math.Max(seconds, LeastSeconds) };

    public static Deadline AtMost(this Deadline deadline, double seconds) => Deadline.In(Math.Min(seconds, deadline.SecondsLeft), deadline.Token);

    /// <summary>A later try may find a worse plan, and yet the bounds that settle the earlier one.</summary>
    public static Plan Better(Plan earlier, Plan later) => later.Rank.CompareTo(earlier.Rank) <= 0 ? later
        : Claims.Borrow(later, earlier.Lightpaths, earlier.Blocked) is var both && both.IsProven ? both
        : earlier;
}
