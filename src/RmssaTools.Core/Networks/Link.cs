namespace RmssaTools;

/// <summary>One direction of a fibre.</summary>
public sealed record Link
{
    internal Link(int id, string source, string target, double lengthKm, int? reverseId) =>
        (Id, Source, Target, LengthKm, ReverseId) = (id, source, target, lengthKm, reverseId);

    /// <summary>The link's position in <see cref="Network.Links"/>.</summary>
    public int Id { get; }

    public string Source { get; }

    public string Target { get; }

    public double LengthKm { get; }

    /// <summary>The other direction of the same fibre pair; null for a one-way link.</summary>
    public int? ReverseId { get; }

    /// <summary>The planner's own id.</summary>
    public string? Name { get; internal init; }

    /// <summary>Null if the link has all of the network's.</summary>
    public int? Cores { get; internal init; }

    /// <summary>Null if the link has all of the network's.</summary>
    public int? Slots { get; internal init; }

    /// <summary>Measured, or computed elsewhere, in 0.1 nm.</summary>
    public double? GsnrDb { get; internal init; }

    /// <summary>The ducts and other shared risks that it lies in.</summary>
    public ValueList<string> RiskGroups { get; internal init; } = ValueList<string>.None;

    /// <summary>The same for both directions of a fibre pair: the id of the first.</summary>
    internal int PairId => Math.Min(Id, ReverseId ?? Id);

    public override string ToString() => $"{Source} to {Target}";
}
