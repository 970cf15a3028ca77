namespace RmssaTools;

/// <summary>How far every rate of a traffic set can grow, if all is planned afresh.</summary>
public sealed record Headroom
{
    internal Headroom(string name) => Name = name;

    /// <summary>The traffic set's name.</summary>
    public string Name { get; }

    /// <summary>The highest factor on every rate at which a plan was found, or 0 if none was. Below 1, today's traffic was not fitted.</summary>
    public double Growth { get; internal init; }

    /// <summary>The lowest factor that is proven not to fit. Null if none is.</summary>
    public double? GrowthBound { get; internal init; }

    /// <summary>The traffic's total at <see cref="Growth"/>.</summary>
    public double CarriedGbps => Plan?.CarriedGbps ?? 0;

    /// <summary>The fibre pairs that fill first, named as failures are.</summary>
    public ValueList<string> Bottlenecks { get; internal init; } = ValueList<string>.None;

    /// <summary>The ids of their links that fill.</summary>
    public ValueList<int> Links { get; internal init; } = ValueList<int>.None;

    public double Seconds { get; internal init; }

    /// <summary>The plan at <see cref="Growth"/>.</summary>
    public Plan? Plan { get; internal init; }

    public override string ToString() => Name;
}
