namespace RmssaTools.Formats.Files;

internal static class Warnings
{
    /// <summary>For an input that is read again for each network, and whose oddities are news only once.</summary>
    public static Action<string> WithoutRepeats(Action<string> warn)
    {
        HashSet<string> said = [];
        return message =>
        {
            if (said.Add(message))
            {
                warn(message);
            }
        };
    }
}
