namespace RmssaTools.Verification;

/// <summary>One bit for each slot of each lane. Callers pass only links, groups and slots that the network has.</summary>
internal sealed class SpectrumMap(Network network)
{
    private const int WordBits = 64;

    private readonly int wordsPerLane = (network.Slots + WordBits - 1) / WordBits;

    // A link gets its bits when it is first used.
    private readonly ulong[]?[] links = new ulong[network.Links.Count][];

    public bool IsEmpty(int link) => links[link] is null;

    /// <summary>Over all groups.</summary>
    public int TakenSlots(int link) => links[link]?.Sum(word => (int)ulong.PopCount(word)) ?? 0;

    public bool AnyTaken(int link, int group, int first, int last)
    {
        if (links[link] is not ulong[] words)
        {
            return false;
        }

        for (int word = first / WordBits; word <= last / WordBits; word++)
        {
            if ((words[(group * wordsPerLane) + word] & Mask(word, first, last)) != 0)
            {
                return true;
            }
        }

        return false;
    }

    public void Take(int link, int group, int first, int last)
    {
        ulong[] words = links[link] ??= new ulong[network.Groups * wordsPerLane];
        for (int word = first / WordBits; word <= last / WordBits; word++)
        {
            words[(group * wordsPerLane) + word] |= Mask(word, first, last);
        }
    }

    /// <summary>The lengths of a lane's maximal free runs among its lowest <paramref name="slots"/>. Slots beyond the band count as free.</summary>
    public IEnumerable<int> FreeRuns(int link, int group, int slots)
    {
        int start = 0;
        ulong[]? words = links[link];
        for (int word = 0; words is not null && word < wordsPerLane; word++)
        {
            for (ulong bits = words[(group * wordsPerLane) + word]; bits != 0; bits &= bits - 1)
            {
                int taken = Math.Min(slots, (word * WordBits) + (int)ulong.TrailingZeroCount(bits));
                if (taken > start)
                {
                    yield return taken - start;
                }

                start = taken + 1;
            }
        }

        if (slots > start)
        {
            yield return slots - start;
        }
    }

    /// <summary>The part of slots <paramref name="first"/> to <paramref name="last"/> that falls in one word.</summary>
    private static ulong Mask(int word, int first, int last)
    {
        int low = Math.Max(first - (word * WordBits), 0);
        int high = Math.Min(last - (word * WordBits), WordBits - 1);
        return (ulong.MaxValue << low) & (ulong.MaxValue >> (WordBits - 1 - high));
    }
}
