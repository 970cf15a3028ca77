using RmssaTools.Solver.Basics;

namespace RmssaTools.Solver.Published;

/// <summary>
/// An integer program that minimises a sum of variables, in a form that any solver or file can be filled from.
/// A row is written as it reads: <c>Plus(x).Minus(y).AtMost(1, name)</c>. Every number in it is whole.
/// </summary>
internal sealed class LinearModel(Deadline deadline)
{
    private readonly List<Term> terms = [];

    public List<Variable> Variables { get; } = [];

    public List<Row> Rows { get; } = [];

    public List<int> Objective { get; } = [];

    /// <summary>Values to start from. It must leave a variable out: CP-SAT has aborted the process on a complete hint.</summary>
    public List<(int Variable, int Value)> Hint { get; } = [];

    public ReadOnlySpan<Term> TermsOf(Row row) => CollectionsMarshal.AsSpan(terms)[row.Start..row.End];

    public int Integer(int lower, int upper, Symbol name)
    {
        deadline.ThrowIfPassed();
        Variables.Add(new(name, lower, upper));
        return Variables.Count - 1;
    }

    public int Binary(Symbol name) => Integer(0, 1, name);

    /// <summary>A variable stands at most once in a row.</summary>
    public LinearModel Plus(int variable, int factor = 1)
    {
        if (factor != 0)
        {
            terms.Add(new(variable, factor));
        }

        return this;
    }

    public LinearModel Plus(IEnumerable<int> variables, int factor = 1)
    {
        foreach (int variable in variables)
        {
            Plus(variable, factor);
        }

        return this;
    }

    public LinearModel Plus(ReadOnlySpan<Term> sum)
    {
        foreach (Term term in sum)
        {
            Plus(term.Variable, term.Factor);
        }

        return this;
    }

    public LinearModel Minus(int variable, int factor = 1) => Plus(variable, -factor);

    public LinearModel Minus(IEnumerable<int> variables) => Plus(variables, -1);

    public void AtMost(int limit, Symbol name) => EndRow(limit, isEquation: false, name);

    public void Exactly(int value, Symbol name) => EndRow(value, isEquation: true, name);

    private void EndRow(int limit, bool isEquation, Symbol name)
    {
        deadline.ThrowIfPassed();
        int start = Rows.Count > 0 ? Rows[^1].End : 0;

        // A node without links leaves an empty row, which always holds, and which the LP format cannot express.
        if (terms.Count > start)
        {
            Rows.Add(new(name, start, terms.Count, limit, isEquation));
        }
    }

    internal readonly record struct Variable(Symbol Name, int Lower, int Upper)
    {
        public bool IsBinary => Lower == 0 && Upper == 1;
    }

    internal readonly record struct Term(int Variable, int Factor);

    internal readonly record struct Row(Symbol Name, int Start, int End, int Limit, bool IsEquation);
}
