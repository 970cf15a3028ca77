using System.Runtime.InteropServices;

namespace RmssaTools.Tests;

/// <summary>The HiGHS library that comes with OR-Tools, called directly: it reads both LP and MPS files, and OR-Tools itself reads no CPLEX LP.</summary>
internal static class Highs
{
    private const int Optimal = 7;
    private const int Infeasible = 8;

    private static readonly nint Library = NativeLibrary.Load(Directory.GetFiles(AppContext.BaseDirectory, "*highs*")[0]);

    private delegate nint Create();

    private delegate int Command(nint highs);

    private delegate int SetFlag(nint highs, [MarshalAs(UnmanagedType.LPUTF8Str)] string name, int value);

    private delegate int Read(nint highs, [MarshalAs(UnmanagedType.LPUTF8Str)] string path);

    private delegate double Figure(nint highs);

    /// <summary>Null if the model has no solution.</summary>
    public static int? Optimum(string path)
    {
        nint highs = Function<Create>("create")();
        try
        {
            Assert.Equal(0, Function<SetFlag>("setBoolOptionValue")(highs, "output_flag", 0));
            Assert.Equal(0, Function<Read>("readModel")(highs, path));
            Assert.Equal(0, Function<Command>("run")(highs));
            int status = Function<Command>("getModelStatus")(highs);
            Assert.InRange(status, Optimal, Infeasible);
            return status == Optimal ? (int)Math.Round(Function<Figure>("getObjectiveValue")(highs)) : null;
        }
        finally
        {
            Function<Command>("destroy")(highs);
        }
    }

    private static T Function<T>(string name) => Marshal.GetDelegateForFunctionPointer<T>(NativeLibrary.GetExport(Library, $"Highs_{name}"));
}
