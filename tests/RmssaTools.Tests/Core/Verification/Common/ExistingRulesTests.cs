namespace RmssaTools.Tests.Core;

public class ExistingRulesTests
{
    private static readonly Network N6S9 = Network.FromTopology("N6S9");

    [Fact]
    public void Rows_may_touch_and_may_share_slots_on_other_lanes() =>
        Assert.Null(Fault(new([], null, 0, 9), new([0, 2, 2], 0, 10, 70), new([0], 1, 10, 70), new([1], null, 10, 319), new([0], 0, 71, 71)));

    [Fact]
    public void An_overlap_names_both_rows() => Assert.Equal(
        "Existing row 3 overlaps row 2 on link 2 (0 to 2), group 1, slots 64 to 65.",
        Fault(new([2], 0, 60, 70), new([0, 2], 1, 60, 65), new([4, 2], 1, 64, 80)));

    [Fact]
    public void A_blanket_reservation_overlaps_like_any_other_row() => Assert.Equal(
        "Existing row 2 overlaps row 1 on link 2 (0 to 2), group 3, slot 9 (empty Links or Group means all of them).",
        Fault(new([2], 3, 9, 12), new([], null, 0, 9)));

    [Theory]
    [InlineData(18, 0, 0, 1, "link 18 is unknown; the network's link ids are 0 to 17")]
    [InlineData(0, 4, 0, 1, "group 4 is out of range; the network's groups are 0 to 3")]
    [InlineData(0, 0, 319, 320, "slots 319 to 320 are out of range; the network's slots are 0 to 319")]
    [InlineData(0, 0, 5, 4, "FirstSlot 5 is above LastSlot 4")]
    public void A_row_names_only_what_the_network_has(int link, int group, int first, int last, string fault) =>
        Assert.Equal($"Existing row 2: {fault}.", Fault(new([1], 0, 0, 0), new([link], group, first, last)));

    [Fact]
    public void Many_faults_make_one_short_error() =>
        Assert.EndsWith("And 994 more.", Fault([.. Enumerable.Repeat(new OccupiedSpectrum([0], 0, 0, 0), 1000)]), StringComparison.Ordinal);

    private static string Fault(params OccupiedSpectrum[] rows)
    {
        var error = (RmssaException)Record.Exception(() => ExistingRules.Check(N6S9, rows));
        Assert.True(error is null or { ErrorId: "InvalidExisting" });
        return error?.Message;
    }
}
