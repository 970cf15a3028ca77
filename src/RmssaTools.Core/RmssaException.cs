namespace RmssaTools;

/// <summary>A fault that the user can act on. The message names the row or value, and the cause.</summary>
public sealed class RmssaException : Exception
{
    internal RmssaException(string errorId, string message, Exception? inner = null)
        : base(message, inner) => ErrorId = errorId;

    /// <summary>Stays the same from release to release, unlike the message.</summary>
    public string ErrorId { get; }
}
