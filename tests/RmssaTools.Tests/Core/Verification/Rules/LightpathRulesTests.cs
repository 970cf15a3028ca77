using System.Globalization;
using static RmssaTools.Tests.Core.Checks;

namespace RmssaTools.Tests.Core;

public class LightpathRulesTests
{
    // Links 0 and 1 join A and B, 2 and 3 join B and C, 4 and 5 join A and C. Both lightpaths cross link 0.
    private static readonly PlanDraft Good = PlanDraft
        .On("A-B 600, B-C 600, A-C 4000", new() { Slots = 140 }, new("x", "A", "C", 300), new("y", "A", "B", 200))
        .Place("x", [0, 2], 60)
        .Place("y", [0], 67);

    [Fact]
    public void Accepts_lightpaths_that_touch_and_that_use_their_whole_reach()
    {
        Assert.Equal(["DP-8QAM", "DP-16QAM"], Good.Lightpaths.Select(lightpath => lightpath.Modulation));
        Accepts(Good);
    }

    [Theory]
    [InlineData(0, 66, 69, "Lightpath 2 (request 'y'): it overlaps lightpath 1 (request 'x') on link 0 (A to B), group 0, slot 66.")]
    [InlineData(0, 61, 64, "group 0, slots 61 to 64")]
    [InlineData(0, 57, 60, "slot 60")]
    [InlineData(0, 67, 69, "its width is 3 slots, but 200 Gb/s in DP-16QAM takes 4")]
    [InlineData(0, 67, 71, "its width is 5 slots")]
    [InlineData(4, 67, 70, "group 4 is out of range; the network's groups are 0 to 3")]
    [InlineData(-1, 67, 70, "group -1 is out of range")]
    [InlineData(0, 137, 140, "slots 137 to 140 are out of range")]
    [InlineData(0, -1, 2, "slots -1 to 2 are out of range")]
    [InlineData(0, 70, 67, "FirstSlot 70 is above LastSlot 67")]
    [InlineData(0, int.MinValue, int.MaxValue, "its width is 4294967296 slots")]
    public void Rejects_a_bad_block(int group, int first, int last, string violation) => Rejects(Good.Move(1, group, first, last), violation);

    [Fact]
    public void Accepts_the_same_slots_in_another_group_and_the_last_slot_of_the_band() => Accepts(Good.Move(1, 1, 60, 63).Move(0, 3, 133, 139));

    [Theory]
    [InlineData(new int[0], "its path has no links")]
    [InlineData(new[] { 0, 6 }, "link 6 is unknown; the network's link ids are 0 to 5")]
    [InlineData(new[] { -1, 2 }, "link -1 is unknown")]
    [InlineData(new[] { 0, 4 }, "its path is broken, as link 4 (A to C) does not start at node 'B'")]
    [InlineData(new[] { 0, 1, 0, 2 }, "passes node 'A' twice")]
    [InlineData(new[] { 0 }, "its path runs from 'A' to 'B', but must run from 'A' to 'C'")]
    [InlineData(new[] { 4 }, "its Path 'A;B;C' does not match its Links 4, which pass 'A;C'")]
    public void Rejects_a_bad_path(int[] links, string violation) => Rejects(Good.Change(0, row => row with { Links = new(links) }), violation);

    [Fact]
    public void Rejects_each_false_column()
    {
        Rejects(Good.Change(0, row => row with { Path = new(["A", "D", "C"]) }), "its Path 'A;D;C' does not match");
        Rejects(Good.Change(0, row => row with { LengthKm = 1199 }), "LengthKm is 1199, but its links add up to 1200 km");
        Rejects(Good.Change(0, row => row with { LengthKm = double.NaN }), "LengthKm is NaN");
        Rejects(Good.Change(0, row => row with { Modulation = "DP-16QAM" }), "its 1200 km are beyond the 600 km reach of DP-16QAM");
        Rejects(Good.Change(0, row => row with { Modulation = "OOK" }), "modulation 'OOK' is not one of DP-BPSK, DP-QPSK");
        Rejects(Good.Change(0, row => row with { Carriers = 3 }), "Carriers is 3, but 300 Gb/s in DP-8QAM takes 2");
        Rejects(Good.Change(0, row => row with { Gbps = 299 }), "Gbps is 299, but the request is for 300");
        Rejects(Good.Change(0, row => row with { Source = "B" }), "its Source and Destination are 'B' and 'C'");
        Rejects(Good.Change(0, row => row with { RequestId = "z" }), "Lightpath 1 (request 'z'): the traffic set has no such request");
        Rejects(Good.Change(0, row => row with { Role = (LightpathRole)7 }), "its Role 7");
    }

    [Fact]
    public void Names_may_differ_in_letter_case() =>
        Accepts(Good.Change(0, row => row with { Modulation = "dp-8qam", Source = "a", Path = new(["a", " B", "c"]) }));

    [Fact]
    public void Rounding_decides_neither_reach_nor_carriers()
    {
        NetworkOptions options = new() { Modulations = [new("M", 0.7, 0.3)] };
        PlanDraft draft = PlanDraft.On("A-B 0.1, B-C 0.2", options, new Request("x", "A", "C", 2.1)).Place("x", [0, 2], 0);
        Assert.Equal(3, draft.Lightpaths[0].Carriers);
        Accepts(draft);
        PlanDraft longer = PlanDraft.On("A-B 0.1, B-C 0.200001", options, new Request("x", "A", "C", 2.1));
        Rejects(longer with { Lightpaths = draft.Lightpaths }, "its 0.300001 km are beyond the 0.3 km reach");
    }

    [Fact]
    public void Rejects_a_lightpath_on_existing_spectrum()
    {
        Accepts(Good with { Existing = [new([], null, 0, 59), new([1, 2], 0, 67, 139)] });
        Rejects(Good with { Existing = [new([1], 0, 0, 99), new([2], null, 66, 80)] }, "overlaps existing row 2 on link 2 (B to C), group 0, slot 66");
        Rejects(Good with { Existing = [new([9], 0, 0, 1)] }, "Existing row 1: link 9 is unknown");
    }

    [Fact]
    public void A_long_list_of_violations_ends_with_a_count()
    {
        PlanDraft draft = PlanDraft.On("A-B 1", new(), PlanDraft.Alike(1201, "A", "B", 100));
        Lightpath first = draft.Place("1", [0], 0).Lightpaths[0];
        Lightpath[] stacked = [.. draft.TrafficSet.Requests.Select(request => first with { RequestId = request.Id })];
        PlanCheck check = Rejects(draft with { Lightpaths = stacked }, "overlaps");
        Assert.Equal((101, "And 1,100 more."), (check.Violations.Count, check.Violations[^1]));
    }

    [Fact]
    public void Violations_read_the_same_in_every_culture()
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        var commas = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        commas.NumberFormat.NumberDecimalSeparator = ",";
        CultureInfo.CurrentCulture = commas;
        try
        {
            Rejects(Good.Change(0, row => row with { LengthKm = 1.5 }), "LengthKm is 1.5,");
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void No_mix_of_spoiled_values_crashes_anything_that_reads_a_plan()
    {
        int[] numbers = [int.MinValue, -1, 0, 1, 2, 3, 5, 6, 63, 64, 139, 140, int.MaxValue];
        string[] names = [null, "", "A", "b", "C", "x", "y", "DP-BPSK", "\ud800", "\ufffe"];
        var random = new SplitMix64(1);
        for (int trial = 0; trial < 3000; trial++)
        {
            PlanDraft draft = Good.Move(random.Below(2), Number(), Number(), Number())
                .Change(random.Below(2), row => random.Below(4) switch
                {
                    0 => row with { Links = new(Enumerable.Range(0, random.Below(4)).Select(_ => Number())) },
                    1 => row with { Path = new(Enumerable.Range(0, random.Below(4)).Select(_ => Name())) },
                    2 => row with { Source = Name(), Modulation = Name(), Direction = (LightpathDirection)Number() },
                    _ => row with { RequestId = Name(), Role = (LightpathRole)Number() },
                })
                .Block(Name(), (BlockingReason)Number())
                .Prove(Number(), (Number(), Number(), Number()), (0, Number(), 1));
            Plan plan = (draft with { Existing = [new([Number()], Number(), Number(), Number())] }).Build() with { Status = (PlanStatus)Number() };
            Assert.False(PlanChecker.Check(plan).Valid);
            Assert.NotNull(plan.Explanation);
            Assert.Equal(6, LinkLoads.Of(plan).Count);
        }

        int Number() => numbers[random.Below(numbers.Length)];

        string Name() => names[random.Below(names.Length)];
    }

    [Theory]
    [InlineData(0, 4, null)]
    [InlineData(1, 4, "it is in group 1, which link 0 (A to B) lacks, as its Cores is 3")]
    [InlineData(0, 5, "it ends at slot 8, which link 0 (A to B) lacks, as its Slots is 8")]
    public void A_link_has_only_its_own_whole_groups_and_slots(int group, int firstSlot, string? violation)
    {
        PlanDraft draft = PlanDraft.OnPlant("A-B 1", _ => new() { Cores = 3, Slots = 8 }, new() { Granularity = 2 }, new Request("x", "A", "B", 100))
            .Place("x", [0], firstSlot, group);
        _ = violation is null ? Accepts(draft) : Rejects(draft, violation);
    }

    [Theory]
    [InlineData(1.0, null)]
    [InlineData(1.5, "Lightpath 2 (request 'x', reverse): its GSNR falls 0.50 dB short of what Dense needs")]
    public void Noise_adds_up_in_each_direction(double marginDb, string? violation)
    {
        // Back: 0.004 + 0.004 + 0.002 at the ends make 20 dB.
        Modulation[] modes = [new("Plain", 100, 10), new("Dense", 100, double.PositiveInfinity) { RequiredGsnrDb = 19 }];
        var options = new NetworkOptions { Modulations = modes, TerminalGsnrDb = -10 * Math.Log10(0.002), MarginDb = marginDb };
        PlanDraft draft = PlanDraft
            .OnPlant("A-B 1, B-C 1", link => new() { GsnrDb = link % 2 == 0 ? 30 : -10 * Math.Log10(0.004) }, options, new Request("x", "A", "C", 100, true))
            .Place("x", [0, 2], 0);
        Accepts(draft);
        draft = draft with { Lightpaths = [.. draft.Lightpaths.Select(row => row with { Modulation = "Dense" })] };
        _ = violation is null ? Accepts(draft) : Rejects(draft, violation);
    }

    [Theory]
    [InlineData(9, "its GSNR falls 0.25 dB short")]
    [InlineData(100, "its dispersion, PMD or PDL is beyond what Dense tolerates")]
    public void Penalties_count_the_links_and_both_terminals(int linkPmdSquared, string violation)
    {
        // The roots of 9 + 8 + 8 and of 100 + 8 + 8 are 5 ps, and more than 10.
        var signal = new ModeSignal(new([0L, 0L]), 2.5, 0.01) { PmdPenalty = new([new(0, 0), new(10, 2.5)]) };
        var model = new SignalModel(
            new([signal, signal]),
            new(Enumerable.Repeat(new Impairments(0, linkPmdSquared * 1_000_000L, 0), 2)),
            new(Enumerable.Repeat(new Terminal(0, new(0, 8_000_000, 0)), 2)),
            0.005);
        Modulation[] modes = [new("Plain", 100, 10), new("Dense", 100, 10) { RequiredGsnrDb = 19 }];
        PlanDraft draft = PlanDraft.On("A-B 1", new() { Modulations = modes, Signal = model }, new Request("x", "A", "B", 100)).Place("x", [0], 0);
        Rejects(draft.Change(0, row => row with { Modulation = "Dense" }), violation);
    }
}
