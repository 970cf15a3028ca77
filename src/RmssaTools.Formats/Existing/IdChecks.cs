using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Existing;

/// <summary>Link ids are positions in the link table, and change when it is sorted. Whatever else a row says of its route must agree with them.</summary>
internal sealed class IdChecks(TableReader reader, Network network, LinkIndex index)
{
    private const string Advice = "If the link table was sorted, remove the Links column, and give the route as a Path or as LinkNames";

    private readonly Column path = reader[SpectrumRows.Path];
    private readonly Column links = reader[SpectrumRows.Links];
    private readonly Column length = reader[Field.LengthKm];

    /// <param name="row">Has link ids.</param>
    /// <param name="ids">Those ids.</param>
    /// <param name="named">The links that the row also names, if it does.</param>
    public void Require(TableRow row, int[] ids, Link[]? named)
    {
        Link[] taken = index.Known(ids);
        if (path.Has(row) && Stray(row, taken) is Link stray)
        {
            throw path.Error(row, $"does not take {Describe(stray)}. {Advice}");
        }

        if (named is not null && taken.Except(named).FirstOrDefault() is Link unnamed)
        {
            throw links.Error(row, $"has {Describe(unnamed)} and is not among the row's LinkNames. {Advice}");
        }

        if (named is null && length.Has(row) && NumberText.Parse(length.Text(row)) is { IsAmbiguous: false, Unit: "", Value: not null })
        {
            RequireLength(row, taken);
        }
    }

    /// <summary>A circuit may have a row for each span or direction, so the rows with the same ends are taken together.</summary>
    public static void RequireEnds(TableReader reader, Network network, LinkIndex index, RouteColumns routes, IEnumerable<LitRow> rows)
    {
        Column links = reader[SpectrumRows.Links];

        // A path says more than the ends do, and may be one segment of a regenerated circuit.
        foreach (var circuit in rows.Where(row => links.Has(row.Row) && routes.Sites(row.Row) is null).GroupBy(row => routes.Ends(row.Row)))
        {
            int[] ids = [.. circuit.SelectMany(row => row.Range.Links)];
            Link[] taken = index.Known(ids);
            if (circuit.Key is var (from, to) && taken.Length == ids.Length && ids.Length > 0 && LinkIndex.Chain(taken, from, to) is null)
            {
                throw links.Error(
                    circuit.First().Row,
                    Invariant($"does not lead from '{from}' to '{to}': in '{network.Name}', ")
                        + Invariant($"link {taken[0].Id} runs from '{taken[0].Source}' to '{taken[0].Target}'. {Advice}"));
            }
        }
    }

    private string Describe(Link link) => Invariant($"link {link.Id}, which in '{network.Name}' runs from '{link.Source}' to '{link.Target}'");

    /// <summary>A link that is not a hop of the path. A row may also list the reverse of each hop, to hold both directions.</summary>
    private Link? Stray(TableRow row, Link[] taken)
    {
        var sites = NameList.Sites(path, row, network);

        // A path that is no list of our sites is only a remark.
        if (sites.Names.Count < 2 || (sites.Unknown is not null && !path.Text(row).Contains(';')))
        {
            return null;
        }

        HashSet<(string, string)> hops = [.. sites.Names.Zip(sites.Names.Skip(1))];
        HashSet<int> along = [.. taken.Where(link => hops.Contains((link.Source, link.Target))).Select(link => link.Id)];
        return taken.FirstOrDefault(link => !along.Contains(link.Id) && !(link.ReverseId is int reverse && along.Contains(reverse)));
    }

    // Parallel fibres have the same ends, so only the length shows that they have changed places.
    private void RequireLength(TableRow row, Link[] taken)
    {
        const double SameKm = 0.001;
        double excess = length.Number(row) - taken.Sum(link => link.LengthKm);
        foreach (Link link in taken.Where(_ => Math.Abs(excess) > SameKm))
        {
            if (index.ParallelNearer(link, link.LengthKm + excess) is Link other && Math.Abs(other.LengthKm - link.LengthKm - excess) <= SameKm)
            {
                throw length.Error(row, Invariant($"is the length over link {other.Id}, not over the parallel {Describe(link)}. {Advice}"));
            }
        }
    }
}
