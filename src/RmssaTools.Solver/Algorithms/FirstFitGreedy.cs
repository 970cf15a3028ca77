using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Routing;
using RmssaTools.Solver.Running;
using RmssaTools.Solver.Search;

namespace RmssaTools.Solver.Algorithms;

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
        AddPaths(instance, firstOrder);
        double[] ByHops(Func<IEnumerable<int>, double> key)
        {
            double[] byDemand = Array.ConvertAll(instance.Demands, demand => key(demand.Menu.Legs.Select(leg => leg.Route.Links.Length)));
            return Array.ConvertAll(instance.DemandOf, demand => byDemand[demand.Index]);
        }

        double[][] keys =
        [
            ByHops(hops => hops.Min()),
            Array.ConvertAll(instance.Positions, position => instance.Traffic.Requests[position].Gbps),
            ByHops(hops => hops.Average()),
            ByHops(hops => hops.Max()),
        ];
        int[] requests = [.. Enumerable.Range(0, instance.RequestCount)], shuffled = [.. requests];
        new SplitMix64(run.Options.Seed).Shuffle<int>(shuffled);
        IEnumerable<int>[] orders =
            [
                .. keys.Select(key => requests.OrderByDescending(request => key[request])),
                .. keys.Select(key => requests.OrderBy(request => key[request])),
                shuffled,
            ];
        foreach (IEnumerable<int> order in orders)
        {
            var fit = new FirstFit(instance);
            Deadline own = run.Board.Best is null ? firstOrder : deadline;

            // A fixed first slot leaves no choice, so it goes first in every order. An order that is cut short is still a partial plan.
            foreach (int request in order.OrderBy(request => instance.DemandOf[request].Terms.Rules.FirstSlot is null).TakeWhile(_ => !own.Passed))
            {
                fit.PlaceAnywhere(request);
            }

            run.Board.Offer(fit.ToSolution());
            own.ThrowIfPassed();
        }

        return StageResult.Of(run.Board, timedOut: false) with { Outcome = StageOutcome.Solved, LowerSlots = null };
    }

    /// <summary>They join the options that showed the requests to be routable.</summary>
    private static void AddPaths(Instance instance, Deadline deadline)
    {
        var lister = new PathLister(instance.Graph, instance.Graph.LongestReach);
        foreach (NodePair[] fan in instance.Catalog.Routes.Fans.Where(fan => fan[0].ListedLength < 0).TakeWhile(_ => !deadline.Passed))
        {
            lister.Run(fan[0].Source, MostPaths, int.MaxValue);
            Array.ForEach(fan, pair => Array.ForEach(lister.RoutesOf(pair), route => pair.Add(route.Links)));
        }
    }
}
