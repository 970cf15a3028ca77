namespace RmssaTools.Tests.Core;

internal static class Errors
{
    public static void Refuses(Action action, string errorId, string message)
    {
        RmssaException error = Assert.Throws<RmssaException>(action);
        Assert.Equal(errorId, error.ErrorId);
        Assert.Contains(message, error.Message, StringComparison.Ordinal);
    }
}
