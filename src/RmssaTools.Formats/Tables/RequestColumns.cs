namespace RmssaTools.Formats.Tables;

/// <summary>What a table holds of each request, as <see cref="RequestRows"/> reads it again.</summary>
internal static class RequestColumns
{
    private static readonly (string Name, Func<Request, object?> Of)[] Rules = [.. RuleColumns.All.Select(rule => (rule.Field.Name, rule.Of))];

    public static (string Name, Func<Request, object?> Of)[] Plain { get; } =
    [
        (nameof(Request.Id), request => request.Id),
        (nameof(Request.Source), request => request.Source),
        (nameof(Request.Destination), request => request.Destination),
        (nameof(Request.Gbps), request => request.Gbps),
        (nameof(Request.Bidirectional), request => request.Bidirectional),
        (nameof(Request.Protection), request => request.Protection),
    ];

    /// <summary>Those that any of the requests has a value for.</summary>
    public static (string Name, Func<Request, object?> Of)[] RulesOf(IEnumerable<Request> requests)
    {
        Request[] ruled = [.. requests.Where(request => request.HasRules)];
        return Array.FindAll(Rules, rule => ruled.Any(request => rule.Of(request) is not null));
    }

    /// <summary>A request as a row, without the columns of rules if it has none.</summary>
    public static IEnumerable<(string Name, object? Value)> CellsOf(Request request) =>
        (request.HasRules ? Plain.Concat(Rules) : Plain).Select(column => (column.Name, column.Of(request)));
}
