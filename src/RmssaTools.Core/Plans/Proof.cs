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

/// <summary>The evidence for a plan's lower bound; docs/proofs.md says how it is checked.</summary>
public sealed record Proof
{
    internal Proof(ProofKind kind, IEnumerable<LinkPrice> prices) => (Kind, Prices) = (kind, new(prices, "price"));

    public ProofKind Kind { get; }

    /// <summary>Empty for a solver's proof, and where one request's width is proof enough.</summary>
    public ValueList<LinkPrice> Prices { get; }

    public override string ToString() => Kind.ToString();
}
