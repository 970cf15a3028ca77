using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Files;
using RmssaTools.Formats.Foreign;
using RmssaTools.Formats.Native;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Importing;

/// <summary>A CSV file, or the sheets of a workbook, holding links, a list of requests or a traffic matrix.</summary>
internal sealed class TableContent(InputFile file, List<Table> tables) : IFileContent
{
    public static NetworkDraft Links(InputFile file, Table table)
    {
        var reader = new TableReader(table, ErrorIds.InvalidLink, Field.Source, Field.Target);
        Column length = reader[Field.LengthKm];
        if (!length.Exists && !table.Verbatim && reader.Table.Columns.Count(name => name.Length > 0) > 2)
        {
            table.Warn($"{table.Label}: none of the columns {CellText.List(reader.Table.Columns)} is known as LengthKm.");
        }

        List<LinkRow> links = LinkRows.Read(reader, row => length.Has(row) ? length.Number(row) : NetworkDraft.NoLength, RequireLength);
        var draft = new NetworkDraft(file, null, links) { Directed = LinkRows.StatedDirection(reader) };
        Column settings = reader[LinkRows.Settings];
        reader.ReportUnread();
        if (!reader.Table.IsOurs || reader.Rows.FirstOrDefault(settings.Has) is not { Cells: not null } holder)
        {
            return draft;
        }

        // Links may have been added in a spreadsheet since the settings were written.
        var cell = new InputFile($"{table.Origin(holder)}, {LinkRows.Settings.Name}", [], file.Warnings);
        draft = NetworkDocument.WithSettings(draft, JsonParser.Parse(cell, settings.Text(holder)));
        return draft.Nodes is null ? draft : WithNodes(draft, draft.Nodes);
    }

    public NetworkDraft ReadNetwork()
    {
        // A matrix may have nodes named A and B beside the corner "km".
        Table links = First(table => Has(table, Field.Source, Field.Target, Field.LengthKm) && DistanceMatrix.Find(table) is null, "links")
            ?? First(table => Has(table, Field.Source, Field.Target) && !Has(table, RequestRows.Required) && DistanceMatrix.Find(table) is null, "links")
            ?? First(table => DistanceMatrix.Find(table) is not null, "a matrix")
            ?? Largest();
        NetworkDraft draft = DistanceMatrix.Find(links)?.Read(file) ?? Links(file, links);
        Table? nodes = tables.Find(table => !ReferenceEquals(table, links) && NodeSheet.Fits(table));
        return nodes is null ? draft : WithNodes(draft, NodeSheet.Read(nodes, LinkRow.EndsOf(draft.Links)));
    }

    public List<TrafficSet> ReadTraffic(Network network, double? scale)
    {
        if (GnpyServiceSheet.Read(file, tables) is DocumentNode services)
        {
            return [GnpyServices.Read(services, network, scale)];
        }

        // A sheet of links may have a Capacity column, and a matrix may have nodes named A and B beside the corner "Gbps".
        Table? list = First(
            table => TableReader.WithHeader(table, RequestRows.Required) is Table found
                && found.Columns.Count(name => network.Names.Find(name) is not null) < 2
                && (tables.Count == 1 || !(Has(table, Field.LengthKm) || ListsBlocked(table))),
            "requests");
        if (list is null && First(table => TrafficMatrix.Fits(table, network), "a traffic matrix") is Table matrix)
        {
            return TrafficMatrix.Read(file, matrix, network).ToSets(network, scale);
        }

        return RequestRows.Read(list ?? tables.Find(table => Has(table, RequestRows.Required)) ?? Largest(), network, file.Stem, scale ?? 1);
    }

    // Self-loops and missing lengths are left to the rules for every network.
    private static void RequireLength(LinkRow link)
    {
        if (link.Source != link.Target && !double.IsNaN(link.LengthKm))
        {
            link.Validate(allowZeroLength: true);
        }
    }

    private static bool Has(Table table, params Field[] fields) => TableReader.WithHeader(table, fields) is not null;

    // In a plan's workbook, these repeat some of its services.
    private static bool ListsBlocked(Table table) =>
        Has(table, new(nameof(BlockedRequest.RequestId)), new(nameof(BlockedRequest.Reason)), new(nameof(BlockedRequest.Rule)));

    private static NetworkDraft WithNodes(NetworkDraft draft, IReadOnlyList<DraftNode> listed)
    {
        var names = new NodeNames([.. listed.Select(node => node.Id).Distinct()]);
        string[] others = [.. LinkRow.EndsOf(draft.Links).Where(end => NodeSpellings.Find(names, end) is null)];
        if (others.Length > 0)
        {
            draft.File.Warn($"links name nodes that are not in the list of nodes, and these are added: {CellText.List(others)}.");
        }

        return draft with { Nodes = [.. listed, .. others.Select(end => new DraftNode(end, draft.File.Name))] };
    }

    /// <summary>Where no sheet fits, this one's columns make the most useful error.</summary>
    private Table Largest() => tables.MaxBy(table => table.Rows.Count)!;

    private Table? First(Predicate<Table> fits, string what)
    {
        List<Table> fitting = tables.FindAll(fits);
        if (fitting.Count > 1)
        {
            file.Warnings(Invariant($"{fitting[0].Label}: of {fitting.Count} sheets with {what}, only this one is read. Choose with -Sheet."));
        }

        return fitting.FirstOrDefault();
    }
}
