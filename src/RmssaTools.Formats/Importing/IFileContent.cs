namespace RmssaTools.Formats.Importing;

/// <summary>A parsed file. A new format implements this, and joins <see cref="FileFormats"/>.</summary>
internal interface IFileContent
{
    NetworkDraft ReadNetwork();

    /// <param name="network">Whose nodes the demands name.</param>
    /// <param name="scale">Multiplies every demand; null if the user gave none.</param>
    List<TrafficSet> ReadTraffic(Network network, double? scale);
}
