using RmssaTools.Verification;

namespace RmssaTools.Explaining;

/// <summary>Says why no better plan exists, or what is known. It words the plan's claims; <see cref="PlanChecker"/> tests them.</summary>
internal static class PlanExplanation
{
    /// <summary>A sentence names this many links or requests, and counts the rest.</summary>
    private const int NamedItems = 5;

    public static string Of(Plan plan)
    {
        string[] sentences = plan.Status switch
        {
            _ when plan.TrafficSet.Requests.Count == 0 => ["There are no requests to plan."],
            PlanStatus.Infeasible => Infeasible(plan),
            PlanStatus.Unknown => [NoPlan(plan), Bound(plan)],
            PlanStatus.Partial => [Carried(plan), Blocked(plan, "is blocked", "are blocked"), Gap(plan), Bound(plan)],
            _ when plan.MaxSlotIndex == 0 => ["No plan takes less than one slot."],
            _ => [Gap(plan), Bound(plan)],
        };
        return string.Join(' ', sentences.Where(sentence => sentence.Length > 0));
    }

    private static string[] Infeasible(Plan plan)
    {
        int slots = plan.TrafficSet.Network.Slots;
        bool unroutable = plan.Blocked.Any(request => request.Reason != BlockingReason.NoSpectrum);
        return
        [
            Blocked(plan, "cannot be placed", "cannot be placed"),
            unroutable ? "" : Invariant($"The traffic needs at least {Slots(plan.LowerBound + 1L)}, but the network has {slots}."),
            plan.Blocked.Count > 0 ? "" : Bound(plan),
            "AllowBlocking plans as much as fits.",
        ];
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
        return Invariant($"This plan carries {plan.CarriedGbps:0.######} of {plan.TrafficSet.TotalGbps:0.######} Gb/s, and {limit}.");
    }

    private static string Gap(Plan plan) => plan.MaxSlotIndex > plan.LowerBound
        ? Invariant($"{(plan.Status == PlanStatus.Partial ? "It" : "This plan")} takes {Slots(plan.MaxSlotIndex.Value + 1L)}; ")
            + Invariant($"one with as few as {Math.Max(plan.LowerBound, 0) + 1} may exist.")
        : "";

    /// <summary>Why the traffic does not fit in LowerBound slots.</summary>
    private static string Bound(Plan plan)
    {
        if (plan.LowerBound <= 0)
        {
            return "";
        }

        string slots = Slots(plan.LowerBound);
        if (plan.Proof.Kind != ProofKind.Prices)
        {
            string rival = plan.Status == PlanStatus.Partial ? "plan that carries as much" : "plan";
            return $"The solver has shown that no {rival} fits in {slots}, whatever its paths.";
        }

        string around = plan.Existing.Count > 0 ? ", around the existing spectrum" : "";
        return PricedLinks.Of(plan) switch
        {
            [] => TooWide(plan) is int index ? $"Request {RequestName(plan, index)} alone takes more than {slots}, whatever its path." : "",
            [int link] => $"Link {LinkName(plan, link)} cannot carry its traffic in {slots}{around}.",
            var links => $"Links {List(links, link => LinkName(plan, link))} cannot carry their traffic in {slots}{around}.",
        };
    }

    /// <summary>A request that is not blocked, and that is wider than LowerBound slots on every path.</summary>
    private static int? TooWide(Plan plan)
    {
        var audit = new Audit(plan.TrafficSet, [], CancellationToken.None);
        var need = new Need(audit, new(audit.Graph, []), plan.LowerBound);
        need.Of([.. Enumerable.Range(0, audit.Requests.Length).Except(plan.Blocked.Select(request => audit.IndexOf(request.RequestId)))], supply: 0);
        return need.Misfit;
    }

    /// <summary>One sentence for each cause, with the requests in the order of their rows.</summary>
    private static string Blocked(Plan plan, string singular, string plural)
    {
        ILookup<string, BlockingReason> reasons = plan.Blocked.ToLookup(request => request.RequestId, request => request.Reason);
        return string.Join(' ', plan.TrafficSet.Requests
            .SelectMany((request, index) => reasons[request.Id].Select(reason => (Reason: reason, Index: index)))
            .GroupBy(blocked => blocked.Reason, blocked => blocked.Index)
            .OrderBy(cause => cause.Key)
            .Select(cause => cause.Count() == 1
                ? $"Request {RequestName(plan, cause.First())} {singular}: {Cause(plan, cause.Key, cause)}."
                : $"Requests {List([.. cause], index => RequestName(plan, index))} {plural}: {Cause(plan, cause.Key, cause)}."));
    }

    private static string Cause(Plan plan, BlockingReason reason, IEnumerable<int> requests) => reason switch
    {
        BlockingReason.NoPath when requests.Any(index => plan.TrafficSet.Requests[index].Bidirectional) =>
            "no path leads from the source to the destination (a bidirectional request needs fibre pairs all the way)",
        BlockingReason.NoPath => "no path leads from the source to the destination",
        BlockingReason.BeyondReach =>
            Invariant($"every path is beyond the longest reach, {plan.TrafficSet.Network.Modulations.Max(modulation => modulation.ReachKm)} km"),
        BlockingReason.NoDisjointPath => "protection needs two disjoint paths within reach, and there are none",
        _ => "there is not enough free spectrum",
    };

    private static string RequestName(Plan plan, int index)
    {
        Request request = plan.TrafficSet.Requests[index];
        return Invariant($"'{request.Id}' (row {index + 1}, {request.Source} to {request.Destination})");
    }

    private static string LinkName(Plan plan, int id)
    {
        ValueList<Link> links = plan.TrafficSet.Network.Links;
        bool parallel = links.Any(other => other.Id != id && other.Source == links[id].Source && other.Target == links[id].Target);
        return parallel ? Invariant($"{links[id]} (id {id})") : $"{links[id]}";
    }

    private static string Slots(long count) => Invariant($"{count} slot{(count == 1 ? "" : "s")}");

    /// <summary>Two or more items, such as "a, b and c" or "a, b, c, d, e and 12 more".</summary>
    private static string List(List<int> items, Func<int, string> name)
    {
        int leading = Math.Min(items.Count - 1, NamedItems);
        string last = items.Count - leading == 1 ? name(items[^1]) : Invariant($"{items.Count - leading} more");
        return $"{string.Join(", ", items.Take(leading).Select(name))} and {last}";
    }
}
