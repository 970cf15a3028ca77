namespace RmssaTools.Operations;

/// <summary>Finds each link of one network in a later one, by its name or its ends. Link ids are mere positions, and say nothing.</summary>
internal static class LinkMatch
{
    /// <summary>By the earlier network's link ids: the later one's, or null for a link that is gone.</summary>
    public static int?[] Of(Network earlier, Network later)
    {
        var found = new int?[earlier.Links.Count];
        var taken = new bool[later.Links.Count];
        var candidates =
            from old in earlier.Links
            from now in later.LinksBetween(later.Names.Find(old.Source) ?? old.Source, later.Names.Find(old.Target) ?? old.Target)
            let sameName = old.Name is not null && old.Name.Equals(now.Name, StringComparison.OrdinalIgnoreCase)

            // A link may be renamed, but among parallel fibres another name is another fibre.
            where sameName || old.Name is null || now.Name is null || !(earlier.HasParallel(old) || later.HasParallel(now))
            orderby !sameName, Math.Abs(old.LengthKm - now.LengthKm), LinkPlant.Of(old) != LinkPlant.Of(now), old.Id, now.Id
            select (old, now);
        foreach ((Link old, Link now) in candidates)
        {
            if (Match(old.Id, now.Id) && (old.ReverseId, now.ReverseId) is (int oldBack, int newBack))
            {
                Match(oldBack, newBack);
            }
        }

        return found;

        bool Match(int old, int now)
        {
            if (found[old] is not null || taken[now])
            {
                return false;
            }

            (found[old], taken[now]) = (now, true);
            return true;
        }
    }
}
