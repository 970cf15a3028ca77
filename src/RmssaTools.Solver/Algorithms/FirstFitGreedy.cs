namespace RmssaTools.Solver;

/// <summary>FF-G, the paper's Algorithm 1: first fit over all paths and groups in nine orders, keeping the best.</summary>
internal static class FirstFitGreedy
{
    // Where all paths cannot be listed, each pair gets this many with few hops.
    private const int MostPaths = 8;

    public static void Solve(Run run)
    {
        using var toolkit = new Toolkit(run);
        run.Stage("First fit", 1, deadline => FitInEveryOrder(run, deadline));
        run.Stage("Link prices", 1, toolkit.BoundByPrices);
    }

    private static StageResult FitInEveryOrder(Run run, Deadline deadline)
    {
        Instance instance = run.Instance;
        Deadline firstOrder = run.Deadline.Later(Toolkit.GraceSeconds);
        Route[][] routes = Paths(instance, firstOrder);
        Route[] RoutesOf(int leg) => routes[instance.Legs[leg].Demand.Index];
        double[] ByLeg(Func<Route[], double> key)
        {
            double[] byDemand = Array.ConvertAll(routes, paths => key(paths));
            return Array.ConvertAll(instance.Legs, leg => byDemand[leg.Demand.Index]);
        }

        double[][] keys =
        [
            ByLeg(paths => paths.Min(route => route.Links.Length)),
            Array.ConvertAll(instance.Legs, leg => (double)leg.Kbps),
            ByLeg(paths => paths.Average(route => route.Links.Length)),
            ByLeg(paths => paths.Max(route => route.Links.Length)),
        ];
        int[] requests = instance.WorkingLegs(), shuffled = [.. requests];
        new SplitMix64(run.Options.Seed).Shuffle<int>(shuffled);
        IEnumerable<int>[] orders =
            [.. keys.Select(key => requests.OrderByDescending(leg => key[leg])), .. keys.Select(key => requests.OrderBy(leg => key[leg])), shuffled];
        foreach (IEnumerable<int> order in orders)
        {
            var fit = new FirstFit(instance);
            foreach (int leg in order)
            {
                (run.Board.Best is null ? firstOrder : deadline).ThrowIfPassed();
                fit.Place(leg, RoutesOf(leg));
            }

            run.Board.Offer(fit.ToSolution());
        }

        return StageResult.Of(run.Board, timedOut: false) with { Outcome = StageOutcome.Solved, LowerSlots = null };
    }

    /// <summary>By demand. A capped list also has the routes that showed the request to be routable.</summary>
    private static Route[][] Paths(Instance instance, Deadline deadline)
    {
        var lister = new PathLister(instance.Graph);
        foreach (NodePair[] fan in instance.Catalog.IsComplete ? [] : instance.Catalog.Fans)
        {
            deadline.ThrowIfPassed();
            lister.Run(fan[0].Source, MostPaths, int.MaxValue);
            Array.ForEach(fan, pair => Array.ForEach(lister.RoutesOf(pair), route => pair.Add(route.Links)));
        }

        return Array.ConvertAll(instance.Demands, demand => demand.Pair.Routes);
    }
}
