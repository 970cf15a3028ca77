using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Options;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Running;

namespace RmssaTools.Solver.Bounds;

/// <summary>Existing spectrum can leave a wide request no free block until far up the band, however empty the links are below.</summary>
internal sealed class EarliestFit(Board board) : Tactic("Earliest fit")
{
    private const long MostWorkPerSearch = 5 * Effort.Millisecond;

    private readonly Instance instance = board.Instance;
    private SlotMasks? existing;
    private int next;

    public override bool IsDone => next == instance.Demands.Length;

    public override bool IsReady => !IsDone && instance.Existing.Any && board.HasGap;

    public override void Work(Effort effort)
    {
        var search = new OptionSearch(instance.Graph);
        Tariff tariff = Tariff.Free(instance.Graph, existing ??= instance.NewMasks());
        for (; !IsDone && effort.Remains; next++)
        {
            board.Bound.Raise(Arithmetic.FirstWhere(board.Bound.Slots, instance.Slots, MayFit));
        }

        bool MayFit(int ceiling)
        {
            tariff.Ceiling = ceiling;
            effort.Spend(instance.Groups * 200L);
            return !effort.Within(MostWorkPerSearch, own => search.Cheapest(instance.Demands[next].Menu, tariff, own)).IsNone;
        }
    }
}
