namespace RmssaTools.Verification;

/// <summary>Checks a price proof: if the requests need more than the lanes supply in LowerBound slots, no plan fits in those.</summary>
internal static class ProofRules
{
    /// <summary>Whether the bound is verified. A price proof that fails is a violation.</summary>
    /// <param name="audit">Takes the violations.</param>
    /// <param name="proof">As claimed.</param>
    /// <param name="lowerBound">As claimed.</param>
    /// <param name="blocked">For each request that the plan lists or leaves as blocked, whether it could be routed.</param>
    /// <param name="claimsPlan">The bound is on plans without the blocked requests. Otherwise it is on plans for all requests.</param>
    public static bool Check(Audit audit, Proof proof, int lowerBound, Dictionary<int, Routing> blocked, bool claimsPlan)
    {
        if (!Enum.IsDefined(proof.Kind))
        {
            audit.Violations.Add($"The proof's Kind {proof.Kind} is not known.");
        }

        if (proof.Kind != ProofKind.Prices || !RowsInRange(audit, proof.Prices))
        {
            return false;
        }

        if (lowerBound <= 0 || (!claimsPlan && blocked.Values.Any(routing => routing is not (Routing.Routable or Routing.Undecided))))
        {
            // No lightpath ends below slot 0; and with an unroutable request no plan exists, so any bound holds.
            return true;
        }

        if (claimsPlan && blocked.ContainsValue(Routing.Routable))
        {
            string id = audit.Requests[blocked.First(request => request.Value == Routing.Routable).Key].Id;
            audit.Violations.Add($"The price proof does not cover plans that carry request '{id}', which is blocked but could be routed.");
            return false;
        }

        int[] requests = [.. Enumerable.Range(0, audit.Requests.Length).Where(request => !claimsPlan || !blocked.ContainsKey(request))];
        var prices = new PriceTable(audit.Graph, proof.Prices);
        Int128 supply = Supply.Within(lowerBound, prices, audit);
        Int128 need = new Need(audit, prices, lowerBound).Of(requests, supply);

        // A request that may be unroutable leaves a partial plan's proof resting on the solver's word, and excuses an infeasible plan's.
        bool undecided = blocked.ContainsValue(Routing.Undecided);
        if (need <= supply && (claimsPlan || !undecided))
        {
            audit.Violations.Add(
                $"The proof does not show LowerBound {lowerBound}: at its prices the requests need {need}, which is not above the supply of {supply}.");
        }

        return need > supply && !(claimsPlan && undecided);
    }

    private static bool RowsInRange(Audit audit, ValueList<LinkPrice> rows)
    {
        int before = audit.Violations.Count;
        for (int index = 0; index < rows.Count; index++)
        {
            LinkPrice row = rows[index];
            string? fault =
                row.Link < 0 || row.Link >= audit.Graph.LinkCount ? SpectrumRanges.LinkFault(audit.Network, new([row.Link]))
                : row.Width < 1 ? Invariant($"Width is {row.Width}, but must be at least 1")
                : row.Price is < 0 or >= PriceTable.PriceLimit ? Invariant($"Price is {row.Price}, but must be from 0 to {PriceTable.PriceLimit - 1}")
                : null;
            if (fault is not null)
            {
                audit.Violations.Add($"Price row {index + 1} of the proof: {fault}.");
            }
        }

        return audit.Violations.Count == before;
    }
}
