namespace RmssaTools.Operations;

/// <summary>Lowers the ceiling slot by slot, for as long as the moves that it takes are allowed.</summary>
internal sealed class MoveSearch(Channels channels, int slots, Job job)
{
    // Tries that may fail in a row before a ceiling is given up.
    private const int Patience = 40;

    private readonly SplitMix64 random = new(job.Options.Seed);

    /// <summary>Empty if the highest slot cannot be lowered. The search ends at <paramref name="floor"/> slots.</summary>
    public List<Step> Best(int maxMoves, int floor, Deadline deadline)
    {
        List<Step> best = [];
        int used = SlotsAfter([]);

        // Every channel above the ceiling has to move at least once.
        for (int failed = 0; failed < Patience && used > floor && channels.Start.Count(spot => spot.End >= used) <= maxMoves && !deadline.Passed;)
        {
            // Going on from the best is surest, but starting again takes fewer moves.
            List<Step>? steps = Try(failed % 2 == 0 ? best : [], used - 1, deadline);
            if (steps is not null && (steps.Count <= maxMoves || Prune(steps).Count <= maxMoves))
            {
                best = steps;
                used = SlotsAfter(steps);
                failed = 0;
                job.Report(Invariant($"highest slot {used - 1}"));
            }
            else
            {
                failed++;
            }
        }

        Prune(best);
        for (int tries = 0; tries < Patience / 4 && best.Count > 1; tries++)
        {
            best = Try([], SlotsAfter(best), deadline) is List<Step> steps && Prune(steps).Count < best.Count ? steps : best;
        }

        job.Cancellation.ThrowIfCancellationRequested();
        return best;
    }

    private List<Step>? Try(List<Step> from, int ceiling, Deadline deadline)
    {
        var state = new Occupancy(channels, from);

        // Looking through a far wider band for a place to wait would only take time.
        int roof = (int)Math.Min(slots, 3L * SlotsAfter([]));
        return new Lowering(channels, state, ceiling, roof, random).Succeeds(deadline) ? state.Steps : null;
    }

    private int SlotsAfter(List<Step> steps)
    {
        int[] ends = Array.ConvertAll(channels.Start, spot => spot.End);
        steps.ForEach(step => ends[step.Channel] = step.To.End);
        return ends.DefaultIfEmpty().Max();
    }

    /// <summary>Takes out each step after which nothing needs the channel gone, until it moves again or for good. Returns the same list.</summary>
    private List<Step> Prune(List<Step> steps)
    {
        int ceiling = SlotsAfter(steps);
        for (int at = steps.Count - 1; at >= 0; at--)
        {
            job.Cancellation.ThrowIfCancellationRequested();
            Step step = steps[at];
            int next = steps.FindIndex(at + 1, later => later.Channel == step.Channel || Needs(later, step));
            if (next < 0 ? step.From.End > ceiling : steps[next].Channel != step.Channel || steps[next].To.Overlaps(step.From))
            {
                continue;
            }

            if (next >= 0)
            {
                steps[next] = steps[next] with { From = step.From };
            }

            steps.RemoveAt(at);
        }

        return steps;
    }

    private bool Needs(Step later, Step step) =>
        later.To.Overlaps(step.From) || (step.From.Route != step.To.Route && channels.AreTied(step.Channel, later.Channel));
}
