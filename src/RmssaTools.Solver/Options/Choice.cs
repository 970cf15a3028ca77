namespace RmssaTools.Solver.Options;

/// <summary>Makes a request's cheapest options from some of its legs, given what each leg costs. Only here is it known that two legs make a pair.</summary>
internal static class Choice
{
    private const long Impossible = Tariff.Impossible;

    // Each leg of a ranking stands in several pairs, so that a search can change one leg and keep the other.
    private const int PairsPerLeg = 4;
    private const int MostOnStack = 2048;

    /// <summary>Ties go to the earlier leg.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static long Cheapest(Terms terms, Leg[] legs, ReadOnlySpan<long> costs, out Option? option)
    {
        option = null;
        int least = 0;
        for (int index = 1; index < legs.Length; index++)
        {
            least = costs[index] < costs[least] ? index : least;
        }

        if (legs.Length == 0 || costs[least] >= Impossible)
        {
            return Impossible;
        }

        option = terms.Protection == Protection.None ? legs[least] : null;
        return option is null ? CheapestPair(terms, legs, costs, least, out option) : costs[least];
    }

    /// <summary>The cost of a leg is asked for with a limit, from which on it need not be exact.</summary>
    public static Finding Cheapest(Terms terms, Leg[] legs, Func<Leg, long, long> costOf)
    {
        Span<long> costs = legs.Length <= MostOnStack ? stackalloc long[legs.Length] : new long[legs.Length];
        long limit = Impossible;
        for (int index = 0; index < legs.Length; index++)
        {
            costs[index] = costOf(legs[index], limit);
            limit = terms.Protection == Protection.None ? Math.Min(limit, costs[index]) : limit;
        }

        long price = Cheapest(terms, legs, costs, out Option? option);
        return new(option, price, price);
    }

    /// <summary>For each leg, the cost of the cheapest option that has it.</summary>
    public static long[] ByLeg(Terms terms, Leg[] legs, long[] costs) => terms.Protection == Protection.None ? costs : WithPartners(terms, legs, costs, out _);

    /// <summary>The options of the few legs that cost least, cheapest first.</summary>
    public static Option[] Ranked(Terms terms, Leg[] legs, long[] costs, int most)
    {
        if (terms.Protection == Protection.None)
        {
            return Leading(legs, costs, most);
        }

        long[] together = WithPartners(terms, legs, costs, out int[] partners);
        int[] leading = [.. Ranking(together).Where(index => together[index] < Impossible).Take(most)];
        int[] kept = [.. leading.Union(leading.Select(index => partners[index]))];
        var pairs = new List<(long Cost, int First, int Second)>();
        for (int at = 0; at < kept.Length; at++)
        {
            foreach (int other in kept.AsSpan(at + 1))
            {
                if (terms.Pairs(legs[kept[at]], legs[other]))
                {
                    pairs.Add((costs[kept[at]] + costs[other], kept[at], other));
                }
            }
        }

        pairs.Sort();
        return [.. pairs.Where((pair, rank) => rank < PairsPerLeg * most || partners[pair.First] == pair.Second || partners[pair.Second] == pair.First)
            .Select(pair => Pair(legs[pair.First], legs[pair.Second]))];
    }

    public static Option Pair(Leg first, Leg second) => first.Role == Role.Backup ? new(second, first) : new(first, second);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static long CheapestPair(Terms terms, Leg[] legs, ReadOnlySpan<long> costs, int least, out Option? option)
    {
        (long best, int working, int backup) = (Impossible, -1, -1);
        for (int turn = -1; turn < legs.Length; turn++)
        {
            // The cheapest leg goes first, since its pair rules out most others unseen.
            int first = turn < 0 ? least : turn;
            for (int second = 0; second < legs.Length && 2 * costs[first] < best; second++)
            {
                if (costs[first] + costs[second] < best && terms.Pairs(legs[first], legs[second]))
                {
                    (best, working, backup) = (costs[first] + costs[second], first, second);
                }
            }
        }

        option = working < 0 ? null : Pair(legs[working], legs[backup]);
        return best;
    }

    /// <summary>Most legs are dearer than the last of those kept, so this beats sorting them all. Ties go to the earlier leg.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Option[] Leading(Leg[] legs, long[] costs, int most)
    {
        Span<int> kept = most < MostOnStack ? stackalloc int[most + 1] : new int[legs.Length + 1];
        int count = 0;
        for (int index = 0; index < legs.Length; index++)
        {
            int at = count;
            for (; at > 0 && costs[kept[at - 1]] > costs[index]; at--)
            {
                kept[at] = kept[at - 1];
            }

            kept[at] = index;
            count = Math.Min(count + 1, most);
        }

        while (count > 0 && costs[kept[count - 1]] >= Impossible)
        {
            count--;
        }

        var leading = new Option[count];
        for (int rank = 0; rank < count; rank++)
        {
            leading[rank] = legs[kept[rank]];
        }

        return leading;
    }

    private static long[] WithPartners(Terms terms, Leg[] legs, long[] costs, out int[] partners)
    {
        int[] ranking = Ranking(costs);
        var together = new long[legs.Length];
        partners = new int[legs.Length];
        for (int index = 0; index < legs.Length; index++)
        {
            int rank = 0;
            while (rank < ranking.Length && !terms.Pairs(legs[index], legs[ranking[rank]]))
            {
                rank++;
            }

            partners[index] = rank < ranking.Length ? ranking[rank] : -1;
            together[index] = partners[index] < 0 ? Impossible : Math.Min(Impossible, costs[index] + costs[partners[index]]);
        }

        return together;
    }

    private static int[] Ranking(long[] costs)
    {
        int[] ranking = [.. Enumerable.Range(0, costs.Length)];
        Array.Sort((long[])costs.Clone(), ranking);
        return ranking;
    }
}
