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

    public override string ToString() => $"{Source} to {Target}";
}
