using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Files;
using RmssaTools.Formats.Importing;
using RmssaTools.Formats.Native;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats;

/// <summary>Reads traffic sets from any known format, and writes them in ours.</summary>
internal static class TrafficFile
{
    /// <summary>Rates are scaled first, and then split.</summary>
    public static List<TrafficSet> Read(
        InputFile file, Network network, double? scale = null, string? format = null, string? sheet = null, double? splitGbps = null)
    {
        Limits.RequirePositive(scale, "Scale");
        return file.Naming(() =>
            FileFormats.Open(file, format, sheet).ReadTraffic(network, scale).ConvertAll(set => RequestParts.Split(set, splitGbps, file.Warnings)));
    }

    public static void Write(string path, OutputFormat format, IReadOnlyList<TrafficSet> sets)
    {
        if (format != OutputFormat.Csv)
        {
            Map body = sets is [TrafficSet only] ? TrafficDocument.Write(only) : [("sets", sets.Select(TrafficDocument.Write))];
            DocumentWriter.Write(path, format, Header.Over(Header.Traffic, FormatVersion.Of(sets), body));
            return;
        }

        // Rows can only tell sets apart by name, and a set with no rows would vanish.
        HashSet<string> names = [];
        if (sets.Count > 1 && sets.FirstOrDefault(set => set.Requests.Count == 0 || !names.Add(set.Name.Trim())) is TrafficSet lost)
        {
            throw new RmssaException(
                ErrorIds.NotSupported,
                $"'{Path.GetFileName(path)}' is not written: CSV cannot hold the set '{lost.Name}', which is empty or shares its name. Use JSON or YAML.");
        }

        foreach (TrafficSet set in sets)
        {
            if (set.Requests.FirstOrDefault(request => request.HasRules && !RuleColumns.FitCells(request, set.Network)) is Request unclear)
            {
                throw new RmssaException(
                    ErrorIds.NotSupported,
                    $"'{Path.GetFileName(path)}' is not written: in CSV, the names in the rules of '{unclear.Id}' would run together. Use JSON or YAML.");
            }
        }

        (string Name, Func<Request, object?> Of)[] plain = RequestColumns.Plain;
        (string Name, Func<Request, object?> Of)[] rules = RequestColumns.RulesOf(sets.SelectMany(set => set.Requests));
        CsvText.Write(
            path,
            FormatVersion.Of(sets),
            ["Set", .. plain.Select(column => column.Name), "Seed", .. rules.Select(rule => rule.Name)],
            sets.SelectMany(set => set.Requests.Select(object?[] (request) =>
                [set.Name, .. plain.Select(column => column.Of(request)), set.Seed, .. rules.Select(rule => rule.Of(request))])));
    }
}
