using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Existing;

/// <summary>A row's route is what is read. Its Source and Destination, where it has them too, should say the same.</summary>
internal sealed class StatedEnds(LinkIndex index, RouteColumns routes)
{
    /// <summary>A circuit may have a row for each span, segment or direction, so the rows with the same id and ends are taken together.</summary>
    /// <param name="rows">With their ways back.</param>
    /// <param name="mayBeTurned">Whether a row may list its sites from its Destination to its Source.</param>
    public IEnumerable<LitRow> Contradicting(IEnumerable<LitRow> rows, Func<LitRow, bool> mayBeTurned)
    {
        foreach (var circuit in rows.Where(row => row.Route.Links.Count > 0).GroupBy(row => (row.CircuitId, Ends: routes.Ends(row.Row))))
        {
            if (circuit.Key.Ends is not var (source, destination))
            {
                continue;
            }

            Link[] links = index.Known(circuit.SelectMany(row => row.Range.Links).Distinct());
            foreach (LitRow row in circuit)
            {
                IReadOnlyList<string>? sites = routes.Sites(row.Row);
                if (!Leads(sites, links, source, destination) && !(mayBeTurned(row) && Leads(sites, links, destination, source)))
                {
                    yield return row;
                }
            }
        }
    }

    /// <summary>Whether the sites are a stretch of a way over the links. Without sites, whether there is such a way.</summary>
    private static bool Leads(IReadOnlyList<string>? sites, Link[] links, string from, string to)
    {
        bool Joins(string one, string other) => one == other || LinkIndex.Chain(links, one, other) is not null;
        return sites is null
            ? Joins(from, to)
            : !sites.Skip(1).Contains(from) && !sites.SkipLast(1).Contains(to) && Joins(from, sites[0]) && Joins(sites[^1], to);
    }
}
