using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Files;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Existing;

/// <summary>What would be lost by writing a plan to a file, which may be the only record of what is lit.</summary>
internal static class PlanReplacement
{
    /// <summary>Why the plan must not replace the file; null if it may.</summary>
    public static string? Objection(string path, OutputFormat format, Plan plan) =>
        new FileInfo(path) is not { Exists: true, Length: > 0 } ? null
        : CarriesNothing(plan) && MayHoldLightpaths(path) ? $"plan '{plan.Name}' is {plan.Status} and has no lightpaths"
        : format == OutputFormat.Csv && plan.Existing.Count > 0 && HoldsExisting(path, plan)
        ? $"plan '{plan.Name}' went around what it holds, and CSV keeps only the new lightpaths. JSON and YAML keep both"
        : null;

    /// <summary>What a table of the plan's lightpaths does not show.</summary>
    public static IEnumerable<string> LeftOutOfCsv(Plan plan)
    {
        if (plan.HasFailed)
        {
            yield return $"plan '{plan.Name}' is {plan.Status}, so there are no lightpaths.";
            yield break;
        }

        if (plan.Blocked.Count > 0)
        {
            string ids = CellText.List(plan.Blocked.Select(request => request.RequestId));
            double gbps = plan.Blocked.Sum(request => request.Gbps);
            yield return Invariant($"the blocked requests of the Partial plan '{plan.Name}' are left out ({plan.Blocked.Count}, {gbps:0.###} Gb/s): {ids}.");
        }

        if (plan.Existing.Any(range => range.Links.Count > 0))
        {
            yield return "CSV holds only the new lightpaths, not the spectrum that they go around. JSON and YAML keep both, for the next -Existing.";
        }
    }

    private static bool CarriesNothing(Plan plan) => plan.Lightpaths.Count == 0 && plan.Status is not (PlanStatus.Optimal or PlanStatus.Feasible);

    // A file that cannot be read may be a newer or a damaged plan, and any table with rows may be a planner's own list.
    private static bool MayHoldLightpaths(string path)
    {
        try
        {
            var file = InputFile.Open(path, _ => { });
            return !PlanFile.IsBlank(file) && (Workbook.IsWorkbook(file.Bytes) || (PlanFile.IsTable(file) ? CsvText.Read(file).Rows.Count > 1 : Lists(file)));
        }
        catch (RmssaException)
        {
            return true;
        }
    }

    private static bool Lists(InputFile file) =>
        DocumentReader.Read(file) is var root
        && (root.Kind == NodeKind.List ? root : root["lightpaths"] ?? root["path-request"] ?? root["links"] ?? root["path"])?.Children.Count > 0;

    private static bool HoldsExisting(string path, Plan plan)
    {
        try
        {
            var sources = new ExistingSources(_ => { });
            sources.Add(InputFile.Open(path, _ => { }));

            // The plan's own lightpaths, from an earlier export, are never among these.
            return sources.On(plan.TrafficSet.Network).Intersect(plan.Existing).Any();
        }
        catch (RmssaException)
        {
            // The plan cannot have gone around a file that does not suit its network.
            return false;
        }
    }
}
