namespace RmssaTools.Verification;

/// <summary>Checks price proofs: if a cargo needs more than some slots supply, no plan carries it in those.</summary>
/// <remarks>Each check says whether its bound is verified. A proof that fails is a violation, unless the search for the needs was cut short.</remarks>
internal sealed class ProofRules(Audit audit, Routability routability)
{
    /// <summary>No plan with the cargo fits in <paramref name="lowerBound"/> slots.</summary>
    /// <param name="proof">As claimed.</param>
    /// <param name="lowerBound">As claimed.</param>
    /// <param name="cargo">What the plan carries, or all requests if it has no lightpaths to show.</param>
    /// <param name="unroutable">For a plan with no lightpaths to show, what was found of the requests that it says cannot be routed.</param>
    public bool CheckSlots(Proof proof, int lowerBound, Cargo cargo, ICollection<Routing> unroutable)
    {
        Tolls? tolls = Read(proof, "the proof", weighsCost: false);

        // No lightpath ends below slot 0; and with an unroutable request no plan exists, so any bound holds.
        bool trivial = lowerBound <= 0 || (unroutable.Count > 0 && unroutable.Any(routing => routing is not (Routing.Routable or Routing.Undecided)));
        if (tolls is null || trivial)
        {
            return trivial && (tolls is not null || proof.Kind == ProofKind.Solver);
        }

        return Holds(tolls, lowerBound, cargo, 0, unroutable.Contains(Routing.Undecided) ? null : Invariant($"LowerBound {lowerBound}"));
    }

    /// <summary>No plan carries more than <paramref name="gbps"/>.</summary>
    public bool CheckCarried(Proof? proof, double gbps, double totalGbps)
    {
        Tolls? tolls = proof is null ? null : Read(proof, "the proof of CarriedGbpsBound", weighsCost: false);
        if (gbps >= totalGbps || !(gbps >= 0))
        {
            return gbps >= totalGbps;
        }

        // Without prices, a bound may still leave out just the requests that have no option with room on each of its links.
        string? claim = tolls is null ? null : Invariant($"CarriedGbpsBound {gbps}");
        tolls ??= Tolls.OfLinks(audit.Graph, Supply.Unearnable(audit));
        return Holds(tolls, audit.Network.Slots, Cargo.MoreThan(audit.Requests, gbps), 0, claim);
    }

    /// <summary>No plan with the cargo costs less than <paramref name="bound"/>.</summary>
    public bool CheckCost(Proof? proof, double bound, Cargo cargo)
    {
        Tolls? tolls = proof is null ? null : Read(proof, "the proof of CostBound", weighsCost: true);
        if (bound <= 0 || tolls is null || !double.IsFinite(bound))
        {
            return bound <= 0;
        }

        Int128 steps = new CostSteps(audit.Network).Below(bound);
        Int128 budget = Int128.Min(steps, Estimate.Infinite / 2 / Math.Max(tolls.CostWeight, 1)) * tolls.CostWeight;
        return steps < 0 || Holds(tolls, audit.Network.Slots, cargo, budget, Invariant($"CostBound {bound}"));
    }

    /// <summary>Null if the proof has no prices that can be checked.</summary>
    private Tolls? Read(Proof proof, string name, bool weighsCost)
    {
        if (!Enum.IsDefined(proof.Kind))
        {
            audit.Violations.Add($"The Kind {proof.Kind} of {name} is not known.");
        }

        if (proof.CostWeight < 0 || (proof.CostWeight > 0 && !weighsCost))
        {
            audit.Violations.Add($"The CostWeight of {name} is {proof.CostWeight}, but must be {(weighsCost ? "at least 0" : "0")}.");
            return null;
        }

        return proof.Kind == ProofKind.Prices ? Tolls.Of(audit, proof, name) : null;
    }

    /// <summary><paramref name="budget"/> is what a plan may pay beyond the supply. With no <paramref name="claim"/>, a failure is no violation.</summary>
    private bool Holds(Tolls tolls, int slots, Cargo cargo, Int128 budget, string? claim)
    {
        Int128 supply = Supply.Within(slots, tolls.Links, tolls.Cuts, audit) + budget;
        var need = new Need(audit, routability, tolls, slots);
        Int128 least = cargo.Least(need.Floors);
        while (least <= supply && need.Refine())
        {
            least = cargo.Least(need.Floors);
        }

        if (least <= supply && need.IsExact && claim is not null)
        {
            audit.Violations.Add($"The proof does not show {claim}: at its prices the requests need {least}, which is not above the supply of {supply}.");
        }

        return least > supply;
    }
}
