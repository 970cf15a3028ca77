using RmssaTools.Verification;
using static RmssaTools.Tests.Core.Checks;

namespace RmssaTools.Tests.Core;

public class PriceProofPropertyTests
{
    private const int Instances = 250;
    private const int ProofsForEach = 12;

    public static TheoryData<TinyFeatures> Features =>
    [
        TinyFeatures.None,
        TinyFeatures.Existing,
        TinyFeatures.Bidirectional,
        TinyFeatures.Protection,
        TinyFeatures.Existing | TinyFeatures.Bidirectional | TinyFeatures.Protection,
    ];

    [Theory]
    [MemberData(nameof(Features))]
    public void No_prices_prove_more_than_the_optimum(TinyFeatures features)
    {
        var random = new SplitMix64(1);
        int provenByPrices = 0;
        foreach (TinyInstance instance in Enumerable.Range(1, Instances).Select(seed => TinyInstances.Draw(seed, features)))
        {
            if (ExhaustiveSearch.Solve(instance) is not { MaxSlotIndex: int optimum } best)
            {
                continue;
            }

            bool trivial = Verified([], optimum);
            for (int trial = 0; trial < ProofsForEach; trial++)
            {
                LinkPrice[] prices = RandomPrices(random, instance.TrafficSet.Network);
                Assert.False(Verified(prices, optimum + 1), instance.TrafficSet.Name);
                provenByPrices += !trivial && Verified(prices, optimum) ? 1 : 0;
            }

            bool Verified(LinkPrice[] prices, int bound) =>
                PlanChecker.Check(instance.TrafficSet, best.Lightpaths, instance.Existing, false, new(ProofKind.Prices, prices), bound).BoundVerified;
        }

        // Some prices reach the optimum itself, so a checker that is too generous by one slot would fail above.
        Assert.NotEqual(0, provenByPrices);
    }

    [Fact]
    public void With_all_features_mixed_no_prices_prove_more_than_the_optimum_of_any_objective()
    {
        var random = new SplitMix64(3);
        int[] reached = new int[3];
        foreach (TinyInstance instance in Enumerable.Range(1, Instances).Select(TinyInstances.Mixed))
        {
            if (ExhaustiveSearch.Solve(instance) is not { Feasible: true } best)
            {
                continue;
            }

            Audit audit = AuditOf(instance);
            var rules = new ProofRules(audit, new(audit, audit.Reaches));
            int slots = ExhaustiveSearch.InFewestSlots(instance).MaxSlotIndex.Value;
            IEnumerable<int> carried = best.Lightpaths.Select(row => audit.IndexOf(row.RequestId));
            Cargo cargo = Cargo.AllBut(audit.Requests, [.. Enumerable.Range(0, audit.Requests.Length).Except(carried)]);
            for (int trial = 0; trial < ProofsForEach / 2; trial++)
            {
                Proof proof = RandomProof(random, audit.Network);
                Proof weighted = proof with { CostWeight = 1 + random.Below(5) };
                Holds(0, past => rules.CheckSlots(proof, slots + past, cargo, []), slots > 0);
                Holds(1, past => rules.CheckCarried(proof, best.CarriedGbps - (past * 1e-6), double.MaxValue), instance.AllowBlocking && best.CarriedGbps > 0);
                Holds(2, past => rules.CheckCost(weighted, best.Cost + (past * 1e-6), cargo), instance.Objective == PlanObjective.Cost);
            }

            void Holds(int objective, Func<int, bool> verified, bool applies)
            {
                Assert.False(applies && verified(1), $"{instance.TrafficSet.Name}, bound {objective}");
                reached[objective] += applies && verified(0) ? 1 : 0;
            }
        }

        Assert.DoesNotContain(0, reached);
    }

    [Theory]
    [MemberData(nameof(Features))]
    public void Need_and_supply_equal_their_definitions(TinyFeatures features) =>
        MatchDefinitions(Enumerable.Range(1, Instances * 2).Select(seed => TinyInstances.Draw(seed, features)));

    [Fact]
    public void With_all_features_mixed_need_and_supply_equal_their_definitions() =>
        MatchDefinitions(Enumerable.Range(1, Instances * 3).Select(TinyInstances.Mixed));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void On_a_real_network_protected_needs_equal_their_definition(bool regenerates)
    {
        var network = Network.FromTopology("NSFNET", regenerates ? new() { Modulations = [new("Far", 100, 3000), new("Near", 200, 1500)] } : null);
        MatchDefinitions(Enumerable.Range(1, 12).Select(seed =>
        {
            var request = new Request("x", network.Nodes[seed], network.Nodes[((seed * 5) + 7) % 14], 400, seed % 2 == 0, (Protection)(1 + (seed % 3)));
            string[] sites = [.. network.Nodes.Where((_, node) => regenerates && node % 2 == 0)];
            return new TinyInstance(new("real", network, [request]), [], false) { RegenerateAt = sites };
        }));
    }

    private static void MatchDefinitions(IEnumerable<TinyInstance> instances)
    {
        var random = new SplitMix64(2);
        foreach (TinyInstance instance in instances)
        {
            (Audit audit, int slots) = (AuditOf(instance), 1 + random.Below(random.Below(4) > 0 ? 30 : 100));
            Proof proof = RandomProof(random, audit.Network) with { CostWeight = instance.Objective == PlanObjective.Cost ? random.Below(4) : 0 };
            var tolls = Tolls.Of(audit, proof, "the proof");
            Assert.Equal(PlainSupply(instance, proof, slots) + PlainCutSupply(instance, proof, slots), Supply.Within(slots, tolls.Links, tolls.Cuts, audit));

            Int128[] plain = [.. audit.Requests.Select(request => PlainNeed(instance, request, proof, slots))];
            var need = new Need(audit, new(audit, audit.Reaches), tolls, slots);
            do
            {
                Assert.All(need.Floors.Zip(plain), both => Assert.True(both.First <= both.Second, instance.TrafficSet.Name));
            }
            while (need.Refine());
            Assert.Equal((instance.TrafficSet.Name, true, string.Join(' ', plain)), (instance.TrafficSet.Name, need.IsExact, string.Join(' ', need.Floors)));
        }
    }

    private static Proof RandomProof(SplitMix64 random, Network network) => new(ProofKind.Prices, RandomPrices(random, network))
    {
        Cuts = new(Enumerable.Range(0, random.Below(2) * random.Below(6))
            .Select(_ => new CutPrice([.. Enumerable.Range(0, 3).Select(_ => random.Below(network.Links.Count))], 1 + random.Below(4)))
            .Where(cut => cut.Links.DistinctBy(link => Math.Min(link, network.Links[link].ReverseId ?? link)).Count() == 3)),
    };

    /// <summary>On a few links, either a price for each slot or steps at random widths.</summary>
    private static LinkPrice[] RandomPrices(SplitMix64 random, Network network) =>
    [
        .. Enumerable.Range(0, 1 + random.Below(network.Links.Count)).SelectMany(_ =>
        {
            (int link, int price) = (random.Below(network.Links.Count), 1 + random.Below(3));
            return random.Below(3) > 0
                ? Enumerable.Range(1, 8).Select(carriers => new LinkPrice(link, (3 * carriers) + 1, price * ((3 * carriers) + 1)))
                : Enumerable.Range(0, 3).Select(_ => new LinkPrice(link, 1 + random.Below(14), random.Below(40)));
        }),
    ];

    private static Int128 PlainNeed(TinyInstance instance, Request request, Proof proof, int slots)
    {
        decimal[] costs = [.. instance.TrafficSet.Network.Modulations.Select(mode => 2 * (decimal)mode.Cost)];
        decimal step = Enumerable.Range(1, 100).Select(tenths => tenths / 10m).Last(size => costs.All(cost => cost % size == 0));
        return instance.ChoicesOf(request)
            .Where(choice => choice.Segments.All(segment => segment.Width <= slots))
            .Where(choice => !choice.Working.Segments.Any(segment => request.FirstSlot + segment.Width > slots))
            .Select(choice => (Int128)choice.Segments.Sum(Price))
            .Append(Int128.MaxValue).Min();

        long Price(Stretch segment) =>
            proof.Prices.Where(row => segment.LinkIds.Contains(row.Link) && row.Width <= segment.Width)
                .GroupBy(row => row.Link).Sum(rows => rows.Max(row => row.Price))
            + proof.Cuts.Where(cut => cut.Links.Count(segment.LinkIds.Contains) >= 2).Sum(cut => cut.Price * segment.Width)
            + (proof.CostWeight * (long)(segment.Cost / step));
    }

    private static long PlainSupply(TinyInstance instance, Proof proof, int slots) => proof.Prices.GroupBy(row => row.Link).Sum(link =>
        Filling(instance, slots, [[link.Key]], [.. link.Select(row => (row.Width, row.Price))]));

    private static long PlainCutSupply(TinyInstance instance, Proof proof, int slots)
    {
        Network network = instance.TrafficSet.Network;
        return proof.Cuts.Sum(cut => Filling(
            instance,
            slots,
            [.. cut.Links.Select(left => cut.Links.Where(link => link != left).ToArray())],
            [.. instance.TrafficSet.Requests.SelectMany(Widths).Distinct().Select(width => (width, width * cut.Price))]));

        IEnumerable<int> Widths(Request request)
        {
            Link[][] paths = [.. Routes.Paths(network, request, [])];
            decimal? km = instance.RegenerateAt.Count > 0 ? 0 : paths.Length == 0 ? null
                : Math.Max(paths.Min(Segments.Km), paths.Min(path => Segments.Km(Segments.Back(network, request, path))));
            return network.Modulations
                .Where(mode => mode.ReachKm >= (double?)km && request.Modulations.DefaultIfEmpty(mode.Name).Contains(mode.Name))
                .Select(mode => Segments.Width(network, request, mode));
        }
    }

    /// <summary>Slot by slot, in each group: the best that disjoint blocks earn, each free on all the links of one of the sets.</summary>
    private static long Filling(TinyInstance instance, int slots, int[][] sets, (int Width, long Price)[] blocks) =>
        Enumerable.Range(0, instance.TrafficSet.Network.Groups).Sum(group =>
        {
            (long[] best, int[] free) = (new long[slots + 1], new int[sets.Length]);
            for (int slot = 0; slot < slots; slot++)
            {
                free = [.. sets.Select((links, set) => links.All(link => instance.IsFree(link, group, slot)) ? free[set] + 1 : 0)];
                best[slot + 1] = blocks.Where(block => block.Width <= free.Max())
                    .Select(block => best[slot + 1 - block.Width] + block.Price).Append(best[slot]).Max();
            }

            return best[slots];
        });
}
