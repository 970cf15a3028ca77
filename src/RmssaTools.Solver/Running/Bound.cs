namespace RmssaTools.Solver;

/// <summary>What is proven about an instance. It only ever tightens, and any thread may read or tighten it.</summary>
internal sealed class Bound(long totalKbps, Action? changed = null)
{
    private readonly Lock tightening = new();

    /// <summary>No solution that carries every request takes fewer slots.</summary>
    public int Slots => Proven.Slots;

    /// <summary>The bound together with its prices, read as one. The prices are null if a solver's search proved it.</summary>
    public ProvenSlots Proven { get; private set; } = new(0, null);

    /// <summary>No plan carries more.</summary>
    public long Kbps { get; private set; } = totalKbps;

    /// <summary>No plan that carries as much as the best one so far takes fewer slots.</summary>
    public int PartialSlots { get; private set; }

    /// <summary>Prices that prove the same bound replace a solver's word, or prices on more links.</summary>
    public void Raise(int slots, Prices? proof = null) => Tighten(() =>
    {
        bool plainer = slots == Slots && proof is not null && !(Proven.Proof?.PricedLinks <= proof.PricedLinks);
        Proven = slots > Slots || plainer ? new(slots, proof) : Proven;
    });

    public void LimitKbps(long kbps) => Tighten(() => Kbps = Math.Min(Kbps, kbps));

    public void RaisePartial(int slots) => Tighten(() => PartialSlots = Math.Max(PartialSlots, slots));

    private void Tighten(Action update)
    {
        bool tighter;
        lock (tightening)
        {
            (int slots, long kbps, int partial) = (Slots, Kbps, PartialSlots);
            update();
            tighter = Slots != slots || Kbps != kbps || PartialSlots != partial;
        }

        if (tighter)
        {
            changed?.Invoke();
        }
    }

    internal sealed record ProvenSlots(int Slots, Prices? Proof);
}
