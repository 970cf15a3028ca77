using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Existing;

namespace RmssaTools.Studies;

/// <summary>One way to solve in a study, with its settings that have no column of their own.</summary>
internal sealed record StudySolver(Func<Network, SolveOptions> OptionsOn, string[] OtherSettings);

/// <summary>A study's solver settings.</summary>
internal static class SolveSection
{
    private static readonly string[] KPathKeys = ["k", "pathRule"];
    private static readonly string[] OtherKeys = ["threads", "seed", "existing", "allowBlocking", "objective", "regenerateAt"];

    /// <summary>A setting is dropped for the algorithms that it does not apply to, so that it does not multiply their runs.</summary>
    public static List<DocumentNode> Expand(DocumentNode mapping)
    {
        List<DocumentNode> combinations = Section.Combinations(
            mapping.AllowKeys(["algorithm", "timeLimitSeconds", "asPublished", .. KPathKeys, .. OtherKeys]), IsOneValue);
        Algorithm[] listed = [.. combinations.Select(AlgorithmOf).Distinct()];
        if (!listed.Contains(Algorithm.KPath) && mapping.Children.FirstOrDefault(entry => entry.Is(KPathKeys)) is DocumentNode unused)
        {
            mapping.File.Warnings($"{unused.Origin}: '{unused.Key}' applies to KPath, which is not among the algorithms.");
        }

        // Where no algorithm has a published form, the key stays, and is refused.
        bool somePublished = listed.Any(SolveOptions.HasPublishedForm);
        return combinations.ConvertAll(node => node
            .Without(AlgorithmOf(node) == Algorithm.KPath ? [] : KPathKeys)
            .Without(somePublished && !SolveOptions.HasPublishedForm(AlgorithmOf(node)) ? ["asPublished"] : []));
    }

    public static StudySolver Read(DocumentNode node, string folder)
    {
        SolveOptions defaults = new();
        SolveOptions options = defaults with
        {
            Algorithm = AlgorithmOf(node),
            TimeLimitSeconds = node["timeLimitSeconds"]?.AsNumber() ?? defaults.TimeLimitSeconds,

            // Many runs of one thread each use the cores best, and give the same plans on every machine.
            Threads = node["threads"]?.AsInteger() ?? 1,
            Seed = node["seed"]?.AsInteger() ?? defaults.Seed,
            AsPublished = node["asPublished"]?.AsBoolean() ?? false,
            K = node["k"]?.AsInteger() ?? defaults.K,
            PathRule = node["pathRule"]?.AsChoice<PathRule>() ?? defaults.PathRule,
            AllowBlocking = node["allowBlocking"]?.AsBoolean() ?? false,
            RegenerateAt = [.. node["regenerateAt"]?.OneOrMany.Select(site => site.AsText()) ?? []],
            Objective = node["objective"]?.AsChoice<PlanObjective>() ?? defaults.Objective,
        };
        ExistingSources? existing = node["existing"]?.Locating(() => ReadExisting(node, folder));
        return new(
            network => node.Locating(() => Checked(options with { Existing = existing?.On(network) ?? [] }, network)),
            [.. node.Describe(OtherKeys).Select(setting => $"solve.{setting}")]);
    }

    private static Algorithm AlgorithmOf(DocumentNode node) =>
        node["algorithm"] is DocumentNode name ? name.Locating(() => AlgorithmNames.Parse(name.AsText())) : Algorithm.Auto;

    private static bool IsOneValue(DocumentNode list) =>
        list.Is("regenerateAt") ? list.Children.All(site => site.Kind == NodeKind.Scalar) : list.Is("existing") && list.IsRows();

    private static SolveOptions Checked(SolveOptions options, Network network)
    {
        options.Validate();
        ExistingRules.Check(network, options.Existing);

        // A run's id then follows the nodes, however they are written.
        return options with { RegenerateAt = RegeneratorSites.Of(network, options.RegenerateAt) };
    }

    private static ExistingSources ReadExisting(DocumentNode node, string folder)
    {
        var sources = new ExistingSources(node.File.Warnings);
        if (node.Required("existing").Kind == NodeKind.List)
        {
            sources.Add(DocumentTable.Strict(node, "existing", LitTable.Fields));
        }
        else
        {
            sources.Add(node.Required("existing").OpenFile(folder));
        }

        return sources;
    }
}
