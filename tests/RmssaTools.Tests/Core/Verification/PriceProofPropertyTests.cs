using RmssaTools.Verification;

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

    [Theory]
    [MemberData(nameof(Features))]
    public void Need_and_supply_equal_their_definitions(TinyFeatures features)
    {
        var random = new SplitMix64(2);
        foreach (TinyInstance instance in Enumerable.Range(1, Instances * 2).Select(seed => TinyInstances.Draw(seed, features)))
        {
            (TrafficSet set, int slots) = (instance.TrafficSet, 1 + random.Below(random.Below(2) == 0 ? 30 : 400));
            LinkPrice[] prices = RandomPrices(random, set.Network);
            var audit = new Audit(set, instance.Existing, default);
            var table = new PriceTable(audit.Graph, prices);
            Assert.Equal(PlainSupply(instance, prices, slots), Supply.Within(slots, table, audit));

            Int128 need = new Need(audit, table, slots).Of([.. Enumerable.Range(0, set.Requests.Count)], Int128.MaxValue - 1);
            Int128 plain = PlainNeed(set, prices, slots);

            // The proof judges a bidirectional request's reach by the forward direction alone.
            bool symmetric = set.Network.Links.All(link => link.ReverseId is not int back || set.Network.Links[back].LengthKm == link.LengthKm);
            Assert.True(symmetric ? need == plain : need <= plain, $"{set.Name}: {need} for {plain}");
        }
    }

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

    private static long Price(LinkPrice[] prices, int link, int width) =>
        prices.Where(row => row.Link == link && row.Width <= width).Select(row => row.Price).DefaultIfEmpty().Max();

    private static Int128 PlainNeed(TrafficSet set, LinkPrice[] prices, int slots)
    {
        long?[] cheapest =
        [
            .. set.Requests.Select(request => Routes.Choices(set.Network, request)
                .Where(choice => choice.All(route => route.Width <= slots))
                .Min(choice => (long?)choice.Sum(route => route.LinkIds.Sum(link => Price(prices, link, route.Width))))),
        ];
        return cheapest.Contains(null) ? Int128.MaxValue : cheapest.Sum().Value;
    }

    /// <summary>Slot by slot: the best that a lane earns up to each slot.</summary>
    private static Int128 PlainSupply(TinyInstance instance, LinkPrice[] prices, int slots) =>
        prices.GroupBy(row => row.Link).Sum(link => Enumerable.Range(0, instance.TrafficSet.Network.Groups).Sum(group =>
        {
            OccupiedSpectrum[] held =
                [.. instance.Existing.Where(row => (row.Group ?? group) == group && row.Links.DefaultIfEmpty(link.Key).Contains(link.Key))];
            long[] best = new long[slots + 1];
            for (int slot = 0, free = 0; slot < slots; slot++)
            {
                free = held.Any(row => row.FirstSlot <= slot && slot <= row.LastSlot) ? 0 : free + 1;
                best[slot + 1] = link.Where(row => row.Width <= free).Select(row => best[slot + 1 - row.Width] + row.Price).Append(best[slot]).Max();
            }

            return best[slots];
        }));
}
