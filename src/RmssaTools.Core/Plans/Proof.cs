namespace RmssaTools;

public enum ProofKind
{
    /// <summary>The bound follows from the prices, and can be checked without a solver.</summary>
    Prices,

    /// <summary>The bound rests on a solver's search.</summary>
    Solver,
}

/// <summary>What a lightpath of at least <see cref="Width"/> slots pays to cross a link.</summary>
public sealed record LinkPrice
{
    internal LinkPrice(int link, int width, long price) => (Link, Width, Price) = (link, width, price);

    public int Link { get; }

    public int Width { get; }

    public long Price { get; }

    public override string ToString() => Invariant($"link {Link}, width {Width}: {Price}");
}

/// <summary>What a lightpath pays for each of its slots if it takes spectrum on two or all of three links.</summary>
public sealed record CutPrice
{
    internal CutPrice(IEnumerable<int> links, long price) => (Links, Price) = (new(links), price);

    public ValueList<int> Links { get; }

    public long Price { get; }

    public override string ToString() => Invariant($"links {Links}: {Price}");
}

/// <summary>The evidence for a plan's lower bound; docs/proofs.md says how it is checked.</summary>
public sealed record Proof
{
    internal Proof(ProofKind kind, IEnumerable<LinkPrice> prices) => (Kind, Prices) = (kind, new(prices, "price"));

    public ProofKind Kind { get; }

    /// <summary>Empty for a solver's proof, and where one request's width is proof enough.</summary>
    public ValueList<LinkPrice> Prices { get; }

    public ValueList<CutPrice> Cuts { get; internal init; } = new([], "cut");

    /// <summary>The prices behind <see cref="Plan.CarriedGbpsBound"/>. Null if it needs none, or rests on a solver's search.</summary>
    public Proof? Carried { get; internal init; }

    /// <summary>The prices behind <see cref="Plan.CostBound"/>. Null if there is none, or it rests on a solver's search.</summary>
    public Proof? Cost { get; internal init; }

    /// <summary>In a proof of cost: what a lightpath pays for each step of its transceivers' cost.</summary>
    public long CostWeight { get; internal init; }

    /// <summary>It holds only if disjoint pairs, and the reach of both directions, are priced exactly. A version 1 file cannot say so.</summary>
    public bool NeedsExactPricing { get; internal init; }

    public override string ToString() => Kind.ToString();
}
