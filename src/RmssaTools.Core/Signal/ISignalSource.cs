namespace RmssaTools;

/// <summary>Equipment, or a saved design: what gives a network its signal quality once its nodes and links are known.</summary>
internal interface ISignalSource
{
    /// <summary>The options with their <see cref="NetworkOptions.Signal"/>, and with the modes and defaults that come with it.</summary>
    NetworkOptions Complete(NetworkOptions options, IReadOnlyList<string> nodes, IReadOnlyList<Link> links);
}
