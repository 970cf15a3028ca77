namespace RmssaTools.Verification;

/// <summary>One way to light a segment of a request. Besides the prices of its links and cuts, such a segment pays <paramref name="Charge"/>.</summary>
internal readonly record struct Format(ModeReach Reach, long Width, Int128 Charge)
{
    /// <summary>A charge above every sum of prices. With it, the cheapest option has the fewest segments, and the least price among those.</summary>
    public static Int128 SegmentCharge => Int128.One << 100;

    /// <summary>The formats that no other makes needless, narrowest first. A wider segment pays no less on any link or cut.</summary>
    public static Format[] Useful(List<Format> formats)
    {
        formats.Sort((a, b) =>
            a.Width != b.Width ? a.Width.CompareTo(b.Width)
            : a.Charge != b.Charge ? a.Charge.CompareTo(b.Charge)
            : b.Reach.Length.CompareTo(a.Reach.Length));
        int kept = 0;
        for (int index = 0; index < formats.Count; index++)
        {
            bool needless = false;
            for (int other = 0; other < kept && !needless; other++)
            {
                needless = formats[other].Charge <= formats[index].Charge && formats[other].Reach.Covers(formats[index].Reach);
            }

            if (!needless)
            {
                formats[kept++] = formats[index];
            }
        }

        var useful = new Format[kept];
        formats.CopyTo(0, useful, 0, kept);
        return useful;
    }

    /// <summary>Those of <paramref name="formats"/>, narrowest first, that are at most this wide.</summary>
    public static Format[] Within(Format[] formats, long slots) =>
        formats.Length == 0 || formats[^1].Width <= slots ? formats : Array.FindAll(formats, format => format.Width <= slots);
}
