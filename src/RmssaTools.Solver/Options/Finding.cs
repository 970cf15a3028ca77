using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Routing;

namespace RmssaTools.Solver.Options;

/// <summary>The end of a search for the cheapest option or leg.</summary>
/// <param name="Option">The cheapest that was found.</param>
/// <param name="Price">Of that one.</param>
/// <param name="Floor">None is cheaper. It is below the price only if the search was cut short.</param>
internal readonly record struct Finding(Option? Option, long Price, long Floor)
{
    public static Finding None => new(null, Tariff.Impossible, Tariff.Impossible);

    /// <summary>Whether it is proven that there is none.</summary>
    public bool IsNone => Floor >= Tariff.Impossible;
}

/// <summary>What one leg is to be.</summary>
/// <param name="Role">Says which rules bind it.</param>
/// <param name="Formats">Narrowest first.</param>
/// <param name="Regenerators">At most.</param>
/// <param name="Barred">The risks that it must avoid.</param>
internal sealed record LegWish(Role Role, Format[] Formats, int Regenerators, Barred? Barred)
{
    public LegWish Avoiding(IEnumerable<int> risks) => this with { Barred = Barred.Adding(risks, Barred) };
}

/// <summary>A list of risks, whose tail the branches of a search share.</summary>
internal sealed class Barred(int risk, Barred? rest)
{
    private readonly int risk = risk;
    private readonly Barred? rest = rest;

    public static Barred? Adding(IEnumerable<int> risks, Barred? to) => risks.Aggregate(to, (all, added) => new(added, all));

    /// <summary>Marks the links that a route between the pair may then not take, and no others.</summary>
    public static void Close(Barred? barred, NodePair pair, bool[] closed)
    {
        Array.Clear(closed);
        for (; barred is not null; barred = barred.rest)
        {
            foreach (int link in pair.Graph.Risks.LinksAt(barred.risk, pair.Destination))
            {
                closed[link] = true;
            }
        }
    }
}
