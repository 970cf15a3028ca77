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
    /// <param name="path">Of the file to write.</param>
    /// <param name="named">As -Format spells it.</param>
    /// <param name="endings">All that the caller can write, for the error.</param>
    public static OutputFormat Of(string path, string? named = null, string endings = ".yaml, .json or .csv") =>
        (named ?? Path.GetExtension(path).TrimStart('.')).ToLowerInvariant() switch
        {
            "yaml" or "yml" => OutputFormat.Yaml,
            "json" => OutputFormat.Json,
            "csv" => OutputFormat.Csv,
            _ => throw new RmssaException(ErrorIds.InvalidOption, $"'{Path.GetFileName(path)}' does not end in {endings}. Rename it, or give -Format."),
        };
}
