namespace RmssaTools.Formats.Importing;

/// <summary>What the user adds to a network file, or overrides in it.</summary>
internal sealed record NetworkImport
{
    public NetworkOptions Options { get; init; } = new();

    public string? Name { get; init; }

    /// <summary>As -Format spells it; null tells it from the content.</summary>
    public string? Format { get; init; }

    public string? Sheet { get; init; }

    /// <summary>Whether each listed link is one direction; null leaves it to the file.</summary>
    public bool? Directed { get; init; }

    /// <summary>For links that have neither a length nor coordinates at both ends.</summary>
    public double? DefaultLengthKm { get; init; }

    /// <summary>Fibre length over great-circle distance.</summary>
    public double RouteFactor { get; init; } = 1;

    public void Validate()
    {
        Limits.RequirePositive(DefaultLengthKm, nameof(DefaultLengthKm));
        Limits.RequirePositive(RouteFactor, nameof(RouteFactor));
    }
}
