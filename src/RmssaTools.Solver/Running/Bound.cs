using RmssaTools.Solver.Problem;

namespace RmssaTools.Solver.Running;

/// <summary>No solution is below this value.</summary>
/// <param name="Value">In the measure's own unit.</param>
/// <param name="Proof">Null if a solver's search proved it, or if it is 0.</param>
internal sealed record Floor(long Value, Prices? Proof);

/// <summary>What is proven about an instance: a floor for each goal. They only ever rise, and any thread may read or raise them.</summary>
internal sealed class Bound(Action? changed = null)
{
    private static readonly Floor Zero = new(0, null);

    private readonly Lock raising = new();
    private readonly Floor[] floors = [Zero, Zero, Zero, Zero, Zero, Zero];

    /// <summary>No solution that carries every request takes fewer slots.</summary>
    public int Slots => (int)floors[0].Value;

    /// <summary>A partial goal's floor stays true, since the best plan only ever carries more.</summary>
    public Floor this[Goal goal] => floors[IndexOf(goal)];

    public void Raise(int slots, Prices? proof = null) => Raise(Goal.Slots, slots, proof);

    /// <summary>Prices that prove the same floor replace a solver's word, or more prices.</summary>
    public void Raise(Goal goal, long value, Prices? proof = null)
    {
        Floor before;
        lock (raising)
        {
            before = this[goal];
            bool plainer = value == before.Value && value > 0 && proof is not null && !(before.Proof?.Size <= proof.Size);
            floors[IndexOf(goal)] = value > before.Value || plainer ? new(value, proof) : before;
        }

        if (value > before.Value)
        {
            changed?.Invoke();
        }
    }

    public void CopyTo(Bound other, bool withProofs)
    {
        foreach ((int index, Floor floor) in floors.Index())
        {
            other.Raise(new((Measure)(index / 2), index % 2 == 1), floor.Value, withProofs ? floor.Proof : null);
        }
    }

    private static int IndexOf(Goal goal) => (2 * (int)goal.Measure) + (goal.Partial ? 1 : 0);
}
