using RmssaTools.Verification;
using static RmssaTools.Explaining.Phrases;

namespace RmssaTools.Explaining;

/// <summary>Says why no better plan exists, or what is known. It words the plan's claims; <see cref="PlanChecker"/> tests them.</summary>
internal static class PlanExplanation
{
    public static string Of(Plan plan) => Sentences(Kept(plan), Claims(plan));

    private static string Kept(Plan plan) => plan.Kept.Count switch
    {
        0 => "",
        1 => "One service is kept in place, and the status and bounds hold only while it stays there.",
        int count => Invariant($"{count} services are kept in place, and the status and bounds hold only while they stay there."),
    };

    private static string Claims(Plan plan) => plan.Status switch
    {
        _ when plan.TrafficSet.Requests.Count == 0 => "There are no requests to plan.",
        PlanStatus.Infeasible => Infeasible(plan),
        PlanStatus.Unknown => Sentences(NoPlan(plan), BlockedExplanation.Of(plan, "was not placed", "were not placed"), Bound(plan)),
        PlanStatus.Partial => Sentences(Carried(plan), BlockedExplanation.Of(plan, "is blocked", "are blocked"), Quality(plan)),
        _ when plan is { MaxSlotIndex: 0, Objective: PlanObjective.Spectrum } => "No plan takes less than one slot.",
        _ => Quality(plan),
    };

    private static string Quality(Plan plan) =>
        plan.Objective == PlanObjective.Cost ? Sentences(CostGap(plan), CostBound(plan)) : Sentences(Gap(plan), Bound(plan), Regenerators(plan));

    private static string Infeasible(Plan plan)
    {
        // More slots would help neither a request that has no route, nor one whose own slot is taken.
        bool tooFewSlots = !plan.Blocked.Any(request => BlockedRules.RulesOutPlan(request.Reason) || request.Rule.Count > 0);
        return Sentences(
            BlockedExplanation.Of(plan, "cannot be placed", "cannot be placed"),
            tooFewSlots ? Invariant($"The traffic needs at least {Slots(plan.LowerBound + 1L)}, but the network has {plan.TrafficSet.Network.Slots}.") : "",
            plan.Blocked.Count > 0 ? "" : Bound(plan),
            tooFewSlots && plan is { Objective: PlanObjective.Spectrum, RegenerateAt.Count: > 0 }
                ? "That is with the fewest regenerators; -Objective Cost may use more."
                : "",
            "AllowBlocking plans as much as fits.");
    }

    private static string NoPlan(Plan plan)
    {
        string noPlan = $"no plan that fits in {Slots(plan.TrafficSet.Network.Slots)}";
        return plan.Stages.Any(stage => stage.Outcome == StageOutcome.TimedOut) ? $"Time ran out with {noPlan}; one may still exist."
            : plan.Algorithm == AlgorithmNames.Of(Algorithm.FirstFitGreedy) ? $"{plan.Algorithm} found {noPlan}, but it is a heuristic; Auto may find one."
            : plan.Algorithm == AlgorithmNames.Of(Algorithm.KPath) ? $"{plan.Algorithm} found {noPlan} on its candidate paths; a higher K or Auto may find one."
            : $"The run ended with {noPlan}; one may still exist.";
    }

    private static string Carried(Plan plan)
    {
        string limit = plan.CarriedGbpsBound <= plan.CarriedGbps ? "no plan carries more"
            : plan.CarriedGbpsBound < plan.TrafficSet.TotalGbps ? Invariant($"no plan carries more than {plan.CarriedGbpsBound:0.######} Gb/s")
            : "a plan that carries all may still exist";
        string full = PricedLinks.ForCarried(plan) is { Count: > 0 } links ? $", for want of room on {Links(plan, links)}" : "";
        return Invariant($"This plan carries {plan.CarriedGbps:0.######} of {plan.TrafficSet.TotalGbps:0.######} Gb/s, and {limit}{full}.");
    }

    private static string Gap(Plan plan) => plan.MaxSlotIndex > plan.LowerBound
        ? Invariant($"{Subject(plan)} takes {Slots(plan.MaxSlotIndex.Value + 1L)}; ")
            + Invariant($"one with as few as {Math.Max(plan.LowerBound, 0) + 1} may exist.")
        : "";

    /// <summary>Why the traffic does not fit in LowerBound slots.</summary>
    private static string Bound(Plan plan)
    {
        if (plan.LowerBound <= 0)
        {
            return "";
        }

        if (KeptPart.Of(plan).MaxSlotIndex is int highest && highest >= plan.LowerBound)
        {
            return Invariant($"What is kept reaches slot {highest} on its own; Optimize-RmssaPlan may move it lower.");
        }

        string slots = Slots(plan.LowerBound);
        if (plan.Proof.Kind != ProofKind.Prices)
        {
            return $"The solver has shown that no {Rival(plan)} fits in {slots}, whatever its paths.";
        }

        string around = plan.Existing.Count > 0 ? ", around the existing spectrum" : "";
        return PricedLinks.ForSlots(plan) switch
        {
            [] => TooWide(plan),
            [int link] => $"Link {LinkName(plan, link)} cannot carry its traffic in {slots}{around}.",
            var links => $"Links {List(links, link => LinkName(plan, link))} cannot carry their traffic in {slots}{around}.",
        };
    }

    /// <summary>Names a request that is not blocked, and that has no option within LowerBound slots.</summary>
    private static string TooWide(Plan plan)
    {
        var audit = new Audit(plan.TrafficSet, [], plan.RegenerateAt, plan.Objective, CancellationToken.None);
        var need = new Need(audit, new(audit, audit.Reaches), Tolls.OfLinks(audit.Graph, []), plan.LowerBound);
        int[] requests = [.. Enumerable.Range(0, audit.Requests.Length).Except(plan.Blocked.Select(request => audit.IndexOf(request.RequestId)))];
        do
        {
            if (requests.FirstOrDefault(request => need.Floors[request] == Estimate.Infinite, -1) is int index and >= 0)
            {
                string from = audit.Requests[index].FirstSlot is int first ? Invariant($", as its FirstSlot is {first}") : "";
                return $"Request {RequestName(plan, index)} alone takes more than {Slots(plan.LowerBound)}, whatever its path{from}.";
            }
        }
        while (need.Refine());
        return "";
    }

    private static string Regenerators(Plan plan) =>
        plan.RegenerateAt.Count == 0 ? ""
        : plan.Kept.Count > 0 ? "A request that is not kept has the fewest regenerators that it can, and the bound is on such plans."
        : plan.Regenerators == 0 ? "No request that is carried needs a regenerator, so the bound is on plans that add none."
        : Invariant($"Each request has the fewest regenerators that it can, {plan.Regenerators} in all, and the bound is on such plans.");

    private static string CostGap(Plan plan)
    {
        string costs = Invariant($"{Subject(plan)} costs {plan.Cost:0.######}");
        return plan.CostBound is not double bound ? $"{costs}; a cheaper one may exist."
            : plan.Cost > bound ? Invariant($"{costs}; one that costs as little as {bound:0.######} may exist.")
            : $"{costs}, and no {Rival(plan)} costs less.";
    }

    /// <summary>Why no plan costs less than CostBound.</summary>
    private static string CostBound(Plan plan)
    {
        if (plan.CostBound is not (double bound and > 0))
        {
            return "";
        }

        if ((double)KeptPart.Of(plan).Cost >= bound)
        {
            return Invariant($"What is kept costs {bound:0.######} on its own.");
        }

        string band = Slots(plan.TrafficSet.Network.Slots);
        return plan.Proof.Cost?.Kind != ProofKind.Prices ? Invariant($"The solver has shown that none that costs less than {bound:0.######} fits in {band}.")
            : PricedLinks.ForCost(plan) is { Count: > 0 } links
                ? Invariant($"One that costs less than {bound:0.######} would not fit in {band} on {Links(plan, links)}.")
            : Invariant($"Even the cheapest transceivers for each request come to {bound:0.######}.");
    }

    private static string Subject(Plan plan) => plan.Status == PlanStatus.Partial ? "It" : "This plan";

    private static string Rival(Plan plan) => plan.Status == PlanStatus.Partial ? "plan that carries as much" : "plan";

    private static string Links(Plan plan, List<int> links) => $"link{(links.Count == 1 ? "" : "s")} {List(links, link => LinkName(plan, link))}";
}
