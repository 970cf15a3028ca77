namespace RmssaTools.Solver.Models;

/// <summary>The variables to decide, in a heap. Those of recent conflicts come first, and so do those of wide requests.</summary>
internal sealed class Agenda
{
    // A conflict counts half after some 35 more. Scores are scaled down before they overflow.
    private const double Decay = 0.98;
    private const double Huge = 1e100;

    private readonly double[] weights = new double[Literal.Variables];
    private readonly double[] scores = new double[Literal.Variables];

    // The heap starts at 1, so that 0 is the place of a variable that is not in it.
    private readonly int[] heap = new int[Literal.Variables + 1];
    private readonly int[] places = new int[Literal.Variables];
    private int count;
    private double step = 1;

    public void Introduce(int variable, double weight)
    {
        weights[variable] = weight;
        scores[variable] = weight / Huge;
        Restore(variable);
    }

    /// <summary>Puts a variable back, if it was ever introduced.</summary>
    public void Restore(int variable)
    {
        if (places[variable] == 0 && weights[variable] > 0)
        {
            Lift(variable, ++count);
        }
    }

    public void Bump(int variable)
    {
        scores[variable] += step * weights[variable];
        if (places[variable] > 0)
        {
            Lift(variable, places[variable]);
        }
    }

    /// <summary>Makes all bumps so far count for less than the next.</summary>
    public void Age()
    {
        step /= Decay;
        if (step > Huge)
        {
            step /= Huge;
            foreach (ref double score in scores.AsSpan())
            {
                score /= Huge;
            }
        }
    }

    public bool TryTake(out int variable)
    {
        variable = heap[1];
        if (count == 0)
        {
            return false;
        }

        (int last, int place) = (heap[count--], 1);
        for (int child = 2; child <= count; child = 2 * place)
        {
            child += child < count && scores[heap[child + 1]] > scores[heap[child]] ? 1 : 0;
            if (scores[heap[child]] <= scores[last])
            {
                break;
            }

            Put(heap[child], place);
            place = child;
        }

        Put(last, place);
        places[variable] = 0;
        return true;
    }

    private void Lift(int variable, int place)
    {
        for (; place > 1 && scores[heap[place / 2]] < scores[variable]; place /= 2)
        {
            Put(heap[place / 2], place);
        }

        Put(variable, place);
    }

    private void Put(int variable, int place) => (heap[place], places[variable]) = (variable, place);
}
