using Google.OrTools.LinearSolver;
using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Bounds;
using RmssaTools.Solver.Options;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Problem;
using Lp = Google.OrTools.LinearSolver.Solver;

namespace RmssaTools.Solver.Models;

/// <summary>
/// Whether whole numbers of requests can take the listed legs under a ceiling. Lanes are bins on the tight links, and elsewhere only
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
    private readonly Leg[][] legs;
    private readonly Variable[][] counts;
    private readonly Dictionary<(string Group, int Risk), Constraint> diverse = [];

    public RoutingMip(Instance instance, Leg[][] legs, int ceiling, bool[] binned)
    {
        (this.instance, this.legs) = (instance, legs);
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

    /// <summary>By request. Null if a demand's legs do not make whole options, which the model does not ensure.</summary>
    public Option[]? ReadOptions()
    {
        var options = new Option[instance.RequestCount];
        foreach (Demand demand in instance.Demands)
        {
            Leg[] own = legs[demand.Index];
            long[] left = Array.ConvertAll(counts[demand.Index], count => (long)Math.Round(count.SolutionValue()));
            foreach (int request in demand.Requests)
            {
                Choice.Cheapest(demand.Terms, own, Array.ConvertAll(left, count => count > 0 ? -count : Tariff.Impossible), out Option? option);
                if (option is null)
                {
                    return null;
                }

                Array.ForEach((options[request] = option).Legs, leg => left[Array.IndexOf(own, leg)]--);
            }
        }

        return options;
    }

    public void Dispose() => mip.Dispose();

    private Variable[] AddDemand(Demand demand, Constraint[] loads, SortedDictionary<int, Constraint>?[] covers)
    {
        Terms terms = demand.Terms;
        var all = terms.Roles.CountBy(role => role)
            .ToDictionary(role => role.Key, role => mip.MakeConstraint(role.Value * demand.Count, role.Value * demand.Count));
        Constraint? regenerators = terms.Regenerators > 0 ? mip.MakeConstraint(0, (double)terms.Regenerators * demand.Count) : null;
        var shared = new Dictionary<int, Constraint>();
        return Array.ConvertAll(legs[demand.Index], leg =>
        {
            Variable count = mip.MakeIntVar(0, demand.Count, "");
            all[leg.Role].SetCoefficient(count, 1);
            regenerators?.SetCoefficient(count, leg.Regenerators);
            foreach (Segment segment in leg.Segments)
            {
                foreach (int link in segment.Footprint)
                {
                    loads[link].SetCoefficient(count, segment.Width);
                    Row(covers[link], segment.Width, 0)?.SetCoefficient(count, 1);
                }
            }

            foreach (int risk in terms.RisksOf(leg))
            {
                Row(shared, risk, demand.Count)!.SetCoefficient(count, 1);
            }

            foreach (int risk in leg.Role == Role.Working ? instance.Graph.Risks.Of(leg.Route, terms.Rules.Diversity) : [])
            {
                Row(diverse, (terms.Rules.DiversityGroup!, risk), 1)!.SetCoefficient(count, 1);
            }

            return count;
        });
    }

    private Constraint? Row<TKey>(IDictionary<TKey, Constraint>? rows, TKey key, int most) =>
        rows is null ? null : rows.TryGetValue(key, out Constraint? row) ? row : rows[key] = mip.MakeConstraint(double.NegativeInfinity, most);
}
