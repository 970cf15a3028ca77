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

    /// <summary>
    /// Reports false reasons, and returns what it found for each request that it looked at. NoSpectrum claims nothing about
    /// paths, so such requests are looked at only if <paramref name="all"/> is set.
    /// </summary>
    public static Dictionary<int, Routing> CheckReasons(Audit audit, Dictionary<int, BlockingReason> reasons, bool all)
    {
        Dictionary<int, Routing> routings = Routability.Of(audit, [.. reasons.Keys.Where(request => all || reasons[request] != BlockingReason.NoSpectrum)]);
        foreach ((int index, BlockingReason reason) in reasons)
        {
            Request request = audit.Requests[index];
            string? fault = (reason, routings.GetValueOrDefault(index)) switch
            {
                (BlockingReason.NoPath, not Routing.NoPath) => "a path leads",
                (BlockingReason.BeyondReach, Routing.NoPath) => "no path at all leads",
                (BlockingReason.BeyondReach, not Routing.BeyondReach) => "a path within reach leads",
                (BlockingReason.NoDisjointPath, _) when request.Protection == Protection.None => "it asks for no protection",
                (BlockingReason.NoDisjointPath, Routing.Routable) => "two disjoint paths within reach lead",
                _ => null,
            };
            if (fault is not null)
            {
                audit.Violations.Add($"Request '{request.Id}' is blocked as {reason}, but {fault} from '{request.Source}' to '{request.Destination}'.");
            }
        }

        return routings;
    }
}
