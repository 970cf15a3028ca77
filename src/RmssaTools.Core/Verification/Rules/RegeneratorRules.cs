namespace RmssaTools.Verification;

/// <summary>Unless the objective is cost, a request has the fewest regenerators that reach and its own rules allow.</summary>
internal static class RegeneratorRules
{
    /// <summary>False if a search was cut short. A request that is kept in place keeps its regenerators too.</summary>
    public static bool Check(Audit audit, Routability routability, Placement placement, IEnumerable<string> kept)
    {
        bool decided = true;
        foreach (int index in audit.FewestRegenerators ? audit.ByDestination(placement.Regenerators.Keys.Except(kept.Select(audit.IndexOf))) : [])
        {
            Demand demand = audit.DemandOf(index);
            int used = placement.Regenerators[index];
            Estimate segments = routability.FewestSegments(demand);
            if (segments.Floor < used + demand.Routes && segments.Exact)
            {
                string id = audit.Requests[index].Id;
                Int128 fewest = segments.Floor - demand.Routes;
                audit.Violations.Add($"Request '{id}' has more regenerators than the Objective Spectrum allows: {used}, where {fewest} would do.");
            }

            decided &= segments.Exact || segments.Floor >= used + demand.Routes;
        }

        return decided;
    }
}
