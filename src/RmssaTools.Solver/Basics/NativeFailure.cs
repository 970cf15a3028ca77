namespace RmssaTools.Solver.Basics;

/// <summary>OR-Tools loads its native libraries when a solver is first used, and a failure then comes wrapped in type initializers.</summary>
internal static class NativeFailure
{
    /// <summary>Null if the exception is about something else.</summary>
    public static RmssaException? Explain(Exception exception)
    {
        Exception cause = exception.GetBaseException();
        if (cause is not (DllNotFoundException or BadImageFormatException))
        {
            return null;
        }

        string remedy = OperatingSystem.IsWindows()
            ? "It needs the Microsoft Visual C++ Redistributable for x64 (MSVCP140.dll, VCRUNTIME140_1.dll): install that, or else install the module again."
            : "Install the module again, built for this platform.";
        return new(
            ErrorIds.NativeLibrary,
            $"The solver's native library google-ortools-native, or one that it needs, did not load on {RuntimeInformation.RuntimeIdentifier}. "
            + $"{remedy} {cause.Message}");
    }
}
