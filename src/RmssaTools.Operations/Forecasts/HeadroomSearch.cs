namespace RmssaTools.Operations;

/// <summary>Bisects the factor by which all rates can grow. What fits at one factor fits at every lower one.</summary>
internal sealed class HeadroomSearch
{
    // A round takes some twenty solves. Each round gives them more time, in the gap that the last one left.
    private const double FirstProbeShare = 0.01;
    private const double Lengthening = 4;

    // Once the solver starts to leave factors undecided, a forecast gains nothing from being closer than this.
    private const double CloseEnough = 0.01;

    private readonly GrowthSteps steps;
    private readonly Job job;
    private (long Steps, Plan? Plan) fits;
    private (long Steps, Plan? Plan) fails;

    private HeadroomSearch(TrafficSet traffic, Job job)
    {
        steps = new(traffic);
        this.job = job;
        fails.Steps = steps.Most + 1;
    }

    public static Headroom Of(TrafficSet traffic, Job job)
    {
        if (traffic.Requests.Count == 0)
        {
            throw new RmssaException(ErrorIds.InvalidRequest, $"{traffic.Name}: there are no requests to grow.");
        }

        var search = new HeadroomSearch(traffic, job);
        double seconds = Math.Min(job.Deadline.SecondsLeft * FirstProbeShare, 1);
        do
        {
            search.Round(seconds);
            seconds *= Lengthening;
        }
        while (!AreClose(search.fits.Steps, search.fails.Steps) && !job.Deadline.Passed);

        job.Cancellation.ThrowIfCancellationRequested();
        return search.ToRow(traffic);
    }

    private static bool AreClose(long low, long high) => high - low <= Math.Max(1, low * CloseEnough);

    private void Round(double seconds)
    {
        // The factors that this round has left undecided. It closes in on them from below, and then from above.
        (long First, long Last)? open = null;
        while (!job.Deadline.Passed && Next(open) is long factor)
        {
            if (!Decide(factor, seconds))
            {
                open = (Math.Min(open?.First ?? long.MaxValue, steps.FirstAlike(factor)), Math.Max(open?.Last ?? 0, steps.LastAlike(factor)));
            }

            open = open?.Last <= fits.Steps || open?.First >= fails.Steps ? null : open;
        }
    }

    private long? Next((long First, long Last)? open) =>
        open is not var (first, last) ? (fails.Steps - fits.Steps > 1 ? Between(fits.Steps, fails.Steps) : null)
        : !AreClose(fits.Steps, first) ? Between(fits.Steps, first)
        : !AreClose(last, fails.Steps) ? Between(last, fails.Steps)
        : null;

    /// <summary>Doubles until something is too much.</summary>
    private long Between(long low, long high) => high > steps.Most ? Math.Min(steps.Most, Math.Max(GrowthSteps.Today, 2 * low)) : (low + high) / 2;

    private bool Decide(long factor, double seconds)
    {
        job.Report(Invariant($"trying {GrowthSteps.Factor(factor)}; {GrowthSteps.Factor(fits.Steps)} fits"));
        TrafficSet grown = steps.Grown(steps.LastAlike(factor));
        Deadline deadline = job.Deadline.AtMost(seconds);
        Plan plan = Attempts.Until(
            found => found.MaxSlotIndex is not null, options => RmssaSolver.Solve(grown, options, job.Cancellation), job.Options, deadline);
        fits = plan.MaxSlotIndex is not null ? (steps.LastAlike(factor), plan) : fits;
        fails = plan.Status == PlanStatus.Infeasible ? (steps.FirstAlike(factor), plan) : fails;
        return plan.Status != PlanStatus.Unknown;
    }

    private Headroom ToRow(TrafficSet traffic)
    {
        if (fits.Plan is null)
        {
            job.Warn($"{traffic.Name}: no plan was found at any growth. {fails.Plan?.Explanation ?? "Raise the time limit."}");
        }

        // The proof that more does not fit names the links that are to blame. Without one, the last plan does.
        int[] links = new[] { fails.Plan, fits.Plan }.OfType<Plan>()
            .Select(int[] (plan) => [.. LinkLoads.Of(plan).Where(load => load.Bottleneck).Select(load => load.Link)])
            .FirstOrDefault(blamed => blamed.Length > 0, []);
        return new(traffic.Name)
        {
            Growth = GrowthSteps.Factor(fits.Steps),
            GrowthBound = fails.Plan is null ? null : GrowthSteps.Factor(fails.Steps),
            Bottlenecks = new(links.Select(new Fibers(traffic.Network).NameOf).Distinct()),
            Links = new(links),
            Plan = fits.Plan,
            Seconds = job.Seconds,
        };
    }
}
