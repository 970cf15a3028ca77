using RmssaTools.Solver.Plant;

namespace RmssaTools.Solver.Published;

/// <summary>
/// Keeps reach exact in any solver. One millimetre in 6,300 km is far inside a solver's tolerance, so lengths that are not whole
/// kilometres are compared as in long addition: a row each for millimetres, metres and kilometres, with carries between them.
/// </summary>
internal sealed class LengthDigits
{
    private const int Base = 1000;

    // The highest digit may pass the base, so that the paper's reaches in kilometres need one row. A tolerance of 1e-5 then errs by 0.1 at most.
    private const int MostInOneRow = 10_000;

    private readonly List<long> units = [1];
    private readonly int mostCarried;

    public LengthDigits(Graph graph)
    {
        mostCarried = graph.NodeCount;
        while (units[0] < Graph.Millimetres(1) && Array.TrueForAll(graph.Length, length => length % (units[0] * Base) == 0))
        {
            units[0] *= Base;
        }

        long longest = graph.Length.Append(graph.LongestReach).Max();
        while (longest / units[^1] > MostInOneRow)
        {
            units.Add(units[^1] * Base);
        }
    }

    public int Count => units.Count;

    /// <summary>Ends the pattern of a <see cref="Symbol"/> whose third index is the digit.</summary>
    public string Suffix => Count > 1 ? "_d{2}" : "";

    /// <summary>A reach is rounded down to the lowest unit, which changes nothing, as every path is a multiple of it.</summary>
    public int Of(long millimetres, int digit) => (int)(digit < Count - 1 ? millimetres / units[digit] % Base : millimetres / units[digit]);

    /// <summary>Length - reach &lt;= 0.</summary>
    /// <param name="model">Takes the rows.</param>
    /// <param name="name">With at most two indices.</param>
    /// <param name="excess">Leaves a row open with a digit of the length, less that digit of the reach.</param>
    public void WithinReach(LinearModel model, Symbol name, Action<int> excess)
    {
        int[] carry = [];
        for (int digit = 0; digit < Count; digit++)
        {
            Symbol row = name with { Pattern = name.Pattern + Suffix, Third = digit };
            excess(digit);
            model.Plus(carry);
            carry = digit < Count - 1 ? [model.Integer(0, mostCarried, row with { Pattern = "carry_" + row.Pattern })] : [];
            model.Plus(carry, -Base).AtMost(0, row);
        }
    }
}
