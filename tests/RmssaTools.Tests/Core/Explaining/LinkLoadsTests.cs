namespace RmssaTools.Tests.Core;

public class LinkLoadsTests
{
    private static readonly PlanDraft Placed = PlanDraft
        .On("A-B 100, B-C 100", new() { Cores = 2, Slots = 50 }, new("x", "A", "B", 200), new("y", "A", "C", 400))
        .Place("x", [0], 20)
        .Place("y", [0, 2], 0, 1);

    [Fact]
    public void Sums_new_and_existing_slots_over_the_groups() => Assert.Equal(
        [(0, "A", "B", 11, 4, 23, 15.0), (1, "B", "A", 0, 4, -1, 4), (2, "B", "C", 7, 5, 6, 12), (3, "C", "B", 0, 4, -1, 4)],
        LinkLoads.Of((Placed with { Existing = [new([], null, 48, 49), new([2], 0, 0, 0)] }).Build())
            .Select(load => (load.Link, load.Source, load.Target, load.UsedSlots, load.ExistingSlots, load.MaxSlotIndex, load.UtilizationPercent)));

    [Fact]
    public void The_bottleneck_is_what_the_proof_prices() => Assert.Equal([2], Bottlenecks(Placed.Prove(6, (2, 4, 1), (0, 4, 0))));

    [Fact]
    public void Without_prices_it_is_the_fullest_link_in_use()
    {
        Assert.Equal([0], Bottlenecks(Placed.Prove(6)));
        Assert.Equal([0, 2], Bottlenecks(Placed with { Existing = [new([2], 0, 0, 3), new([1], null, 0, 49)] }));
        Assert.Empty(Bottlenecks(PlanDraft.On("A-B 1", new())));
    }

    [Fact]
    public void A_link_that_existing_spectrum_fills_is_to_blame_for_blocking() =>
        Assert.Equal([2], Bottlenecks(Placed.Without(1).Block("y", BlockingReason.NoSpectrum) with { Existing = [new([2], null, 0, 49)] }));

    private static IEnumerable<int> Bottlenecks(PlanDraft draft) => LinkLoads.Of(draft.Build()).Where(load => load.Bottleneck).Select(load => load.Link);

    [Fact]
    public void Utilization_is_of_the_groups_and_slots_that_a_link_has()
    {
        PlanDraft draft = PlanDraft.OnPlant("A-B 1", _ => new() { Cores = 2, Slots = 10 }, new(), new Request("x", "A", "B", 200)).Place("x", [0], 0);
        Assert.Equal([40.0, 20], LinkLoads.Of((draft with { Existing = [new([], null, 8, 99)] }).Build()).Select(load => load.UtilizationPercent));
    }
}
