using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Files;
using RmssaTools.Formats.Native;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Existing;

/// <summary>The rows, plans and files that together say what is lit. They are checked against each network that they are used on.</summary>
internal sealed class ExistingSources(Action<string> warn)
{
    private readonly List<(LitTable Table, InputFile? File)> tables = [];
    private readonly List<Plan> plans = [];
    private readonly Action<string> warn = Warnings.WithoutRepeats(warn);
    private (Network Network, List<OccupiedSpectrum> Ranges)? latest;

    public void Add(Table rows) => Add(rows, null);

    public void Add(Plan plan)
    {
        if (plan.HasFailed)
        {
            warn($"The existing plan '{plan.Name}' is {plan.Status}, so it holds only the spectrum that it went around.");
        }

        plans.Add(plan);
    }

    /// <summary>A saved plan, a table, every sheet of a workbook that lists spectrum, or a list of rows as ConvertTo-Json writes it.</summary>
    public void Add(InputFile file)
    {
        if (PlanFile.IsBlank(file))
        {
            file.Warn("the file is empty, so it holds no existing spectrum.");
        }
        else if (PlanFile.IsTable(file))
        {
            LitTable.TablesIn(file).ForEach(table => Add(table, file));
        }
        else
        {
            Add(DocumentReader.Read(file));
        }
    }

    public IReadOnlyList<OccupiedSpectrum> On(Network network)
    {
        if (latest is not var (known, ranges) || !ReferenceEquals(known, network))
        {
            ranges = Ranges(network);
            latest = (network, ranges);
        }

        return ranges;
    }

    /// <summary>The records with all their keys, so that those of a lightpath are allowed, and lists of links are kept.</summary>
    private static Table TableOf(InputFile file, IReadOnlyList<DocumentNode> records)
    {
        IEnumerable<string> keys = records.SelectMany(record => record.AsMap().Children).Select(entry => entry.Key!).Distinct();
        return DocumentTable.Of(file, "rows", records, [.. keys.Select(key => new Field(CellText.Key(key)))]);
    }

    private void Add(DocumentNode root)
    {
        if (root.Kind == NodeKind.List)
        {
            Add(TableOf(root.File, root.Children), root.File);
        }
        else if (!Header.IsStated(root) && SlotColumns.Forms.Any(form => root.Children.Any(entry => form[0].Match(entry.Key ?? "") is not null)))
        {
            // ConvertTo-Json writes a single row with no list around it.
            Add(TableOf(root.File, [root]), root.File);
        }
        else
        {
            Add(root.File.Naming(() => PlanDocument.Read(root)));
        }
    }

    private void Add(Table table, InputFile? file)
    {
        var lit = new LitTable(table with { Warn = warn });
        if (lit.Count == 0)
        {
            warn($"{table.Label}: there are no rows, so they hold no existing spectrum.");
        }

        tables.Add((lit, file));
    }

    private List<OccupiedSpectrum> Ranges(Network network)
    {
        List<LitRow> rows = [];
        foreach ((LitTable table, InputFile? file) in tables)
        {
            List<LitRow> own = table.On(network);
            rows.AddRange(own);

            // Later, the rows of all sources are numbered as one list, which would not name the file.
            file?.Naming(() =>
            {
                ExistingRules.Check(network, SharedEdges.Resolve(own, network));
                return own;
            });
        }

        plans.ForEach(plan => EarlierPlan.Check(plan, network, warn));
        List<OccupiedSpectrum> ranges = SharedEdges.Resolve(rows, network);

        // A plan repeats the rows and the earlier plans that it went around. Its own lightpaths can clash with another plan's, and then must be reported.
        ranges.AddRange(plans.SelectMany(plan => plan.Lightpaths).Select(lightpath => lightpath.Spectrum));
        ranges.AddRange([.. plans.SelectMany(plan => plan.Existing).Except(ranges)]);
        return ranges;
    }
}
