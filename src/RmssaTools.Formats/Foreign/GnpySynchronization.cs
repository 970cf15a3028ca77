using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Equipment;

namespace RmssaTools.Formats.Foreign;

/// <summary>Turns synchronization vectors into diversity groups. A service may be in several vectors, but a request is in one group.</summary>
internal static class GnpySynchronization
{
    /// <summary>By request id.</summary>
    public static Dictionary<string, (string Group, Diversity Kind)> Read(DocumentNode root, ICollection<string> ids, Action<string, string> notHonoured)
    {
        Vector[] vectors =
            [.. root.Items("synchronization").Select((node, index) => Read(node, index, ids, notHonoured)).Where(vector => vector.Ids.Count > 1)];
        ILookup<string, Vector> byMember =
            vectors.SelectMany(vector => vector.Ids, (vector, id) => (vector, id)).ToLookup(pair => pair.id, pair => pair.vector);
        Dictionary<string, (string Group, Diversity Kind)> groups = [];
        HashSet<string> names = new(StringComparer.OrdinalIgnoreCase);
        foreach (Vector vector in vectors.OrderByDescending(vector => vector.Ids.Count))
        {
            if (!vector.Ids.Exists(groups.ContainsKey))
            {
                string name = Gnpy.Unique(vector.Name, names);
                Grown(vector).ForEach(id => groups[id] = (name, vector.Kind));
            }
            else if (vector.Ids.Select(id => groups.GetValueOrDefault(id)).Distinct().ToArray() is not [var group]
                || (vector.Kind != Diversity.Link && vector.Kind != group.Kind))
            {
                vector.Ids.ForEach(id => notHonoured("disjointness constraints (synchronization) that overlap others in part", id));
            }
        }

        return groups;

        // Pairs A-B, B-C and A-C are one group. Without A-C, one group would ask for more than the file does.
        List<string> Grown(Vector vector)
        {
            List<string> members = [.. vector.Ids];
            foreach (string other in byMember[members[0]].SelectMany(near => near.Ids).Except(vector.Ids).Where(id => !groups.ContainsKey(id)))
            {
                if (members.TrueForAll(member => byMember[other].Any(shared => shared.Kind == vector.Kind && shared.Ids.Contains(member))))
                {
                    members.Add(other);
                }
            }

            return members;
        }
    }

    private static Vector Read(DocumentNode node, int index, ICollection<string> ids, Action<string, string> notHonoured)
    {
        DocumentNode vector = node.Required("svec");
        List<string> members = [.. (vector.Given("request-id-number")?.OneOrMany ?? []).Select(id => ids.Contains(id.AsText())
            ? id.AsText()
            : throw id.Error($"the synchronization names '{id.Value}', which is no request.", ErrorIds.InvalidRequest)).Distinct()];
        string[] kinds = vector.Given("disjointness")?.AsText().ToLowerInvariant().Split(' ', StringSplitOptions.RemoveEmptyEntries) ?? [];
        if (kinds.Except(["link", "node", "srlg"]).FirstOrDefault() is string unknown)
        {
            throw vector.Required("disjointness").Error($"the disjointness '{unknown}' is not link, node or srlg.", ErrorIds.InvalidRequest);
        }

        if (kinds.Contains("node") && kinds.Contains("srlg"))
        {
            members.ForEach(id => notHonoured("disjointness constraints on risk groups, beside those on nodes,", id));
        }

        Diversity kind = kinds.Contains("node") ? Diversity.Node : kinds.Contains("srlg") ? Diversity.RiskGroup : Diversity.Link;
        return new(node.Given("synchronization-id")?.AsText().Trim() is { Length: > 0 } name ? name : Invariant($"{index + 1}"), kind, members);
    }

    private sealed record Vector(string Name, Diversity Kind, List<string> Ids);
}
