using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Running;
using RmssaTools.Solver.Search;

namespace RmssaTools.Tests;

public class NegotiationTests
{
    private static readonly NetworkOptions FixedGrid = new()
    {
        Cores = 1,
        Slots = 200,
        SlotGHz = 50,
        CarrierGHz = 50,
        GuardGHz = 0,
        Modulations = [new("only", 100, 1e5)],
    };

    [Fact]
    public void All_pairs_of_a_torus_take_at_most_one_wavelength_more_than_its_mean_load()
    {
        // Each of the 25 nodes is 60 hops from all others together, and there are 100 links, so that load is 15.
        Network torus = Meshes.Torus(5, FixedGrid);
        TrafficSet traffic = WorkedCases.Set(torus, [.. from a in torus.Nodes from z in torus.Nodes where a != z select (a, z, 100.0)]);
        Assert.InRange(Negotiate(traffic, new(), bound: 15).Plan.MaxSlotIndex.Value + 1, 15, 16);
    }

    [Theory]
    [InlineData(true, 1)]
    [InlineData(true, 2)]
    [InlineData(false, 1)]
    [InlineData(false, 3)]
    public void It_improves_on_first_fit_with_protection_and_both_directions(bool fixedGrid, int cores)
    {
        Network torus = Meshes.Torus(6, fixedGrid ? FixedGrid with { Cores = cores } : new() { Cores = cores, Slots = 3000 });
        var traffic = new TrafficSet("mixed", torus, new TrafficPattern(500).Draw(torus, cores).Requests.Select((request, index) => new Request(
            request.Id, request.Source, request.Destination, fixedGrid ? 100 : request.Gbps, index % 2 == 0, index % 7 == 0 ? Protection.Link : default)));
        OccupiedSpectrum[] existing = [.. torus.Links.Where(link => fixedGrid && link.Id % 3 == 0).Select(link => new OccupiedSpectrum([link.Id], 0, link.Id % 9, 9))];
        (Plan plan, int firstFit) = Negotiate(traffic, new() { Existing = existing }, bound: 0);
        Assert.Empty(PlanChecker.Check(plan).Violations);
        Assert.InRange(plan.MaxSlotIndex.Value + 1, 1, 0.97 * firstFit);
    }

    [Fact]
    public void Channels_are_shared_evenly_among_the_groups()
    {
        // Widest first alone would give 7 and 5.
        ChannelPlan.Seats([3, 3, 2, 2, 2, 0], groups: 2, out int slots);
        Assert.Equal(6, slots);
    }

    [Fact]
    public void Mixed_widths_replace_routes_from_draft_prices_and_keep_the_next()
    {
        Run run = Setup.RunOf(new TrafficPattern(50).Draw(Meshes.Torus(4, new()), 1), list: false);
        (var guide, var commons, var effort) = (new Guide(), new ChannelCommons(), new Effort(long.MaxValue, Setup.Ample));
        new LoadSpreader(run.Board, guide, makesPlan: false).Work(effort);
        Spread draft = guide.Spread with { IsDraft = true }, later = guide.Spread with { IsFromFlows = true };
        Spread[] used = [.. new[] { draft, guide.Spread, later }.Select(spread => commons.RoutesFor(run.Instance, spread, effort).Spread)];
        Assert.Equal([draft, guide.Spread, guide.Spread], used);
    }

    private static (Plan Plan, int FirstFit) Negotiate(TrafficSet traffic, SolveOptions options, int bound)
    {
        (Run run, var guide) = (Setup.RunOf(traffic, options, list: false), new Guide());
        new LoadSpreader(run.Board, guide, makesPlan: true).Work(new(long.MaxValue, Setup.Ample));
        (guide.Spread, int firstFit) = (guide.Spread with { IsFromFlows = true }, run.Board.Best.Slots);
        run.Board.Bound.Raise(bound);
        var commons = new ChannelCommons();
        new Portfolio(run.Board, [new Negotiation(run.Board, guide, commons, new(1)), new Negotiation(run.Board, guide, commons, new(2))])
            .Run(1, Setup.Ample, Effort.Second / 2);
        return (Setup.PlanOf(run), firstFit);
    }
}
