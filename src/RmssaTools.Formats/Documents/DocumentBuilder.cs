using System.Runtime.InteropServices;
using RmssaTools.Formats.Files;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Documents;

/// <summary>Builds a tree from a parser's events, and holds every format to the same limits on depth and size.</summary>
/// <param name="file">For errors.</param>
/// <param name="uniqueKeys">Whether a repeated key is an error, since one of its values would be lost.</param>
internal sealed class DocumentBuilder(InputFile file, bool uniqueKeys)
{
    // Up to this many keys, comparing each with each is quicker than hashing.
    private const int FewKeys = 16;

    // Enough for the keys, node names and rates of a large file, which come early; unique ids would only fill the set.
    private const int MostShared = 8192;

    private readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> shared = new HashSet<string>().GetAlternateLookup<ReadOnlySpan<char>>();
    private readonly List<DocumentNode> finished = [];
    private readonly Stack<(int Line, string? Key, NodeKind Kind, int FirstChild)> open = [];

    public int Depth => open.Count;

    /// <summary>How many values there are so far, with aliases expanded.</summary>
    public long Count { get; private set; }

    public bool InMap => open.TryPeek(out var parent) && parent.Kind == NodeKind.Map;

    public DocumentNode Root => finished is [var root] ? root : throw file.Error("the file must hold exactly one document.");

    /// <summary>One string for text that repeats. Collecting garbage is much of the time that a large file takes.</summary>
    public string Shared(ReadOnlySpan<char> text)
    {
        if (!shared.TryGetValue(text, out string? known))
        {
            known = text.ToString();
            if (shared.Set.Count < MostShared)
            {
                shared.Set.Add(known);
            }
        }

        return known;
    }

    public void Open(int line, string? key, NodeKind kind)
    {
        if (open.Count == Limits.FileDepth)
        {
            throw file.Error(line, Invariant($"values are nested deeper than the limit of {Limits.FileDepth} levels."), ErrorIds.LimitExceeded);
        }

        open.Push((line, key, kind, finished.Count));
    }

    /// <param name="text">Inside an XML element.</param>
    public DocumentNode Close(string? text = null)
    {
        (int line, string? key, NodeKind kind, int first) = open.Pop();
        DocumentNode[] children = CollectionsMarshal.AsSpan(finished)[first..].ToArray();
        finished.RemoveRange(first, children.Length);
        if (uniqueKeys && kind == NodeKind.Map && Repeated(children) is DocumentNode repeated)
        {
            throw repeated.Error($"the key {CellText.Quote(repeated.Key!)} is given twice.");
        }

        return Add(new(file, line, key, kind, text, children));
    }

    public DocumentNode Scalar(int line, string? key, string? value) => Add(new(file, line, key, value is null ? NodeKind.Null : NodeKind.Scalar, value, []));

    /// <param name="node">Finished.</param>
    /// <param name="size">How many values it stands for.</param>
    public DocumentNode Add(DocumentNode node, long size = 1)
    {
        file.RequireAtMost(Count += size, Limits.FileValues, "values");
        finished.Add(node);
        return node;
    }

    private static DocumentNode? Repeated(DocumentNode[] entries)
    {
        if (entries.Length > FewKeys)
        {
            HashSet<string?> seen = [];
            return Array.Find(entries, entry => !seen.Add(entry.Key));
        }

        for (int later = 1; later < entries.Length; later++)
        {
            for (int earlier = 0; earlier < later; earlier++)
            {
                if (entries[earlier].Key == entries[later].Key)
                {
                    return entries[later];
                }
            }
        }

        return null;
    }
}
