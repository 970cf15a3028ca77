namespace RmssaTools.Verification;

/// <summary>Each blocked request is listed once, has no lightpath, and is blocked for a reason that is true.</summary>
internal static class BlockedRules
{
    /// <summary>The stated reasons, by request.</summary>
    public static Dictionary<int, BlockingReason> Listed(Audit audit, IReadOnlyList<BlockedRequest> blocked, Placement placement)
    {
        var reasons = new Dictionary<int, BlockingReason>(blocked.Count);
        foreach (BlockedRequest row in blocked)
        {
            int request = audit.IndexOf(row.RequestId);
            string? fault =
                request < 0 ? "the traffic set has no such request"
                : !reasons.TryAdd(request, row.Reason) ? "it is listed twice"
                : placement.IsPlaced(request) ? "it also has a lightpath"
                : !Enum.IsDefined(row.Reason) ? $"its reason {row.Reason} is not known"
                : null;
            if (fault is not null)
            {
                audit.Violations.Add($"Request '{row.RequestId}' is blocked, but {fault}.");
            }
        }

        return reasons;
    }

    /// <summary>Whether the reason, if true, shows that no plan carries all requests.</summary>
    public static bool RulesOutPlan(BlockingReason reason) =>
        reason is BlockingReason.NoPath or BlockingReason.BeyondReach or BlockingReason.NoDisjointPath
            or BlockingReason.RuleNotMet or BlockingReason.NoDiverseRoute;

    /// <summary>Reports false reasons, and returns what it found for each request whose reason says that it cannot be routed.</summary>
    public static Dictionary<int, Routing> CheckReasons(Audit audit, Routability routability, Dictionary<int, BlockingReason> reasons, Placement placement)
    {
        Dictionary<int, Routing> routings = [];
        Dictionary<string, Routing> groups = [];
        foreach (int index in audit.ByDestination(reasons.Keys.Where(index => RulesOutPlan(reasons[index]))))
        {
            Request request = audit.Requests[index];
            BlockingReason reason = reasons[index];
            Demand demand = audit.DemandOf(index);
            Routing routing = routings[index] = reason switch
            {
                BlockingReason.NoDiverseRoute => request.DiversityGroup is string group ? InGroup(index, group) : Routing.Routable,
                BlockingReason.RuleNotMet => routability.Of(demand),
                _ => routability.Of(demand with { Rules = RequestRules.None }),
            };
            string ends = $"from '{request.Source}' to '{request.Destination}'";
            string? fault = (reason, routing) switch
            {
                (BlockingReason.NoPath, not Routing.NoPath) => $"a path leads {ends}",
                (BlockingReason.BeyondReach, Routing.NoPath) => $"no path at all leads {ends}",
                (BlockingReason.BeyondReach, Routing.Routable or Routing.NoDisjointPath) => $"a path within reach leads {ends}",
                (BlockingReason.NoDisjointPath, _) when request.Protection == Protection.None => "it asks for no protection",
                (BlockingReason.NoDisjointPath, Routing.Routable) => $"two disjoint paths within reach lead {ends}",
                (BlockingReason.RuleNotMet, _) when request.Rules == RequestRules.None => "it has no rules",
                (BlockingReason.RuleNotMet, Routing.Routable) => $"it can be routed {ends} within its rules",
                (BlockingReason.NoDiverseRoute, _) when request.DiversityGroup is null => "it is in no DiversityGroup",
                (BlockingReason.NoDiverseRoute, Routing.Routable) => $"all of DiversityGroup '{request.DiversityGroup}' can have disjoint routes",
                _ => null,
            };
            if (fault is not null)
            {
                audit.Violations.Add($"Request '{request.Id}' is blocked as {reason}, but {fault}.");
            }
        }

        return routings;

        // The reason holds if the routes that the plan gives the others leave none, or if no choice of theirs would.
        Routing InGroup(int index, string group)
        {
            Routing beside = routability.Together([index], placement.Diversity.RoutesOf(group));
            if (beside != Routing.NoDisjointPath && !groups.ContainsKey(group))
            {
                int[] members = [.. Enumerable.Range(0, audit.Requests.Length).Where(other => audit.Requests[other].DiversityGroup == group)];
                groups[group] = routability.Together(members, []);
            }

            return beside == Routing.NoDisjointPath || groups[group] == Routing.Routable ? beside : groups[group];
        }
    }
}
