using RmssaTools.Solver.Options;
using RmssaTools.Solver.Running;

namespace RmssaTools.Solver.Published;

/// <summary>A model's size before it is built, from the equations that dominate it.</summary>
/// <param name="Rows">Constraints.</param>
/// <param name="Terms">Nonzero coefficients.</param>
internal readonly record struct ModelSize(double Rows, double Terms)
{
    // The paper's largest model (N6S9, 200 requests, 6 groups) has 39 million.
    private const double MostTerms = 50e6;

    // Measured peaks of CP-SAT on RMSSA, rounded up. Each further worker loads the presolved model again.
    private const double BytesPerTerm = 250;
    private const double BytesPerRow = 2250;
    private const double FurtherWorkerShare = 0.4;

    // The rest is left to the system and to other programs.
    private const double MemoryShare = 0.75;

    private static double Memory => MemoryShare * GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    private double Bytes => Math.Max(Terms * BytesPerTerm, Rows * BytesPerRow);

    public static ModelSize Of(TrafficSet traffic, Model kind, bool asPublished)
    {
        Network network = traffic.Network;
        (double requests, double modulations) = (traffic.Requests.Count, network.Modulations.Count);
        (double choices, double others) = (requests * network.Links.Count * network.Groups, Math.Max(0, requests - 1));

        // A path variable stands in two flow rows, one or two degree rows and a length row.
        ModelSize paths = new(requests * network.Nodes.Count * (2 + (kind.LaneChanges ? 1 : network.Groups)), 5 * choices * (asPublished ? 1 : modulations));
        (double rows, double termsPerRow) = (kind.Spectrum, asPublished) switch
        {
            (true, true) => (choices * others, 5 + modulations),
            (false, true) => (2 * choices * modulations, 3.5),
            (true, false) => (choices * others / 2, 3),
            (false, false) => (0d, 0d),
        };
        return new(paths.Rows + rows, paths.Terms + (rows * termsPerRow));
    }

    /// <summary>Of the SA model, at most: requests that share several lanes count once for each.</summary>
    public static ModelSize Of(RoutedRequest[] routing)
    {
        double meetings = routing.SelectMany(request => request.Lanes).CountBy(lane => lane).Sum(lane => lane.Value * (lane.Value - 1.0));
        double orderedPairs = Math.Min(meetings, routing.Length * (routing.Length - 1.0));
        return new(1.5 * orderedPairs, 4 * orderedPairs);
    }

    /// <summary>How many of the threads can work on it now, beside whatever else this process holds: 0 if it does not fit at all.</summary>
    public int Workers(int threads) => (int)Math.Clamp(1 + ((Memory - Environment.WorkingSet - Bytes) / (1 + (Bytes * FurtherWorkerShare))), 0, threads);

    /// <param name="model">Starts the message, such as "The RMSSA model of 'ring'".</param>
    /// <param name="instead">Ends it, with what to use.</param>
    /// <param name="solve">Whether a solver on this machine must hold it.</param>
    public void Require(string model, string instead, bool solve)
    {
        string? cause = Terms > MostTerms ? Invariant($"the limit is {MostTerms:N0} coefficients")
            : solve && Bytes > Memory ? Invariant($"this machine can spare {Memory / 1e9:N1} GB")
            : null;
        if (cause is not null)
        {
            throw new RmssaException(
                ErrorIds.ModelTooLarge,
                Invariant($"{model} has about {Rows:N0} constraints and {Terms:N0} coefficients ({Bytes / 1e9:N1} GB in a solver), but {cause}. {instead}"));
        }
    }
}
