namespace RmssaTools;

/// <summary>A request's optional limits, as one value. <see cref="Request"/> says what each means.</summary>
internal sealed record RequestRules
{
    public static RequestRules None { get; } = new();

    public double? MaxLengthKm { get; init; }

    public double? MaxLatencyMs { get; init; }

    public int? MaxHops { get; init; }

    public ValueList<string> Avoid { get; init; } = ValueList<string>.None;

    public ValueList<string> Via { get; init; } = ValueList<string>.None;

    public ValueList<string> Route { get; init; } = ValueList<string>.None;

    public int? FirstSlot { get; init; }

    public ValueList<string> Modulations { get; init; } = ValueList<string>.None;

    public double? SpacingGHz { get; init; }

    public string? DiversityGroup { get; init; }

    public Diversity? Diversity { get; init; }
}
