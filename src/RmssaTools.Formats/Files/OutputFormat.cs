namespace RmssaTools.Formats.Files;

internal enum OutputFormat
{
    Yaml,
    Json,
    Csv,
}

internal static class OutputFormats
{
    /// <summary>The format that is named, or else the one that the path's extension means.</summary>
    public static OutputFormat Of(string path, string? named = null) => (named ?? Path.GetExtension(path).TrimStart('.')).ToLowerInvariant() switch
    {
        "yaml" or "yml" => OutputFormat.Yaml,
        "json" => OutputFormat.Json,
        "csv" => OutputFormat.Csv,
        _ => throw new RmssaException(ErrorIds.InvalidOption, $"'{Path.GetFileName(path)}' does not end in .yaml, .json or .csv. Rename it, or give -Format."),
    };
}
