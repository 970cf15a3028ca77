namespace RmssaTools.Verification;

/// <summary>What a search knows of the least price: it is at least <paramref name="Floor"/>, and just that unless the search was cut short.</summary>
internal readonly record struct Estimate(Int128 Floor, bool Exact)
{
    /// <summary>The price of what does not exist.</summary>
    public static Int128 Infinite => Int128.MaxValue;

    public static Estimate Impossible => new(Infinite, true);

    public bool IsImpossible => Floor == Infinite;
}
