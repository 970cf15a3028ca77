namespace RmssaTools;

/// <summary>What <see cref="PlanChecker"/> found.</summary>
public sealed record PlanCheck
{
    internal PlanCheck(string name, bool boundVerified, IEnumerable<string> violations) =>
        (Name, BoundVerified, Violations) = (name, boundVerified, new(violations));

    public string Name { get; }

    /// <summary>No rule is broken, and no claim is false.</summary>
    public bool Valid => Violations.Count == 0;

    /// <summary>Every bound that the plan states follows from its prices. False where one rests on a solver's search.</summary>
    public bool BoundVerified { get; }

    /// <summary>One sentence for each fault. A long list ends with a count of the rest.</summary>
    public ValueList<string> Violations { get; }

    public override string ToString() => Name;
}
