using RmssaTools.Verification;
using static RmssaTools.Explaining.Phrases;

namespace RmssaTools.Explaining;

/// <summary>Words why requests are blocked, and what may help.</summary>
internal static class BlockedExplanation
{
    /// <summary>Shortfalls are given in hundredths of a dB.</summary>
    private const double LeastShortfallDb = 0.01;

    /// <summary>One sentence for each cause, with the requests in the order of their rows.</summary>
    public static string Of(Plan plan, string singular, string plural)
    {
        ILookup<string, BlockedRequest> rows = plan.Blocked.ToLookup(row => row.RequestId);
        return Sentences(plan.TrafficSet.Requests
            .SelectMany((request, index) => rows[request.Id].Select(row => (Row: row, Index: index)))
            .GroupBy(blocked => (blocked.Row.Reason, blocked.Row.Rule), blocked => blocked.Index)
            .OrderBy(cause => cause.Key.Reason)
            .SelectMany(cause =>
            {
                (BlockingReason reason, ValueList<string> rule) = cause.Key;
                int[] requests = [.. cause];
                string names = List(requests, index => RequestName(plan, index));
                string subject = requests.Length == 1 ? $"Request {names} {singular}" : $"Requests {names} {plural}";
                string because = Cause(plan, reason, rule, Array.ConvertAll(requests, index => plan.TrafficSet.Requests[index]));
                return new[] { $"{subject}: {because}.", Shortfalls(plan, reason, requests), reason == BlockingReason.BeyondReach ? Regenerators(plan) : "" };
            }));
    }

    private static string Cause(Plan plan, BlockingReason reason, ValueList<string> rule, Request[] requests) => reason switch
    {
        BlockingReason.NoPath when requests.Any(request => request.Bidirectional) =>
            "no path leads from the source to the destination (a bidirectional request needs fibre pairs all the way)",
        BlockingReason.NoPath => "no path leads from the source to the destination",
        BlockingReason.BeyondReach => BeyondReach(plan),
        BlockingReason.NoDisjointPath when requests.All(request => request.Protection == Protection.RiskGroup) =>
            "protection needs two paths within reach that share no fibre pair and no risk group, and there are none",
        BlockingReason.NoDisjointPath => "protection needs two disjoint paths within reach, and there are none",
        BlockingReason.RuleNotMet when requests.All(request => request.Protection != Protection.None) =>
            $"no two disjoint routes within reach keep {Rules(rule, requests)}",
        BlockingReason.RuleNotMet => $"no route within reach keeps {Rules(rule, requests)}",
        BlockingReason.NoDiverseRoute =>
            "no route is disjoint from those of the others in DiversityGroup "
                + List([.. requests.Select(request => request.DiversityGroup).Distinct()], name => $"'{name}'"),
        BlockingReason.NotOnCandidatePaths => "there is room only on paths that are not among the candidates, which a higher K or Auto may find",
        BlockingReason.Undecided => "the search ended with no route, and no proof that there is none; a higher TimeLimitSeconds may tell",
        _ when rule.Count > 0 => $"no route has free spectrum that keeps {Rules(rule, requests)}",
        _ => "there is not enough free spectrum",
    };

    private static string BeyondReach(Plan plan)
    {
        Network network = plan.TrafficSet.Network;
        string subject = plan.RegenerateAt.Count > 0 ? "every route has a segment that is" : "every path is";
        return network.Signal is not null && network.Modulations.Any(mode => mode.RequiredGsnrDb is not null)
            ? $"{subject} beyond the reach or the signal quality of every mode"
            : Invariant($"{subject} beyond the longest reach, {network.Modulations.Max(mode => mode.ReachKm)} km");
    }

    private static string Regenerators(Plan plan) =>
        plan.RegenerateAt.Count == 0 ? "-RegenerateAt names nodes at which a route may be regenerated."
        : plan.RegenerateAt.Count < plan.TrafficSet.Network.Nodes.Count ? "More nodes in -RegenerateAt may help."
        : "-RegenerateAt names every node already, so a single link is to blame.";

    /// <summary>With their values, where all the requests have the same.</summary>
    private static string Rules(ValueList<string> rule, Request[] requests)
    {
        return rule.Count == 0 ? "the rules" : $"the rule{(rule.Count == 1 ? "" : "s")} {List(rule, Stated)}";

        string Stated(string name) =>
            requests.Select(request => Value(request, name)).Distinct().ToArray() is [{ Length: > 0 } value] ? $"{name} = {value}" : name;
    }

    private static string Value(Request request, string rule) => Invariant($"{rule switch
    {
        nameof(request.MaxLengthKm) => request.MaxLengthKm,
        nameof(request.MaxLatencyMs) => request.MaxLatencyMs,
        nameof(request.MaxHops) => request.MaxHops,
        nameof(request.Avoid) => request.Avoid,
        nameof(request.Via) => request.Via,
        nameof(request.Route) => request.Route,
        nameof(request.FirstSlot) => request.FirstSlot,
        nameof(request.Modulations) => request.Modulations,
        nameof(request.SpacingGHz) => request.SpacingGHz,
        _ => (object?)null,
    }}");

    /// <summary>For the requests that the sentence before has named, if more GSNR is what they lack.</summary>
    private static string Shortfalls(Plan plan, BlockingReason reason, int[] requests)
    {
        if (plan.TrafficSet.Network.Signal is null || reason is not (BlockingReason.BeyondReach or BlockingReason.RuleNotMet))
        {
            return "";
        }

        var audit = new Audit(plan.TrafficSet, [], plan.RegenerateAt, plan.Objective, CancellationToken.None);
        (List<string> clauses, List<string> beyond) = ([], []);
        foreach (int index in requests.Length > NamedItems + 1 ? requests[..NamedItems] : requests)
        {
            string id = audit.Requests[index].Id;
            Demand demand = audit.DemandOf(index);
            bool penalties = !SignalShortfall.IsBeyondPenalties(audit, demand);
            if (!penalties)
            {
                beyond.Add($"'{id}'");
            }

            if (SignalShortfall.Of(audit, demand, penalties) is double db)
            {
                string shown = Invariant($"{Math.Max(db, LeastShortfallDb):0.00} dB");
                string before = penalties ? "" : " before penalties";
                clauses.Add(clauses.Count == 0 ? $"The best route of '{id}' falls {shown} short{before}" : $"that of '{id}' {shown}{before}");
            }
        }

        return Sentences(
        [
            clauses.Count == 0 ? "" : $"{List(clauses, clause => clause)}.",
            beyond.Count == 0 ? "" : $"Every route of {List(beyond, id => id)} has more dispersion, PMD or PDL than its modes tolerate.",
        ]);
    }
}
