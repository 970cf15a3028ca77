using System.Collections;
using RmssaTools.Formats.Existing;
using RmssaTools.Formats.Files;

namespace RmssaTools.Cmdlets;

/// <summary>Sorts the value of -Existing into rows, plans and files.</summary>
internal static class ExistingArgument
{
    private const string Parameter = "Existing";

    /// <summary>Null if the parameter was not given.</summary>
    public static ExistingSources? ReadExisting(this PSCmdlet cmdlet, object?[]? items, Action<string> warn)
    {
        if (!cmdlet.MyInvocation.BoundParameters.ContainsKey(Parameter))
        {
            return null;
        }

        // A mistyped variable is null, and Import-Csv gives nothing for an empty file. Either would pass for a dark network.
        if (IsEmpty(items) || items!.Any(IsEmpty))
        {
            warn(IsEmpty(items)
                ? "-Existing is empty or null, so all spectrum counts as free. Check the variable or the file."
                : "A part of -Existing is empty or null, and holds no spectrum. Check the variables and the files.");
        }

        var sources = new ExistingSources(warn);
        List<PSObject> rows = [];
        List<string> files = [];
        foreach (PSObject item in RowCollector.Flatten(items).Where(item => !IsEmpty(item)))
        {
            if (SnapshotConverter.As<Plan>(item) is Plan plan)
            {
                sources.Add(plan);
            }
            else if (item.BaseObject is string or FileSystemInfo or PathInfo)
            {
                string? exact = (item.BaseObject as FileSystemInfo)?.FullName;
                files.AddRange(cmdlet.FindFiles(exact ?? $"{item}", literal: exact is not null));
            }
            else
            {
                rows.Add(item);
            }
        }

        if (rows.Count > 0)
        {
            sources.Add(RowCollector.TableOf(Parameter, rows, ErrorIds.InvalidExisting, warn));
        }

        foreach (string file in files.Distinct())
        {
            sources.Add(InputFile.Open(file, warn));
        }

        return sources;
    }

    private static bool IsEmpty(object? item) => (item is PSObject wrapped ? wrapped.BaseObject : item) switch
    {
        null => true,
        string text => string.IsNullOrWhiteSpace(text),
        IEnumerable items and not IDictionary => items.Cast<object?>().All(IsEmpty),
        _ => ReferenceEquals(item, System.Management.Automation.Internal.AutomationNull.Value),
    };
}
