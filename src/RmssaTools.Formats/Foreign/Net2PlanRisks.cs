using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Foreign;

/// <summary>Net2Plan's shared risk groups. Version 1 lists their links by position, 2 and 3 by layer and id, and later ones by id in one attribute.</summary>
internal static class Net2PlanRisks
{
    /// <summary>The names of the groups, by the id of each link of the layer.</summary>
    public static ILookup<string, string> Read(DocumentNode root, DocumentNode? layer)
    {
        DocumentNode[] groups =
            [.. root.All("srg").Concat(root.Children.SelectMany(section => section.All("srgInfo").Prepend(section)).SelectMany(part => part.All("srg")))];
        string[] labels = [.. groups.Select(group => group["name"]?.Value?.Replace(';', ',').Trim() ?? "")];
        bool labelled = labels.Where(label => label.Length > 0).Distinct(StringComparer.OrdinalIgnoreCase).Count() == groups.Length;
        string[] names = labelled ? labels : [.. groups.Select((group, at) => Invariant($"SRG {group["id"]?.Value ?? (object)at}"))];
        Report(group => Ids(group["nodes"]).Length > 0 || (group["node"] ?? group["nodeEntry"]) is not null, "hold nodes, but only their links are read");
        Report(group => group["isDynamic"]?.Value == "true", "are computed by Net2Plan, and are not honoured");
        return groups.SelectMany((group, at) => Links(group).Select(link => (Link: link, Name: names[at]))).ToLookup(use => use.Link, use => use.Name);

        IEnumerable<string> Links(DocumentNode group) => Ids(group["links"])
            .Concat(group.All("linkEntry").Select(entry => entry.Required("id").AsText()))
            .Concat(group.All("link").Where(link => link["layerId"]?.Value == layer?["id"]?.Value).Select(link => link.Required("linkId").AsText()));

        void Report(Func<DocumentNode, bool> applies, string cause)
        {
            if (names.Where((_, at) => applies(groups[at])).ToList() is { Count: > 0 } odd)
            {
                root.File.Warn($"the shared risk groups {CellText.List(odd)} {cause}.");
            }
        }
    }

    private static string[] Ids(DocumentNode? list) => list?.Value?.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries) ?? [];
}
