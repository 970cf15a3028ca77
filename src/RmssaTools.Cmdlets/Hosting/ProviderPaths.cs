namespace RmssaTools.Cmdlets;

/// <summary>Resolves paths as PowerShell does: from its own location, which is not the process's, and through its drives.</summary>
internal static class ProviderPaths
{
    /// <summary>The full path of a file or folder that need not exist. No character is a wildcard.</summary>
    public static string FullPath(this PSCmdlet cmdlet, string path) => OnFileSystem(path, () =>
        (cmdlet.SessionState.Path.GetUnresolvedProviderPathFromPSPath(path, out ProviderInfo provider, out _), provider));

    /// <summary>The existing files that a path names: at least one.</summary>
    public static IReadOnlyList<string> FindFiles(this PSCmdlet cmdlet, string path, bool literal)
    {
        string exact = cmdlet.FullPath(path);
        if (File.Exists(exact))
        {
            return [exact];
        }

        if (Directory.Exists(exact))
        {
            throw new RmssaException(ErrorIds.InvalidPath, $"'{exact}' is a folder, not a file.");
        }

        string[] files = literal || !WildcardPattern.ContainsWildcardCharacters(path) ? [] : OnFileSystem(path, () =>
            (cmdlet.GetResolvedProviderPathFromPSPath(path, out ProviderInfo provider).Where(File.Exists).ToArray(), provider));
        return files.Length > 0 ? files : throw new RmssaException(ErrorIds.PathNotFound, $"Cannot find the file '{exact}'.");
    }

    /// <summary>A full path must name a file in a folder that exists.</summary>
    public static void RequireWritable(string file)
    {
        if (Directory.Exists(file))
        {
            throw new RmssaException(ErrorIds.InvalidPath, $"'{file}' is a folder. Name a file.");
        }

        if (Path.GetDirectoryName(file) is var folder && !Directory.Exists(folder))
        {
            throw new RmssaException(ErrorIds.PathNotFound, $"Cannot write '{file}', because the folder '{folder}' does not exist.");
        }
    }

    private static T OnFileSystem<T>(string path, Func<(T Result, ProviderInfo Provider)> resolve)
    {
        try
        {
            (T result, ProviderInfo provider) = resolve();
            return provider.Name == "FileSystem" ? result : throw new RmssaException(ErrorIds.InvalidPath, $"'{path}' is not a file system path.");
        }
        catch (Exception exception) when (exception is SessionStateException or WildcardPatternException or ArgumentException)
        {
            throw new RmssaException(ErrorIds.PathNotFound, $"Cannot resolve '{path}': {exception.Message}", exception);
        }
    }
}
