using System.Reflection;
using System.Runtime.Loader;

namespace RmssaTools.Cmdlets;

/// <summary>Loads the module's lib folder apart from the session, where other modules may have their own YamlDotNet or Protobuf.</summary>
internal sealed class PrivateLibraries(string folder) : AssemblyLoadContext("RmssaTools")
{
    /// <summary>Only the project's own assemblies are handed out, so no other module is ever given our copy of a package.</summary>
    public Assembly? LoadOwn(AssemblyName name) => name.Name?.StartsWith("RmssaTools.", StringComparison.Ordinal) == true ? Load(name) : null;

    protected override Assembly? Load(AssemblyName assemblyName) => Find($"{assemblyName.Name}.dll") is string path ? LoadFromAssemblyPath(path) : null;

    protected override nint LoadUnmanagedDll(string unmanagedDllName)
    {
        string extension = OperatingSystem.IsWindows() ? ".dll" : OperatingSystem.IsMacOS() ? ".dylib" : ".so";
        return Find(unmanagedDllName + extension) is string path ? LoadUnmanagedDllFromPath(path) : 0;
    }

    private string? Find(string file) => Path.Join(folder, file) is var path && File.Exists(path) ? path : null;
}
