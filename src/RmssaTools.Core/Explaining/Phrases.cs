namespace RmssaTools.Explaining;

/// <summary>How an explanation names requests, links and slots.</summary>
internal static class Phrases
{
    /// <summary>A sentence names this many links or requests, and counts the rest.</summary>
    public const int NamedItems = 5;

    public static string RequestName(Plan plan, int index)
    {
        Request request = plan.TrafficSet.Requests[index];
        return Invariant($"'{request.Id}' (row {index + 1}, {request.Source} to {request.Destination})");
    }

    public static string LinkName(Plan plan, int id)
    {
        Link link = plan.TrafficSet.Network.Links[id];
        return plan.TrafficSet.Network.HasParallel(link) ? Invariant($"{link} (id {id})") : $"{link}";
    }

    public static string Slots(long count) => Invariant($"{count} slot{(count == 1 ? "" : "s")}");

    /// <summary>One or more items, such as "a, b and c" or "a, b, c, d, e and 12 more".</summary>
    public static string List<T>(IReadOnlyList<T> items, Func<T, string> name)
    {
        int leading = Math.Min(items.Count - 1, NamedItems);
        string last = items.Count - leading == 1 ? name(items[^1]) : Invariant($"{items.Count - leading} more");
        return leading == 0 ? last : $"{string.Join(", ", items.Take(leading).Select(name))} and {last}";
    }

    public static string Sentences(params IEnumerable<string> sentences) => string.Join(' ', sentences.Where(sentence => sentence.Length > 0));
}
