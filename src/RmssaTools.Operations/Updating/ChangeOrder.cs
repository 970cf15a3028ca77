namespace RmssaTools.Operations;

/// <summary>What is to change in a live network. An id that is both removed and added is replaced.</summary>
/// <param name="Add">Their requests are matched to the plan's network by the names of nodes and modes.</param>
/// <param name="Remove">Request ids.</param>
/// <param name="Network">Null if it stays the plan's.</param>
internal sealed record ChangeOrder(IReadOnlyList<TrafficSet> Add, IReadOnlyList<string> Remove, Network? Network = null)
{
    public IEnumerable<Request> Added => Add.SelectMany(set => set.Requests);

    /// <summary>What is wrong with the ids, each fault with its error id.</summary>
    public IEnumerable<(string ErrorId, string Sentence)> Faults(Plan plan)
    {
        string[] known = [.. plan.TrafficSet.Requests.Select(request => request.Id)];
        if (Remove.Except(known).ToArray() is [string first, ..] unknown)
        {
            // An id that is merely near is another service, which nobody should be led to tear down.
            string hint = known.Contains($"{first}#1") ? $" The parts of '{first}' have ids such as '{first}#1'."
                : Array.Find(known, id => id.Equals(first.Trim(), StringComparison.OrdinalIgnoreCase)) is string meant ? $" Did you mean '{meant}'?"
                : " The plan's TrafficSet.Requests lists its ids.";
            yield return (ErrorIds.UnknownId, $"There is no request to remove with the id {Quoted(unknown)}.{hint}");
        }

        if (Added.Select(request => request.Id).Intersect(known.Except(Remove)).ToArray() is [_, ..] taken)
        {
            string advice = taken[0] == "1" ? "Rows are numbered from 1 unless they have an Id column. Give them one" : "Give another id";
            yield return (ErrorIds.DuplicateId, $"The plan already has a request with the id {Quoted(taken)}. {advice}, or remove the old one too.");
        }

        if (Added.CountBy(request => request.Id).Where(id => id.Value > 1).Select(id => id.Key).ToArray() is [_, ..] twice)
        {
            yield return (ErrorIds.DuplicateId, $"More than one added request has the id {Quoted(twice)}.");
        }
    }

    private static string Quoted(string[] ids) => $"'{string.Join("', '", ids)}'";
}
