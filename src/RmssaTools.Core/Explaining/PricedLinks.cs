namespace RmssaTools.Explaining;

/// <summary>The links that a plan's proof blames for its bound.</summary>
internal static class PricedLinks
{
    /// <summary>Those with the highest price for a slot come first.</summary>
    public static List<int> Of(Plan plan) => plan.Proof.Kind != ProofKind.Prices
        ? []
        : [.. plan.Proof.Prices
            .Where(row => row.Price > 0 && row.Width > 0 && row.Width <= plan.LowerBound && row.Link >= 0 && row.Link < plan.TrafficSet.Network.Links.Count)
            .OrderByDescending(row => (double)row.Price / row.Width)
            .ThenBy(row => row.Link)
            .Select(row => row.Link)
            .Distinct()];
}
