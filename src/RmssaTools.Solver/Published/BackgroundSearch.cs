using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Running;

namespace RmssaTools.Solver.Published;

/// <summary>
/// Builds and solves one model on a thread of its own. A solver can take many seconds to load or presolve a large model,
/// and hears no interrupt meanwhile, so the thread is left to end by itself if it does not stop in time.
/// </summary>
/// <param name="run">Is offered each plan as it is found.</param>
/// <param name="start">The solution that the model starts from, which is kept unless the solver does better.</param>
/// <param name="cost">What the model minimises.</param>
internal sealed class BackgroundSearch(Run run, Solution? start, Func<Solution, int> cost)
{
    // Long enough for a solver to hand over its bound, and well inside the second that a time limit or Ctrl+C allows.
    private const int GraceMilliseconds = 400;
    private const int PollMilliseconds = 20;

    // The bound comes as a floating-point number, which may lie just above the whole number that it proves.
    private const double BoundTolerance = 0.01;

    private volatile Solution? best = start;

    public Solution? Best => best;

    /// <summary>The proven bound on the objective: a whole number, or infinite as in <see cref="CpSatBackEnd.Solve"/>.</summary>
    public double Solve(ModelSize size, Func<Deadline, Formulation> build, Deadline deadline)
    {
        int workers = size.Workers(run.Threads);
        if (workers == 0)
        {
            return double.NegativeInfinity;
        }

        using var stop = new CancellationTokenSource();
        Deadline own = deadline.With(stop.Token);
        Task<double> search = Task.Factory.StartNew(
            () => Search(build, workers, own), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        try
        {
            while (!deadline.Passed && Task.WaitAny([search], PollMilliseconds) < 0)
            {
                Publish();
            }
        }
        finally
        {
            stop.Cancel();
        }

        bool ended = Task.WaitAny([search], GraceMilliseconds) >= 0;
        deadline.Token.ThrowIfCancellationRequested();
        Publish();
        return ended ? Math.Ceiling(search.GetAwaiter().GetResult() - BoundTolerance) : double.NegativeInfinity;
    }

    private double Search(Func<Deadline, Formulation> build, int workers, Deadline deadline)
    {
        try
        {
            Formulation model = build(deadline);
            return CpSatBackEnd.Solve(model.Linear, workers, run.Options.Seed, deadline, values =>
            {
                Solution found = model.Read(values);
                best = best is null || cost(found) < cost(best) ? found : best;
            });
        }
        catch (OperationCanceledException)
        {
            return double.NegativeInfinity;
        }
    }

    private void Publish()
    {
        if (best is Solution solution)
        {
            run.Board.Offer(solution);
        }
    }
}
