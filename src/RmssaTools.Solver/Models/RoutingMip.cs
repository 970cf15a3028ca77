using Google.OrTools.LinearSolver;
using Lp = Google.OrTools.LinearSolver.Solver;

namespace RmssaTools.Solver;

/// <summary>
/// Whether whole numbers of requests can take the listed routes under a ceiling. Lanes are bins on the tight links, and elsewhere only
/// a link's total counts. It relaxes SLC-RMSA, so if it has no solution no model has.
/// </summary>
internal sealed class RoutingMip : IDisposable
{
    // For each variable and row.
    private const long StepsAtRoot = 150_000;
    private const long StepsPerNode = 1500;

    // The model is there to refute, and these take seconds to look for solutions that the balancer finds sooner.
    private static readonly string[] SlowHeuristics =
    [
        "adaptivediving", "alns", "conflictdiving", "distributiondiving", "farkasdiving", "feaspump", "fracdiving",
        "linesearchdiving", "objpscostdiving", "pscostdiving", "rens", "rootsoldiving", "veclendiving",
    ];

    private readonly Lp mip = Lp.CreateSolver("SCIP");
    private readonly Instance instance;
    private readonly Route[][] routes;
    private readonly Variable[][] counts;

    public RoutingMip(Instance instance, Route[][] routes, int ceiling, bool[] binned)
    {
        (this.instance, this.routes) = (instance, routes);
        var runs = new List<int>();
        var fullest = Knapsack.OfSlots(instance.Widths);
        var loads = new Constraint[binned.Length];
        var covers = new SortedDictionary<int, Constraint>?[binned.Length];
        for (int link = 0; link < binned.Length; link++)
        {
            instance.FreeRuns(link, ceiling, runs);
            loads[link] = mip.MakeConstraint(double.NegativeInfinity, runs.Sum(fullest.Best));
            covers[link] = binned[link] && runs.Count > 1 ? [] : null;
        }

        counts = Array.ConvertAll(instance.Demands, demand => AddDemand(demand, loads, covers));
        for (int link = 0; link < binned.Length; link++)
        {
            if (covers[link] is { Count: > 0 } byWidth)
            {
                instance.FreeRuns(link, ceiling, runs);
                ArcFlow.Add(mip, runs, byWidth);
            }
        }
    }

    public Lp.ResultStatus Solve(Effort effort, int seed)
    {
        // SCIP has no clock of work, so its turn is counted in nodes. Its long rounds of cuts and strong branching refute no more here.
        long size = mip.NumVariables() + mip.NumConstraints();
        long nodes = 1 + (effort.Left / (size * StepsPerNode));
        mip.SetSolverSpecificParametersAsString(Invariant($"""
            misc/catchctrlc = FALSE
            display/verblevel = 0
            limits/totalnodes = {nodes}
            randomization/randomseedshift = {seed}
            separating/maxroundsroot = 3
            separating/maxrounds = 0
            branching/pscost/priority = 1000000
            {string.Join('\n', SlowHeuristics.Select(name => $"heuristics/{name}/freq = -1"))}
            """));
        mip.SetTimeLimit(1 + (long)(1000 * effort.Deadline.SecondsLeft));
        effort.Deadline.ThrowIfPassed();
        using var stop = new NativeStop(() => mip.InterruptSolve(), effort.Deadline.Token);
        Lp.ResultStatus status = mip.Solve();
        effort.Spend(Math.Min(effort.Left, size * (StepsAtRoot + (StepsPerNode * mip.Nodes()))));
        return status;
    }

    /// <summary>By leg. Null if a protected demand's routes do not pair up, which the model does not ensure.</summary>
    public Route[]? ReadRoutes()
    {
        var byLeg = new Route[instance.Legs.Length];
        foreach (Demand demand in instance.Demands)
        {
            List<Route> taken = [.. routes[demand.Index]
                .SelectMany((route, at) => Enumerable.Repeat(route, (int)Math.Round(counts[demand.Index][at].SolutionValue())))];
            foreach (int leg in demand.Legs)
            {
                Route working = byLeg[leg] = taken[^1];
                taken.RemoveAt(taken.Count - 1);
                if (demand.IsProtected)
                {
                    if (taken.Find(route => instance.Graph.AreDisjoint(working, route, demand.Protection)) is not Route backup)
                    {
                        return null;
                    }

                    taken.Remove(byLeg[leg + 1] = backup);
                }
            }
        }

        return byLeg;
    }

    public void Dispose() => mip.Dispose();

    private Variable[] AddDemand(Demand demand, Constraint[] loads, SortedDictionary<int, Constraint>?[] covers)
    {
        Constraint all = mip.MakeConstraint(demand.LegCount, demand.LegCount);
        var shared = new Dictionary<int, Constraint>();
        return Array.ConvertAll(routes[demand.Index], route =>
        {
            Variable count = mip.MakeIntVar(0, demand.Count, "");
            int width = demand.WidthOn(route);
            all.SetCoefficient(count, 1);
            foreach (int link in route.Footprint)
            {
                loads[link].SetCoefficient(count, width);
                if (covers[link] is SortedDictionary<int, Constraint> byWidth)
                {
                    (byWidth[width] = byWidth.GetValueOrDefault(width) ?? mip.MakeConstraint(double.NegativeInfinity, 0)).SetCoefficient(count, 1);
                }
            }

            foreach (int risk in route.Links.SelectMany(link => instance.Graph.Risks(link, demand)))
            {
                (shared[risk] = shared.GetValueOrDefault(risk) ?? mip.MakeConstraint(0, demand.Count)).SetCoefficient(count, 1);
            }

            return count;
        });
    }
}
