namespace RmssaTools;

/// <summary>Turns single requests into several, which keep their rules. The parts of 'C7' are 'C7#1', 'C7#2' and so on.</summary>
internal static class RequestParts
{
    /// <summary>Each request as many times as <paramref name="counts"/> says at its index.</summary>
    public static TrafficSet Repeat(TrafficSet set, IReadOnlyList<int> counts) => Replace(set, counts, (request, _) => request.Gbps);

    /// <summary>Each request above <paramref name="mostGbps"/> as parts of that rate, and one for the rest.</summary>
    public static TrafficSet Split(TrafficSet set, double? mostGbps, Action<string> warn)
    {
        RequireSplit(mostGbps);
        if (mostGbps is not double most || most >= Limits.Gbps)
        {
            return set;
        }

        // In decimal, so that 0.3 is three parts of 0.1.
        int[] counts = [.. set.Requests.Select(request => int.CreateSaturating(Math.Ceiling((decimal)request.Gbps / (decimal)most)))];
        if (set.Requests.Where((request, index) => counts[index] > 1 && request.DiversityGroup is not null).FirstOrDefault() is Request diverse)
        {
            warn($"The parts of a request stay in its diversity group, so those of '{diverse.Id}' must also be disjoint from each other.");
        }

        return Replace(set, counts, (request, part) => Math.Clamp((double)((decimal)request.Gbps - (part * (decimal)most)), Limits.Resolution, most));
    }

    public static void RequireSplit(double? mostGbps)
    {
        if (mostGbps is double most && !(most >= Limits.Resolution && double.IsFinite(most)))
        {
            throw new RmssaException(ErrorIds.InvalidOption, Invariant($"SplitGbps is {most}, but must be positive, from {Limits.Resolution:0.######} up."));
        }
    }

    /// <summary>The id with the next number that <paramref name="used"/> lacks, which gains it.</summary>
    public static string NextId(string id, ref int number, HashSet<string> used)
    {
        string numbered;
        do
        {
            numbered = Invariant($"{id}#{++number}");
        }
        while (!used.Add(numbered));
        return numbered;
    }

    private static TrafficSet Replace(TrafficSet set, IReadOnlyList<int> counts, Func<Request, int, double> gbpsOfPart)
    {
        if (counts.All(count => count == 1))
        {
            return set;
        }

        Limits.Require(counts.Sum(count => (long)count), Limits.Requests, "requests");
        HashSet<string> used = [.. set.Requests.Select(request => request.Id)];
        List<Request> parts = [];
        foreach ((Request request, int count) in set.Requests.Zip(counts))
        {
            for (int part = 0, number = 0; part < count; part++)
            {
                parts.Add(count == 1 ? request : request.With(NextId(request.Id, ref number, used), gbpsOfPart(request, part)));
            }
        }

        return new(set.Name, set.Network, parts, set.Seed, null);
    }
}
