using System.Text.RegularExpressions;

namespace RmssaTools.Formats.Tables;

/// <summary>Which way a row's traffic runs.</summary>
internal enum Way
{
    AsListed,
    Back,
    Both,
}

/// <summary>What planners write for a service's protection, diversity and direction. Null means that the words are not known.</summary>
internal static partial class ServiceWords
{
    public static Protection? ProtectionOf(string text)
    {
        if ((CellText.Choice<Protection>(text) ?? (CellText.Boolean(text) is bool wanted ? (wanted ? Protection.Link : Protection.None) : null)) is { } plain)
        {
            return plain;
        }

        string key = CellText.Key(OnePlus().Replace(Spelling.Fold(text), pair => pair.Groups[1].Value == "0" ? "none" : "protected"));
        return CellText.IsDash(text) || IsRestoration(text) || Unprotected().IsMatch(key) ? Protection.None
            : key.Length == 0 ? null
            : Dedicated().Replace(key, "") switch
            {
                "" or "link" or "fiber" or "fibre" or "edge" => Protection.Link,
                "node" or "site" or "linkandnode" or "nodeandlink" or "linknode" or "nodelink" => Protection.Node,
                "riskgroup" or "srlg" or "srg" or "duct" => Protection.RiskGroup,
                _ => null,
            };
    }

    /// <summary>A service that is rerouted after a failure, and has no spectrum set aside.</summary>
    public static bool IsRestoration(string text) => CellText.Key(text) is "restoration" or "restorable" or "restored" or "1r" or "reroute";

    /// <summary>A bare number is left to be read as the enum's own.</summary>
    public static Diversity? DiversityOf(string text) => (text.Any(char.IsLetter) ? ProtectionOf(text) : null) switch
    {
        Protection.Link => Diversity.Link,
        Protection.Node => Diversity.Node,
        Protection.RiskGroup => Diversity.RiskGroup,
        _ => null,
    };

    // "Reverse" is left out: a planner means from Z to A by it, but a lightpath's ends are swapped already.
    public static Way? WayOf(string text)
    {
        string key = CellText.Key(text);
        bool left = text.AsSpan().ContainsAny("<\u2190\u2194\u21C4\u21D4");
        bool right = text.AsSpan().ContainsAny(">\u2192\u2194\u21C4\u21D4");
        bool? fromA = key is "az" or "ab" or "atoz" or "atob" || (key.Length == 0 && (left || right)) ? true
            : key is "za" or "ba" or "ztoa" or "btoa" ? false
            : null;
        return fromA is bool forward ? (left && right ? Way.Both : forward != left ? Way.AsListed : Way.Back)
            : key is "bidirectional" or "bidir" or "bidi" or "bi" or "both" or "bothways" or "bothdirections" or "twoway" or "2way" or "duplex" or "fullduplex"
                or "symmetric" or "symmetrical" ? Way.Both
            : key is "unidirectional" or "unidir" or "uni" or "oneway" or "1way" or "simplex" or "forward" or "single" ? Way.AsListed
            : null;
    }

    [GeneratedRegex(@"(?<![0-9])1\s*[+:]\s*([01])(?![0-9])")]
    private static partial Regex OnePlus();

    [GeneratedRegex(@"^(?:none|na|unprot|(?:un|non|not|no)(?:protected|protection|resilient)|single|singlepath|besteffort){1,2}\z")]
    private static partial Regex Unprotected();

    [GeneratedRegex("protect(?:ed|ion)|dedicated|disjoint|divers(?:e|ity)|resilient|redundant|path|route|sncp|olp|och|yes")]
    private static partial Regex Dedicated();
}
