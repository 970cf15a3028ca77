using Google.OrTools.LinearSolver;
using RmssaTools.Solver.Running;
using Lp = Google.OrTools.LinearSolver.Solver;

namespace RmssaTools.Solver.Bounds;

/// <summary>One link's free runs as bins: each takes a pattern of widths, and the patterns must cover the widths routed over the link.</summary>
internal sealed class LanePatternRows
{
    private const double Tolerance = 1e-6;

    // Knapsacks take whole values; duals are about 1.
    private const double WholeUnits = 1e9;

    private readonly Lp lp;
    private readonly int[] widths;
    private readonly Constraint[] covers;
    private readonly (int Run, Constraint Row)[] bins;
    private readonly List<(Pattern Pattern, Variable Variable)> patterns = [];

    /// <param name="lp">Takes the rows.</param>
    /// <param name="widths">The instance's.</param>
    /// <param name="runs">The link's free runs.</param>
    /// <param name="ceiling">Of the trial.</param>
    /// <param name="excess">Extra slots for each lane, which add bins in proportion.</param>
    /// <param name="known">Patterns from an earlier trial.</param>
    public LanePatternRows(Lp lp, int[] widths, List<int> runs, int ceiling, Variable excess, IEnumerable<Pattern> known)
    {
        (this.lp, this.widths) = (lp, widths);
        covers = Array.ConvertAll(widths, _ => lp.MakeConstraint(double.NegativeInfinity, 0));
        for (int index = 1; index < widths.Length; index++)
        {
            // Room for a wider lightpath holds a narrower one. This keeps the duals rising with the width.
            Variable downgrade = lp.MakeNumVar(0, double.PositiveInfinity, "");
            covers[index].SetCoefficient(downgrade, 1);
            covers[index - 1].SetCoefficient(downgrade, -1);
        }

        bins = [.. runs.Where(run => run >= widths[0]).CountBy(run => run).OrderBy(bin => bin.Key).Select(bin =>
        {
            Constraint row = lp.MakeConstraint(double.NegativeInfinity, bin.Value);
            row.SetCoefficient(excess, -(double)bin.Value / ceiling);
            return (bin.Key, row);
        })];
        foreach (Pattern pattern in known)
        {
            Add(pattern.Counts, Array.FindIndex(bins, bin => bin.Run >= pattern.Run));
        }

        Propose(Array.ConvertAll(widths, width => (double)width), new double[bins.Length]).ForEach(Add);
    }

    public IEnumerable<Pattern> InUse => patterns.Where(pattern => pattern.Variable.SolutionValue() > 0).Select(pattern => pattern.Pattern);

    /// <summary>By width index.</summary>
    public IReadOnlyList<Constraint> Covers => covers;

    public double[] Surcharges() => Array.ConvertAll(covers, row => -row.DualValue());

    /// <summary>The patterns that would improve the latest solution. Read them all before changing the LP, which forgets its duals.</summary>
    public List<(int[] Counts, int Bin)> Improving(double[] surcharges) => Propose(surcharges, Array.ConvertAll(bins, bin => -bin.Row.DualValue()));

    public void Add((int[] Counts, int Bin) pattern) => Add(pattern.Counts, pattern.Bin);

    /// <summary>The best pattern around each width, since many at once save rounds of the LP.</summary>
    private List<(int[] Counts, int Bin)> Propose(double[] values, double[] binPrices)
    {
        var knapsack = new Knapsack(widths, Array.ConvertAll(values, value => (long)(Math.Max(0, value) * WholeUnits)));
        var found = new List<(int[] Counts, int Bin)>();
        for (int bin = 0; bin < bins.Length; bin++)
        {
            for (int index = 0; index < widths.Length && widths[index] <= bins[bin].Run; index++)
            {
                int rest = bins[bin].Run - widths[index];
                if (values[index] + (knapsack.Best(rest) / WholeUnits) > binPrices[bin] + Tolerance)
                {
                    var counts = new int[widths.Length];
                    counts[index] = 1;
                    knapsack.Fill(rest, counts);
                    if (!found.Exists(other => other.Bin == bin && other.Counts.AsSpan().SequenceEqual(counts)))
                    {
                        found.Add((counts, bin));
                    }
                }
            }
        }

        return found;
    }

    private void Add(int[] counts, int bin)
    {
        if (bin < 0)
        {
            return;
        }

        Variable variable = lp.MakeNumVar(0, double.PositiveInfinity, "");
        bins[bin].Row.SetCoefficient(variable, 1);
        for (int index = 0; index < counts.Length; index++)
        {
            if (counts[index] > 0)
            {
                covers[index].SetCoefficient(variable, -counts[index]);
            }
        }

        patterns.Add((new(bins[bin].Run, counts), variable));
    }

    /// <summary>How many lightpaths of each width fill a run.</summary>
    internal sealed record Pattern(int Run, int[] Counts);
}
