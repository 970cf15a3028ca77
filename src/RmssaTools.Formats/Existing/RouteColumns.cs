using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Existing;

/// <summary>Where a lit row runs: by our link ids, by its sites, or by the planner's names for the links.</summary>
internal sealed class RouteColumns
{
    private static readonly Field LinkNames = new(nameof(LinkNames), "linkname");

    // These may hold a link's name, its two sites, or a mere remark such as G.652. They never hold our link ids.
    private static readonly Field Span = new(
        nameof(Span),
        "spans spanid spanids spanname section sections sectionid sectionname oms",
        "fibre fiber fibres fibers fibreid fiberid fibrepair fiberpair cable cableid");

    private readonly TableReader reader;
    private readonly Network network;
    private readonly LinkIndex index;
    private readonly Column links, names, span, path, source, destination;
    private readonly IdChecks checks;

    // Links means our ids. A column such as "Link ID" is as likely to repeat that of the planner's link table.
    private readonly bool linksAreNames;

    public RouteColumns(TableReader reader, Network network, LinkIndex index)
    {
        this.reader = reader;
        this.network = network;
        this.index = index;
        links = reader[SpectrumRows.Links];
        names = reader[LinkNames];
        path = reader[SpectrumRows.Path];
        source = reader[Field.Source];
        destination = reader[Field.Destination];

        // Beside a route, a Segment is a lightpath's number.
        span = reader[links.Exists || path.Exists ? Span : Span with { LastResorts = $"{Span.LastResorts} segment segments" }];
        checks = new(reader, network, index);
        TableRow[] named = [.. reader.Rows.Where(row => index.HasNames && links.Has(row) && NameList.Read(links, row, index.FindName).Unknown is null)];
        bool numbers = named.All(row => links.Text(row).All(c => !char.IsLetter(c)));
        bool ourColumn = reader.Table.Columns.Any(name => CellText.Key(name) == "links");
        linksAreNames = named.Length > 0 && !(numbers && ourColumn);
        if (numbers && named.Any(row => !path.Has(row) && !names.Has(row)))
        {
            reader.Table.Warn(
                $"{reader.Table.Label}: the link table has numbers of its own. The link numbers here are read as "
                    + (ourColumn
                        ? "our link ids, not as those. For the link table's, name the column LinkNames."
                        : "those. For our link ids, name the column Links."));
        }
    }

    public static Field[] Fields => [SpectrumRows.Links, LinkNames, SpectrumRows.Path];

    public LitRoute Read(TableRow row)
    {
        Column? naming = names.Has(row) ? names : linksAreNames && links.Has(row) ? links : null;
        if (links.Has(row) && !linksAreNames && links.Integers(row) is { Length: > 0 } ids)
        {
            checks.Require(row, ids, naming is null ? null : Named(naming, row));
            return new(ids);
        }

        Link[] named = naming is not null ? Named(naming, row) : SpanNames(row) ? Named(span, row) : [];
        return path.Has(row) && path.Items(row) is not [] ? Along(path, row, named)
            : named.Length > 0 ? OnNamed(naming ?? span, row, named)
            : span.Has(row) ? OnSpan(row)
            : Everywhere(row);
    }

    /// <summary>The row's Source and Destination, if both are sites of the network.</summary>
    public (string Source, string Destination)? Ends(TableRow row) =>
        (Site(source, row), Site(destination, row)) is (string from, string to) ? (from, to) : null;

    /// <summary>The row's Path, if it is a list of the network's sites.</summary>
    public IReadOnlyList<string>? Sites(TableRow row) =>
        path.Has(row) && NameList.Sites(path, row, network) is { Unknown: null, Names.Count: > 1 } sites ? sites.Names : null;

    private string? Site(Column column, TableRow row) => column.Has(row) ? NodeSpellings.Find(network.Names, column.Text(row)) : null;

    private bool SpanNames(TableRow row) => index.HasNames && span.Has(row) && NameList.Read(span, row, index.FindName).Unknown is null;

    private Link[] Named(Column column, TableRow row)
    {
        var list = NameList.Read(column, row, index.FindName);
        return list.Unknown is not string unknown ? [.. list.Names.SelectMany(index.Named).Distinct()]
            : throw reader.Error(row, $"no link of '{network.Name}' is named {CellText.Quote(unknown)}." + (index.HasNames
                ? Spelling.Suggest(unknown, [.. network.Links.Select(link => link.Name).OfType<string>()]) + " Our link ids go in a column named Links."
                : " Give the link table a Name column."));
    }

    private LitRoute Along(Column column, TableRow row, Link[] named)
    {
        var sites = NameList.Sites(column, row, network);
        if (sites.Unknown is not null)
        {
            throw reader.Error(row, network.Names.Unknown(sites.Unknown, "the site").Message);
        }

        Link[] hops = [.. sites.Names.Zip(sites.Names.Skip(1), (from, to) => Hop(column, row, (from, to), named))];
        return hops.Length == 0 ? throw column.Error(row, "needs at least two sites")
            : named.FirstOrDefault(link => hops.All(hop => hop.Name != link.Name)) is Link stray
            ? throw column.Error(row, $"does not take the link '{stray.Name}', which runs from '{stray.Source}' to '{stray.Target}'")
            : new([.. hops.Select(link => link.Id)], FromSites: true);
    }

    private Link Hop(Column column, TableRow row, (string From, string To) hop, Link[] named) => network.LinksBetween(hop.From, hop.To) switch
    {
        [] => throw column.Error(row, $"goes from '{hop.From}' to '{hop.To}', but no link does. List every site on the way"),
        [Link only] => only,
        Link[] parallel => parallel.Intersect(named).ToArray() is [Link chosen] ? chosen : throw column.Error(
            row, $"does not say which of the parallel links from '{hop.From}' to '{hop.To}' it takes. Add a LinkNames or Links column"),
    };

    private LitRoute OnNamed(Column column, TableRow row, Link[] named)
    {
        static bool AreSeveralPairs(IEnumerable<Link> same) => same.Any(link => same.Any(other => other != link && other.Id != link.ReverseId));
        if (named.GroupBy(link => link.Name).FirstOrDefault(AreSeveralPairs) is { } shared)
        {
            throw column.Error(row, $"is ambiguous, because several fibre pairs are named '{shared.Key}'");
        }

        // A name stands for both directions, unless the row's ends give one.
        return Ends(row) is var (from, to) && LinkIndex.Chain(named, from, to) is List<Link> chain && chain.Count == named.DistinctBy(link => link.Name).Count()
            ? new([.. chain.Select(link => link.Id)], FromSites: true)
            : new([.. named.Select(link => link.Id)]);
    }

    private LitRoute OnSpan(TableRow row)
    {
        if (NameList.Sites(span, row, network) is not { Unknown: null, Names.Count: > 1 })
        {
            throw span.Error(row, $"is neither the name of a link of '{network.Name}' nor its sites. Give the link table a Name column, or the row a Path");
        }

        // A span is a fibre pair, whichever of its sites is named first.
        IReadOnlyList<int> ids = Along(span, row, []).Links;
        return new([.. ids, .. index.Known(ids).Select(link => link.ReverseId).OfType<int>()]);
    }

    private LitRoute Everywhere(TableRow row) => Site(source, row) is not null || (source.Has(row) && !links.Exists && !path.Exists && !names.Exists)
        ? throw reader.Error(row, "the row names its ends but not its route, so it would occupy every link. Give a Path of sites, LinkNames or Links.")
        : new([]);
}
