using System.Collections;
using RmssaTools.Formats.Existing;
using RmssaTools.Formats.Files;

namespace RmssaTools.Cmdlets;

/// <summary>Sorts the value of -Existing into rows, plans and files.</summary>
internal static class ExistingArgument
{
    private const string Parameter = "Existing";

    public static ExistingSources ReadExisting(this PSCmdlet cmdlet, object?[]? items, Action<string> warn)
    {
        // A mistyped variable is null, and Import-Csv gives nothing for an empty file. Either would pass for a dark network.
        if (cmdlet.MyInvocation.BoundParameters.ContainsKey(Parameter) && (IsEmpty(items) || items!.Any(IsEmpty)))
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
                files.AddRange(item.BaseObject is FileSystemInfo file ? cmdlet.FindFiles(file.FullName, literal: true) : cmdlet.FindFiles($"{item}", literal: false));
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
