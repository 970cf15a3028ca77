namespace RmssaTools.Explaining;

/// <summary>The links that a plan's proofs blame for its bounds. Those with the highest price for a slot come first.</summary>
internal static class PricedLinks
{
    /// <summary>By the first proof that prices any, in the order of the plan's aims: Gb/s, then cost or slots.</summary>
    public static List<int> Of(Plan plan) =>
        ForCarried(plan) is { Count: > 0 } links ? links
        : plan.Objective == PlanObjective.Cost && plan.MaxSlotIndex is not null ? ForCost(plan)
        : ForSlots(plan);

    public static List<int> ForSlots(Plan plan) => Of(plan, plan.Proof, plan.LowerBound);

    public static List<int> ForCarried(Plan plan) => Of(plan, plan.Proof.Carried, plan.TrafficSet.Network.Slots);

    public static List<int> ForCost(Plan plan) => Of(plan, plan.Proof.Cost, plan.TrafficSet.Network.Slots);

    private static List<int> Of(Plan plan, Proof? proof, int slots) => proof?.Kind != ProofKind.Prices
        ? []
        : [.. proof.Prices.Where(row => row.Width > 0 && row.Width <= slots).Select(row => (row.Link, Price: (double)row.Price / row.Width))
            .Concat(proof.Cuts.SelectMany(cut => cut.Links.Select(link => (Link: link, Price: (double)cut.Price))))
            .Where(row => row.Price > 0 && plan.TrafficSet.Network.HasLink(row.Link))
            .OrderByDescending(row => row.Price)
            .ThenBy(row => row.Link)
            .Select(row => row.Link)
            .Distinct()];
}
