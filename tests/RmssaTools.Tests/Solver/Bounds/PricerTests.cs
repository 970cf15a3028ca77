using RmssaTools.Solver.Bounds;
using RmssaTools.Solver.Problem;
using static System.FormattableString;

namespace RmssaTools.Tests;

public class PricerTests
{
    [Theory]
    [InlineData(Protection.None, false)]
    [InlineData(Protection.None, true)]
    [InlineData(Protection.Link, false)]
    [InlineData(Protection.Node, true)]
    public void Searching_the_graph_quotes_what_the_list_of_all_options_does_and_no_floor_is_higher(Protection protection, bool withCuts)
    {
        var network = Network.FromTopology("NSFNET");
        var traffic = new TrafficSet("quoted", network, new TrafficPattern(40).Draw(network, 5).Requests.Select(
            (request, index) => new Request(request.Id, request.Source, request.Destination, request.Gbps, index % 2 == 0, protection)));
        (Instance listed, Instance searched) = (Setup.InstanceOf(traffic), Setup.InstanceOf(traffic, list: false));
        Assert.Equal((true, false), (listed.IsListed, searched.IsListed));
        for (int seed = 0; seed < 10; seed++)
        {
            Assert.Equal(Needs(listed, seed), Needs(searched, seed));
        }

        long[] Needs(Instance instance, int seed)
        {
            var random = new SplitMix64(seed);
            var duals = new Duals([.. network.Links.Select(_ => Math.Max(0, random.Fraction() - 0.4))])
            {
                Cuts = withCuts ? [.. instance.Graph.Outgoing.Where(links => links.Length == 3).Select(links => (instance.CutOf(links), random.Fraction()))] : [],
            };
            long[] needs = new Pricer(instance).Quote(new(instance, duals), network.Slots, new(long.MaxValue, Setup.Ample)).Needs;
            long[] floors = new Pricer(instance).Floors(new(instance, duals), new(long.MaxValue, Setup.Ample)).Needs;
            Assert.All(needs.Zip(floors), pair => Assert.InRange(pair.Second, 0, pair.First));
            Assert.Contains(floors, floor => floor > 0);
            return needs;
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_shared_search_is_exact_where_lengths_decide_the_widths_and_prices_tie(bool oneWayLinks)
    {
        for (int seed = 0; seed < 40; seed++)
        {
            var random = new SplitMix64(seed);
            Network network = RingWithChords(random, oneWayLinks);
            TrafficSet traffic = new TrafficPattern(30).Draw(network, seed);
            (Instance listed, Instance searched) = (Setup.InstanceOf(traffic), Setup.InstanceOf(traffic, list: false));
            Assert.Equal((true, false), (listed.IsListed, searched.IsListed));

            // Each quote starts from the pools that those before it have filled.
            for (int round = 0; round < 5; round++)
            {
                var duals = new Duals([.. network.Links.Select(_ => (double)random.Below(4))]);
                Assert.Equal(Needs(listed, duals), Needs(searched, duals));
            }
        }

        static long[] Needs(Instance instance, Duals duals) =>
            new Pricer(instance).Quote(new(instance, duals), instance.Slots, new(long.MaxValue, Setup.Ample)).Needs;
    }

    private static Network RingWithChords(SplitMix64 random, bool oneWayLinks)
    {
        const int Nodes = 11;
        var links = new List<(string, string, double)>();
        for (int node = 0; node < Nodes; node++)
        {
            foreach (int step in new[] { 1, 2 + random.Below(3) })
            {
                (string from, string to) = (Invariant($"{node}"), Invariant($"{(node + step) % Nodes}"));
                links.Add((from, to, 50 + random.Below(600)));
                if (!oneWayLinks || random.Below(3) > 0)
                {
                    links.Add((to, from, 50 + random.Below(600)));
                }
            }
        }

        return Network.FromLinks("ring", links, directed: true);
    }
}
