using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Files;
using RmssaTools.Formats.Native;

namespace RmssaTools.Studies;

/// <summary>Turns a study file into its cells and runs. Every input is read and checked here, so that a mistake shows before anything runs.</summary>
internal static class StudyFile
{
    private const string Format = "rmssa-study";

    public static List<PlannedCell> Read(string path, Action<string> warn, CancellationToken cancellation)
    {
        DocumentNode root = DocumentReader.Read(path, Warnings.WithoutRepeats(warn));
        Header.Require(root, Format);
        root.AllowKeys([.. Header.Keys, "name", "network", "traffic", "solve"]);

        List<DocumentNode> networks = Expand(root.Required("network"), NetworkSection.Expand);
        List<DocumentNode> traffic = Expand(root.Required("traffic"), TrafficSection.Expand);
        List<DocumentNode> solvers = Expand(root["solve"] ?? root.With([]), SolveSection.Expand);
        root.File.RequireAtMost((long)networks.Count * traffic.Count * solvers.Count, Limits.StudyRuns, "runs");

        string folder = Path.GetDirectoryName(path) ?? "";
        return Combine(
            root,
            NetworkSection.Read(networks, folder, cancellation),
            TrafficSection.Read(traffic, folder),
            solvers.ConvertAll(node => SolveSection.Read(node, folder)),
            cancellation);
    }

    private static List<DocumentNode> Expand(DocumentNode section, Func<DocumentNode, List<DocumentNode>> expand)
    {
        List<DocumentNode> combinations = [];
        foreach (DocumentNode mapping in section.AtLeastOne())
        {
            combinations.AddRange(expand(mapping.Under(section.Key)));
            section.File.RequireAtMost(combinations.Count, Limits.StudyRuns, "runs");
        }

        return combinations;
    }

    private static List<PlannedCell> Combine(
        DocumentNode root, List<StudyNetwork> networks, List<StudyTraffic> traffic, List<StudySolver> solvers, CancellationToken cancellation)
    {
        List<(StudySettings Cell, PlannedRun Run)> runs = [];
        foreach (StudyNetwork network in networks)
        {
            byte[] networkHash = RunIdentity.Hash(network.Network);
            var ways = solvers.Select(solver => (solver.OtherSettings, Options: solver.OptionsOn(network.Network)))
                .Select(way => (way.OtherSettings, way.Options, Hash: RunIdentity.Hash(way.Options))).ToList();
            foreach (StudyTraffic source in traffic)
            {
                IReadOnlyList<Func<TrafficSet>> makers = source.SetsOn(network.Network);
                root.File.RequireAtMost(runs.Count + ((long)makers.Count * ways.Count), Limits.StudyRuns, "runs");
                List<SetSummary> sets = [.. makers.Select(make => SetSummary.Of(make, cancellation))];
                int? count = sets.Select(set => set.Count).Distinct().ToArray() is [int same] ? same : null;
                foreach ((string[] otherSettings, SolveOptions options, byte[] optionsHash) in ways)
                {
                    StudySettings cell = Settings(network, options, otherSettings) with { Traffic = source.Label, Count = count };
                    runs.AddRange(sets.Select(set => (cell, new PlannedRun(
                        new(cell) { Name = set.Name, Seed = set.Seed, RunId = RunIdentity.Of(networkHash, set.Hash, optionsHash) }, set.Make, options))));
                }
            }
        }

        return [.. runs.GroupBy(entry => entry.Cell, entry => entry.Run).Select(cell => new PlannedCell(cell.Key, [.. cell.DistinctBy(run => run.Row)]))];
    }

    private static StudySettings Settings(StudyNetwork network, SolveOptions options, string[] otherSettings) => new()
    {
        Network = network.Network.Name,
        Fiber = network.Fiber,
        Cores = network.Network.Cores,
        Granularity = network.Network.Granularity,
        Groups = network.Network.Groups,
        Algorithm = AlgorithmNames.Of(options.Algorithm),
        AsPublished = options.AsPublished,
        K = options.Algorithm == Algorithm.KPath ? options.K : null,
        PathRule = options.Algorithm == Algorithm.KPath ? options.PathRule : null,
        TimeLimitSeconds = options.TimeLimitSeconds,
        OtherSettings = string.Join(';', [.. network.OtherSettings, .. otherSettings]),
    };

    private sealed record SetSummary(string Name, int? Seed, int Count, byte[] Hash, Func<TrafficSet> Make)
    {
        public static SetSummary Of(Func<TrafficSet> make, CancellationToken cancellation)
        {
            cancellation.ThrowIfCancellationRequested();
            TrafficSet set = make();
            return new(set.Name, set.Seed, set.Requests.Count, RunIdentity.Hash(set.Requests), make);
        }
    }
}
