using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Running;

namespace RmssaTools.Solver.Bounds;

/// <summary>
/// Link prices with no LP, for networks where that is slow. A link's cost grows exponentially with its load. Each source in turn moves a part of its flow
/// to its cheapest options (Frank-Wolfe), and the mean costs of a round's last passes are its prices. Each round is steeper than the one before.
/// </summary>
internal sealed class FlowPrices(Board board, Guide guide) : Tactic("Flow prices")
{
    // The LP converges in a second or two below this many links, or below twice as many if the demands are few.
    // Above the last size, the flows of all sources take too much memory.
    private const int FewestLinks = 250;
    private const int FewestDemands = 1500;
    private const long MostFlows = 30_000_000;

    // A link 1% emptier than the fullest costs this many percent less, in the first pass and at the end of the first round.
    private const double FirstSteepness = 6;
    private const double FirstRoundSteepness = 40;

    // Each round doubles the steepness and the passes. On a large mesh passes are dear, and further rounds of the same length prove more.
    private const int FirstPasses = 16;
    private const int Rounds = 4;
    private const int LargeMeshRounds = 6;

    // The prices of a proof have this many levels. Finer ones prove no more, and make the exact search keep ten times the paths.
    private const double PriceLevels = 2000;

    // A demand that needs a search of its own gets one in every so many passes.
    private const int PassesPerSearch = 4;

    // The costs settle in the first part of a round. In the rest they keep their steepness, and are averaged.
    private const double SettlingPart = 0.75;
    private const int PassesPerSum = 4;

    // Prices are rough while they prove less than this part of the fullest link's load.
    private const double RoughPart = 0.98;

    private readonly Instance instance = board.Instance;
    private readonly PriceBound priceBound = new(board.Instance, board.Bound);
    private FlowRouting? routing;
    private double[] costSums = [];
    private (int Round, int Pass, int Fan) at;
    private bool isRough;
    private bool done = !Suits(board.Instance);

    public override bool IsDone => done;

    public override bool IsReady => !IsDone && guide.Spread is not null;

    // The searches need costs that are nearly right. Once they are, further rounds only gain a slot or two.
    // With mixed widths they must keep up with a negotiation that has a larger share.
    public override double Share => at.Round == 0 ? 100 : instance.Widths.Length > 1 ? 24 : isRough ? 12 : 3;

    private int Passes => IsLargeMesh(instance) ? FirstPasses : FirstPasses << at.Round;

    public static bool IsLargeMesh(Instance instance) => Suits(instance) && instance.Graph.LinkCount > 2 * FewestLinks;

    public static bool Suits(Instance instance) =>
        !instance.IsListed && instance.Graph.LinkCount > (instance.Demands.Length > FewestDemands ? 1 : 2) * FewestLinks
        && (long)instance.Fans.Length * instance.Graph.LinkCount <= MostFlows;

    /// <summary>Whether the guide has link costs from the flows, or never will.</summary>
    public static bool HaveSteered(Instance instance, Guide guide) => guide.Spread is Spread spread && (spread.IsFromFlows || !Suits(instance));

    public override void Work(Effort effort)
    {
        routing ??= new(instance, guide.Spread!.Options);
        while (effort.Remains && IsReady)
        {
            if (at.Pass == Passes)
            {
                // The proof can take seconds, and the searches need not wait for it.
                Steer(routing, isDraft: false);
                at.Pass++;
                return;
            }

            if (at.Pass > Passes)
            {
                Prove(routing, effort);
                continue;
            }

            double last = FirstRoundSteepness * (1 << at.Round), first = at.Round == 0 ? FirstSteepness : last / 2;
            if (at.Fan == 0)
            {
                routing.Reprice(first * Math.Pow(last / first, Math.Min(1, at.Pass / (SettlingPart * Passes))), board.Bound.Slots);
            }

            routing.Shift(at.Fan, searchesAll: at.Pass % PassesPerSearch == 0, effort);
            if (at == (0, FirstPasses / 2, 0) && IsLargeMesh(instance))
            {
                Steer(routing, isDraft: true);
            }

            if (at.Fan == 0 && at.Pass % PassesPerSum == 0 && at.Pass <= SettlingPart * Passes)
            {
                StartSums(effort);
            }

            for (int link = 0; link < costSums.Length; link++)
            {
                costSums[link] += routing.Costs[link];
            }

            at = at.Fan + 1 < instance.Fans.Length ? at with { Fan = at.Fan + 1 } : at with { Pass = at.Pass + 1, Fan = 0 };
        }
    }

    /// <summary>The first exact proof is seconds away, so until then each sum gives a bound from quick floors.</summary>
    private void StartSums(Effort effort)
    {
        if (at.Round == 0)
        {
            var prices = new Prices(instance, new(at.Pass == 0 ? guide.Spread!.Prices : costSums));
            priceBound.Raise(priceBound.Pricer.Floors(prices, effort), new(instance, prices), effort);
        }

        costSums = new double[instance.Graph.LinkCount];
    }

    private void Steer(FlowRouting flows, bool isDraft)
    {
        flows.AddToMenus();
        double dearest = costSums.Max();
        guide.Spread = new(guide.Spread!.Options, Array.ConvertAll(costSums, sum => sum / dearest)) { IsFromFlows = true, IsDraft = isDraft };
    }

    private void Prove(FlowRouting flows, Effort effort)
    {
        double dearest = costSums.Max();
        var prices = new Prices(instance, new(Array.ConvertAll(costSums, sum => Math.Round(PriceLevels * sum / dearest))));
        Quote quote = priceBound.Pricer.Quote(prices, Math.Max(board.Bound.Slots, instance.Ends[^1]), effort);
        priceBound.Raise(quote, new(instance, prices), effort);
        guide.Duals = guide.LinksSuffice ? guide.Duals ?? prices : prices;
        at = (at.Round + 1, 0, 0);
        guide.LinksSuffice |= flows.Fullest <= (double)board.Bound.Slots * instance.Groups;
        isRough = (double)quote.Total(instance) / prices.PerSlot.Sum() < RoughPart * flows.Fullest && !instance.Existing.Any;
        done = at.Round == (IsLargeMesh(instance) ? LargeMeshRounds : Rounds) || (guide.LinksSuffice && !isRough);
    }
}
