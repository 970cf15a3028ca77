using RmssaTools.Solver.Options;
using RmssaTools.Solver.Problem;

namespace RmssaTools.Solver.Running;

/// <summary>What the relaxations have learnt that helps the searches. None of it is proven. Each part is replaced whole, never changed.</summary>
internal sealed class Guide
{
    private readonly Prices?[] duals = new Prices?[3];

    /// <summary>An option for each request that loads the links evenly, and what a slot on each link costs at those loads.</summary>
    public Spread? Spread { get; set; }

    /// <summary>Those for the fewest slots.</summary>
    public Prices? Duals { get => duals[(int)Measure.Slots]; set => duals[(int)Measure.Slots] = value; }

    /// <summary>Whether fractions of the requests are known to fit under the bound, so that link prices can prove no more.</summary>
    public bool LinksSuffice { get; set; }

    /// <summary>A routing that an integer model found to fit.</summary>
    public Suggestion? Suggestion { get; set; }

    /// <summary>From the latest LP that converged. They rule options out, and name the tight links.</summary>
    public Prices? this[Measure measure] { get => duals[(int)measure]; set => duals[(int)measure] = value; }
}

/// <param name="Options">By request.</param>
/// <param name="Prices">By link; the dearest costs about 1.</param>
internal sealed record Spread(Option[] Options, double[] Prices)
{
    /// <summary>Even an empty link costs this much of the dearest, since each hop makes a lightpath harder to fit.</summary>
    public const double HopCost = 0.02;

    /// <summary>The prices with that added.</summary>
    public double[] Costs { get; } = Array.ConvertAll(Prices, price => price + HopCost);

    /// <summary>Such prices are nearly the LP's.</summary>
    public bool IsFromFlows { get; init; }

    /// <summary>Good enough to start from, but far better ones are seconds away.</summary>
    public bool IsDraft { get; init; }
}

/// <param name="Options">By request.</param>
/// <param name="Seats">By request and segment, if the model chose groups.</param>
/// <param name="Slots">The ceiling that they are meant to fit under.</param>
internal sealed record Suggestion(Option[] Options, Seat[][]? Seats, int Slots);
